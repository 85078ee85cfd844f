// Brings the entries of one file, or of a show's folder, up to date.
import type { FileEntry } from '../../../system/files/files.js';
import type { Connection } from '../../../system/storage/database.js';
import type { Entry } from '../../items/media-item.js';
import { stampOf } from '../../scanner/process/stamp.js';
import { prepared } from '../../storage/connection.js';
import type { AnyRecord, VideoType } from '../stored.js';
import { saveArt, storedPath } from '../write/entries.js';
import { artOf, readRecord } from '../write/read-record.js';
import type { Saved } from '../write/save.js';
import { dropVanishedArt, withArt, withCover, type LocalArt } from './artwork.js';
import type { Companions, Located } from './companions.js';
import type { Described } from './lookup.js';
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
  describe(): Promise<Described<AnyRecord[]>>;
  save(connection: Connection, records: AnyRecord[]): Saved[];
}

/** Queues the writes. It is a step of its own so that entries get their ids in the order of their paths. */
export type Commit = () => void;

/** Of each thing that can change by itself. One that is empty could not be read, and is tried again. */
type Stamps = Record<'record' | 'art' | 'file', string> & { count: number; nfo?: string };

const storedStamps = (job: VideoJob, path: string) => JSON.parse(job.stamp(path) ?? '{}') as Partial<Stamps>;

/** The NFO file that the last scan took for a video or show. */
export const scannedNfo = (job: VideoJob, path: string): string | undefined => storedStamps(job, path).nfo;

const ENTRIES_AT = 'SELECT type, id FROM videos WHERE path = CAST(? AS TEXT) AND type = ? ORDER BY id';

export const entriesAt = (connection: Connection, type: VideoType, path: string): Entry[] =>
  prepared<Entry>(connection, ENTRIES_AT).all(storedPath(path), type);

function stampsOf({ nfo, file, art, scraped }: Subject): Omit<Stamps, 'count'> {
  return {
    record: stampOf(nfo ? [nfo.file] : [], String(scraped)),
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

/**
 * The NFO file is read again only if it has changed or `afresh` is set, so that a new image or a new copy of the
 * video leaves the viewer's edits alone. Undefined if there is nothing to do.
 */
export async function prepare(job: VideoJob, subject: Subject, afresh = false): Promise<Commit | undefined> {
  const { type, path, file } = subject;
  const known = job.read((connection) => entriesAt(connection, type, path));
  const stored = storedStamps(job, path);
  const before = !afresh && stored.count === known.length ? stored : {};
  const stamps = stampsOf(subject);
  const isDescribed = before.record === stamps.record;
  const isProbed = isDescribed && before.file === stamps.file;
  if (isProbed && before.art === stamps.art) return undefined;

  if (!file && !isDescribed) job.clearReports((reported) => reported === path);
  const contents = file && !isProbed ? await probe(job, path, file) : {};
  if (!contents) stamps.file = '';
  const described = isDescribed ? undefined : await subject.describe();
  if (described && !described.complete) stamps.record = '';
  // What is stored is better than what the name gives while the NFO file cannot be read.
  const fresh = described?.complete || known.length === 0 ? described?.value : undefined;
  const records =
    fresh ?? job.read((connection) => known.flatMap((entry) => readRecord(connection, entry)?.record ?? []));
  const dressed: AnyRecord[] = [];
  for (const record of records) {
    const whole = { dateAdded: dateAddedOf(file), ...record, streams: contents?.streams ?? record.streams };
    const withImages = await withArt(job, whole, subject.art);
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
      job.setStamp(
        path,
        JSON.stringify({ ...stamps, count: saved.length, nfo: subject.nfo?.path } satisfies Stamps),
      );
    });
}
