// Asks the scrapers, and keeps their answers, so that reading a folder again neither asks twice nor loses them.
import { messageOf } from '../../../system/logging/errors.js';
import type { Connection } from '../../../system/storage/database.js';
import type { Source } from '../../library.js';
import type { Nfo } from '../../nfo/parse-nfo.js';
import type { Job } from '../../scanner/job.js';
import { stampOf } from '../../scanner/process/stamp.js';
import type { Facts } from '../records.js';
import type { MusicSettings, Question, Sought } from './scraper.js';

interface Answer {
  /** A stamp of the NFO file that led to it. */
  asked: string;
  /** Its MusicBrainz id. Two artists may share a name. */
  id?: string;
  facts: Facts;
}

export const scrapedTypes = (job: Job, { path }: Source): Sought['type'][] =>
  (job.settings as MusicSettings).scraped[path] ?? [];

/** Answers lie among the stamps, under `album:IDENTITY` and `artist:NAME`. */
export function forgetUnusedAnswers(connection: Connection): void {
  connection.exec(`DELETE FROM scan_stamps WHERE kind = 'music' AND (
    path GLOB 'album:*' AND substr(path, 7) NOT IN (SELECT identity FROM music_albums) OR
    path GLOB 'artist:*' AND substr(path, 8) COLLATE NOCASE NOT IN (SELECT tagged FROM music_artists))`);
}

/** The look-ups for one folder of songs. */
export class Lookups {
  /** A scraper failed or found nothing, so the next scan should ask again. */
  isMissed = false;
  hasNews = false;

  constructor(
    private readonly job: Job,
    private readonly source: Source,
    private readonly folder: string,
    private readonly afresh: boolean,
  ) {}

  /** `name` tells it from the others of its type. As in Kodi, a full NFO file without a URL needs no scraper. */
  async factsOf(name: string, sought: Sought, nfo?: Nfo): Promise<Facts> {
    const { job, source, folder } = this;
    const key = `${sought.type}:${name}`;
    const isDescribed = Boolean(nfo?.roots[0]);
    if (isDescribed && !/https?:\/\//i.test(nfo?.text ?? '')) return {};
    const question: Question = { ...sought, source, nfoText: nfo?.text ?? '', isDescribed };
    const asked = stampOf([], question.nfoText);
    const kept = JSON.parse(job.stamp(key) ?? '{}') as Partial<Answer>;
    const isOther = sought.musicBrainzId && kept.id && kept.id !== sought.musicBrainzId;
    const isCurrent = kept.asked === asked && !isOther && !this.afresh;
    if (isCurrent || !scrapedTypes(job, source).includes(sought.type)) return kept.facts ?? {};
    try {
      const facts = (await job.ask(question)) as Facts;
      const id = sought.musicBrainzId ?? facts.musicbrainzartistid;
      job.write(folder, () => job.setStamp(key, JSON.stringify({ asked, id, facts } satisfies Answer)));
      // The next folder may hold another disc of the album.
      await job.flush();
      this.hasNews = true;
      return facts;
    } catch (error) {
      job.report(folder, `"${sought.title}" could not be looked up: ${messageOf(error)}`);
      this.isMissed = true;
      return kept.facts ?? {};
    }
  }
}
