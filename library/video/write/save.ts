// What the scanner calls, inside a transaction of its own. An entry that is there keeps its id, its date added,
// the viewer's rating, and the images of types that the new record has none of.
import { withSlash } from '../../../system/files/names.js';
import type { Connection } from '../../../system/storage/database.js';
import { statesOf, update } from '../../history/queries.js';
import type { Entry, WatchState } from '../../items/media-item.js';
import { canonicalPath } from '../../items/paths.js';
import { prepared } from '../../storage/connection.js';
import type { EpisodeRecord, MovieRecord, MusicVideoRecord, ShowRecord } from '../records.js';
import type { AnyRecord, VideoType } from '../stored.js';
import { storedPath, writeEntry, type Place } from './entries.js';
import { saveSeason, saveSet } from './groups.js';
import { artOf } from './read-record.js';
import { removeEntry } from './remove.js';

export interface Saved {
  entry: Entry;
  added: boolean;
}

interface Known {
  id: number;
  season: number | null;
  episode: number | null;
  dateAdded: number;
  userRating: number | null;
}

const KNOWN = `SELECT id, season, episode, date_added AS dateAdded, record ->> 'userRating' AS userRating
  FROM videos WHERE path = CAST(? AS TEXT) AND type = ? ORDER BY id`;

const knownAt = (connection: Connection, type: VideoType, path: string): Known[] =>
  prepared<Known>(connection, KNOWN).all(storedPath(path), type);

function adoptWatchState(connection: Connection, path: string, watched: WatchState): void {
  if (statesOf(connection, [path]).size === 0) update(connection, path, watched);
}

function save(
  connection: Connection,
  place: Place & { path: string },
  record: AnyRecord,
  known?: Known,
): Saved {
  const kept = known && {
    dateAdded: known.dateAdded,
    userRating: known.userRating || record.userRating,
    art: { ...artOf(connection, known.id), ...record.art },
  };
  const entry = writeEntry(connection, { ...place, id: known?.id }, { ...record, ...kept });
  if (record.watched) adoptWatchState(connection, canonicalPath(place.path), record.watched);
  return { entry, added: !known };
}

export function saveMovie(connection: Connection, path: string, record: MovieRecord): Saved {
  const place = { type: 'movie', path, groupId: saveSet(connection, record.set) } as const;
  return save(connection, place, record, knownAt(connection, 'movie', path)[0]);
}

export function saveMusicVideo(connection: Connection, path: string, record: MusicVideoRecord): Saved {
  return save(connection, { type: 'musicvideo', path }, record, knownAt(connection, 'musicvideo', path)[0]);
}

export function saveShow(connection: Connection, folder: string, record: ShowRecord): Saved {
  const path = withSlash(folder);
  const show = { ...record, watched: undefined };
  const saved = save(connection, { type: 'tvshow', path }, show, knownAt(connection, 'tvshow', path)[0]);
  for (const season of record.seasons ?? []) saveSeason(connection, saved.entry.id, season);
  return saved;
}

/** All the episodes of one file. One that was given other numbers keeps its id, and one left over is removed. */
export function saveEpisodes(
  connection: Connection,
  showId: number,
  path: string,
  records: readonly EpisodeRecord[],
): Saved[] {
  const spare = knownAt(connection, 'episode', path);
  const matches = records.map(({ season, episode }) => {
    const index = spare.findIndex((known) => known.season === season && known.episode === episode);
    return index < 0 ? undefined : spare.splice(index, 1)[0];
  });
  const saved = records.map((record, index) => {
    const groupId = saveSeason(connection, showId, { season: record.season });
    return save(
      connection,
      { type: 'episode', path, showId, groupId },
      record,
      matches[index] ?? spare.shift(),
    );
  });
  for (const { id } of spare) removeEntry(connection, { type: 'episode', id });
  return saved;
}
