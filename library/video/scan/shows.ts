// Finds a show and its episodes in the show's folder.
import { nameOf } from '../../../system/files/paths.js';
import type { Connection } from '../../../system/storage/database.js';
import type { Folder, Walker } from '../../scanner/process/walker.js';
import type { AnyRecord } from '../stored.js';
import { readRecord } from '../write/read-record.js';
import { saveEpisodes, saveShow } from '../write/save.js';
import { Companions, type Art } from './companions.js';
import { parseEpisodeName, seasonOfFolder, type EpisodeName } from './episode-names.js';
import type { Described, Lookup } from './lookup.js';
import type { VideoJob } from './messages.js';
import { parseTitle } from './names.js';
import type { Known } from './nfo-record.js';
import { entriesAt, type Subject } from './update.js';
import { discIn, videosIn, type Video } from './videos.js';

type Numbers = EpisodeName['numbers'][number];
type Episode = Known & Numbers;

const isNumbered = (record: Known): record is Episode =>
  record.season !== undefined && record.episode !== undefined;

/** Whether the folder is one show, and not a folder of shows. */
export function isShowFolder(folder: Folder): boolean {
  if (new Companions(folder).nfo('tvshow')) return true;
  const inner = folder.folders.filter(({ name }) => !name.startsWith('.'));
  const isSeason = (name: string) =>
    /^(specials|\p{L}+[ ._-]*\d+)$/iu.test(name) && seasonOfFolder(name) !== undefined;
  return inner.length > 0 && inner.every(({ name }) => isSeason(name));
}

/** Pairs the numbers in a file's name with the elements of its NFO file. As in Kodi, a plain `S01E02` wins. */
function paired(name: EpisodeName | undefined, described: Known[]): Episode[] {
  if (!name?.explicit && described.some(isNumbered)) return described.filter(isNumbered);
  const spare = [...described];
  const take = (index: number) => (index < 0 ? undefined : spare.splice(index, 1)[0]);
  const numbers = name?.numbers ?? [];
  const matches = numbers.map(({ episode }) => take(spare.findIndex((record) => record.episode === episode)));
  const named = numbers.map((its, index) => ({ ...(matches[index] ?? spare.shift()), ...its }));
  return [...named, ...spare.filter(isNumbered)];
}

export class Show {
  private readonly top: Companions;
  private readonly named: AnyRecord;
  private guide?: Promise<string | undefined>;

  constructor(
    private readonly job: VideoJob,
    private readonly lookup: Lookup,
    private readonly folder: Folder,
  ) {
    this.top = new Companions(folder);
    this.named = parseTitle(nameOf(folder.path));
  }

  /** The show, and then its episodes. A folder with neither episodes nor an NFO file gives nothing. */
  async subjects(walker: Walker): Promise<Subject[]> {
    const episodes: Subject[] = [];
    const seasonArt = new Map<number, Art>();
    const addArt = (season: number, art: Art) => seasonArt.set(season, { ...seasonArt.get(season), ...art });
    for await (const folder of walker.descend(this.folder)) {
      const companions = folder === this.folder ? this.top : new Companions(folder);
      const disc = await discIn(this.job, folder);
      const videos = [...(disc ? [disc.video] : []), ...videosIn(folder)];
      episodes.push(...videos.map((video) => this.episodesOf(video, companions)));
      const season = seasonOfFolder(nameOf(folder.path));
      if (companions === this.top || season === undefined) continue;
      const { poster, thumb, fanart, banner, landscape } = companions.folderArt;
      const found = Object.entries({ poster: poster ?? thumb, fanart, banner, landscape });
      addArt(season, {
        ...Object.fromEntries(found.filter(([, path]) => path)),
        ...companions.seasonArt.get(season),
      } as Art);
    }
    for (const [season, art] of this.top.seasonArt) addArt(season, art);
    const show = this.itself([...seasonArt].filter(([, art]) => Object.keys(art).length > 0));
    return episodes.length > 0 || show.nfo ? [show, ...episodes] : [];
  }

  private itself(seasons: [number, Art][]): Subject {
    const { top, lookup } = this;
    const { path } = this.folder;
    const nfo = top.nfo('tvshow');
    return {
      type: 'tvshow',
      path,
      nfo,
      companions: top,
      scraped: lookup.scraper !== undefined,
      art: { own: top.folderArt, seasons, actors: top.actorsFolder && [top.actorsFolder] },
      describe: async () => {
        const { value, complete } = await lookup.describe(path, this.named, nfo, 'tvshow');
        return { value: [value], complete };
      },
      save: (connection, records) => records.map((record) => saveShow(connection, path, record)),
    };
  }

  private episodesOf(video: Video, companions: Companions): Subject {
    const { path, file, stems } = video;
    const nfo = companions.nfo(...stems);
    const actors = [...new Set([this.top, companions])].flatMap(({ actorsFolder }) => actorsFolder ?? []);
    const steps = companions.folder.path.slice(this.folder.path.length).split('/').filter(Boolean);
    const folders = steps.map((step) => nameOf(this.folder.path + step));
    return {
      type: 'episode',
      path,
      file,
      nfo,
      companions,
      scraped: this.lookup.scraper !== undefined,
      art: { own: companions.artOf(stems), actors },
      describe: async () => {
        const name = parseEpisodeName(stems[0], folders, this.named.title);
        const { value, complete } = await this.lookup.readNfo(nfo, 'episodedetails');
        const found = await Promise.all(
          paired(name, value).map((episode) => this.completed(path, episode, name)),
        );
        if (found.length === 0) this.job.report(path, 'has no episode number in its name, such as S01E02');
        return {
          value: found.map((one) => one.value),
          complete: complete && found.every((one) => one.complete),
        };
      },
      save: (connection, records) => {
        const showId = this.entryIn(connection)?.id;
        if (showId === undefined) throw new Error('its show is not in the library');
        return saveEpisodes(
          connection,
          showId,
          path,
          records.filter((record) => isNumbered(record)),
        );
      },
    };
  }

  /** Fills in what the NFO file leaves open, from the scraper and the name. */
  private async completed(path: string, episode: Episode, name?: EpisodeName): Promise<Described<AnyRecord>> {
    const named = { title: name?.title || `Episode ${episode.episode}`, premiered: name?.aired };
    if (episode.title || !this.lookup.scraper) return { value: { ...named, ...episode }, complete: true };
    const guide = await (this.guide ??= this.readGuide());
    const { value, complete } = await this.lookup.episode(path, guide, { ...episode, aired: name?.aired });
    const numbers = value && name?.aired ? { season: value.season, episode: value.episode } : {};
    return {
      value: { ...named, ...value, ...episode, ...numbers },
      complete: complete && guide !== undefined,
    };
  }

  private async readGuide(): Promise<string | undefined> {
    await this.job.flush();
    return this.job.read((connection) => {
      const entry = this.entryIn(connection);
      return entry && readRecord(connection, entry)?.record.episodeGuide;
    });
  }

  private entryIn(connection: Connection) {
    return entriesAt(connection, 'tvshow', this.folder.path)[0];
  }
}
