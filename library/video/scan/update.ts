// Brings the entries of one file, or of a show's folder, up to date.
import type { FileEntry } from '../../../system/files/files.js';
import { readableName } from '../../../system/files/names.js';
import type { Connection } from '../../../system/storage/database.js';
import type { Entry } from '../../items/media-item.js';
import { stampOf } from '../../scanner/process/stamp.js';
import { prepared } from '../../storage/connection.js';
import type { AnyRecord, VideoType } from '../stored.js';
import { saveArt, storedPath } from '../write/entries.js';
import { artOf, readRecord } from '../write/read-record.js';
import type { Saved } from '../write/save.js';
import { dropVanishedArt, withArt, withCover, withoutImages, type LocalArt } from './artwork.js';
import type { Companions, Located } from './companions.js';
import type { Description } from './lookup.js';
import { underEdits, withKnownSet } from './merge.js';
import type { VideoJob } from './messages.js';
import { probe } from './streams/probe.js';

export interface Subject {
  type: VideoType;
  path: string;
  /** A show has none. */
  file?: FileEntry;
  nfo?: Located;
  scraped: boolean;
  companions: Companions;
  art: LocalArt;
  /** Reads its NFO file, and asks the scraper. */
  describe(): Promise<Description>;
  save(connection: Connection, records: AnyRecord[]): Saved[];
}

/** Queues the writes. It is a step of its own so that entries get their ids in the order of their paths. */
export type Commit = () => void;

/** Of each thing that can change by itself. One that is empty could not be read, and is tried again. */
type Stamps = Record<'record' | 'art' | 'file', string> & {
  count: number;
  nfo?: string;
  /** Unset until its source has a scraper. Every scan asks again for one that was missed. */
  lookup?: 'settled' | 'missed';
};

interface History {
  /** Its files have been taken as they are, so only a scraper can add to it. */
  isDescribed: boolean;
  hasNewNfo: boolean;
  wasSettled: boolean;
}

const storedStamps = (job: VideoJob, path: string) => JSON.parse(job.stamp(path) ?? '{}') as Partial<Stamps>;

/** The NFO file that the last scan took for a video or show. */
export const scannedNfo = (job: VideoJob, path: string): string | undefined => storedStamps(job, path).nfo;

const ENTRIES_AT = 'SELECT type, id FROM videos WHERE path = CAST(? AS TEXT) AND type = ? ORDER BY id';

export const entriesAt = (connection: Connection, type: VideoType, path: string): Entry[] =>
  prepared<Entry>(connection, ENTRIES_AT).all(storedPath(path), type);

function stampsOf({ nfo, file, art }: Subject): Omit<Stamps, 'count'> {
  return {
    // The word is part of the stamps in existing libraries.
    record: stampOf(nfo ? [nfo.file] : [], 'false'),
    art: stampOf([], JSON.stringify(art)),
    file: stampOf(file ? [file] : []),
  };
}

/** A time in the future would keep a video at the head of "recently added". */
const dateAddedOf = (file?: FileEntry): number | undefined =>
  file && file.modified > 0 && file.modified < Date.now() ? file.modified : undefined;

function clearArt(connection: Connection, entry: Entry): void {
  const types = Object.keys(artOf(connection, entry.id));
  saveArt(connection, entry, Object.fromEntries(types.map((type) => [type, null])));
}

/** What to store after the NFO file was read and the scraper asked. Undefined leaves the stored records alone. */
function recordsToStore(found: Description, stored: AnyRecord[], history: History): AnyRecord[] | undefined {
  const { local, scraped } = found;
  if (stored.length === 0) return scraped ?? local;
  // What is stored is better than what the name gives, while the NFO file cannot be read or the scraper is silent.
  if (!found.isRead) return undefined;
  if (history.isDescribed) return scraped && underEdits(scraped, local, stored);
  const knewMore = found.isMissed && history.wasSettled && !(found.isNamed && history.hasNewNfo);
  return knewMore ? undefined : (scraped ?? local);
}

/**
 * The NFO file is taken again only if it has changed or `afresh` is set, so that a new image, a new copy of the
 * video or a scraper's late answer leaves the viewer's edits alone. Undefined if there is nothing to do.
 */
export async function prepare(job: VideoJob, subject: Subject, afresh = false): Promise<Commit | undefined> {
  const { type, path, file, art } = subject;
  const known = job.read((connection) => entriesAt(connection, type, path));
  const last = storedStamps(job, path);
  const before = !afresh && last.count === known.length ? last : {};
  const stamps = stampsOf(subject);
  const isDescribed = before.record === stamps.record;
  const isProbed = isDescribed && before.file === stamps.file;
  const isDressed = isProbed && before.art === stamps.art;
  const isLookedUp =
    isDescribed && (subject.scraped ? before.lookup === 'settled' : before.lookup !== 'missed');
  if (isDressed && isLookedUp) return undefined;

  const name = readableName(path);
  if (!isLookedUp) job.clearReports((reported) => reported === name);
  const contents = file && !isProbed ? await probe(job, path, file) : {};
  if (!contents) stamps.file = '';
  const found = isLookedUp ? undefined : await subject.describe();
  const stored = job.read((connection) =>
    known.flatMap((entry) => readRecord(connection, entry)?.record ?? []),
  );
  const history = {
    isDescribed,
    wasSettled: last.lookup === 'settled',
    hasNewNfo: last.record !== stamps.record,
  };
  const fresh = found && recordsToStore(found, stored, history);
  if (found && !isDescribed && (!found.isRead || (!fresh && history.hasNewNfo))) stamps.record = '';
  const isKept = !found || (!fresh && !isDescribed);
  const outcome = found?.isRead && !found.isMissed ? 'settled' : 'missed';
  const lookup = isKept ? last.lookup : subject.scraped ? outcome : undefined;
  const stamp = (count: number) =>
    job.setStamp(path, JSON.stringify({ ...stamps, lookup, count, nfo: subject.nfo?.path } satisfies Stamps));
  if (isDressed && !fresh) return () => job.write(path, () => stamp(known.length));

  const dressed: AnyRecord[] = [];
  for (const record of fresh ?? stored) {
    const whole = { dateAdded: dateAddedOf(file), ...record, streams: contents?.streams ?? record.streams };
    if (found?.scraped && art.trailer && !isDescribed) whole.trailer = found.local[0]?.trailer;
    const inItsSet = found?.scraped ? job.read((connection) => withKnownSet(connection, whole)) : whole;
    // Local images that have not changed are among the stored ones, unless the viewer has chosen others.
    const withImages = await withArt(
      job,
      inItsSet,
      isDressed && stored.length > 0 ? withoutImages(art) : art,
    );
    dressed.push(
      contents?.hasCover ? withCover(withImages, type === 'episode' ? 'thumb' : 'poster', path) : withImages,
    );
  }

  return () =>
    job.write(path, (connection) => {
      for (const entry of afresh && fresh ? known : []) clearArt(connection, entry);
      const saved = subject.save(connection, dressed);
      for (const { entry, added } of saved) {
        if (!added) dropVanishedArt(connection, entry, subject.companions);
        job.announce({ entry, how: added ? 'added' : 'updated' });
      }
      for (const entry of known) {
        if (!saved.some((kept) => kept.entry.id === entry.id)) job.announce({ entry, how: 'removed' });
      }
      stamp(saved.length);
    });
}
