// Gives back what was saved, for export and editing.
import { pathFromBytes } from '../../../system/files/names.js';
import type { Connection } from '../../../system/storage/database.js';
import { statesOf } from '../../history/queries.js';
import type { Actor, Entry, Streams } from '../../items/media-item.js';
import { prepared } from '../../storage/connection.js';
import { imagePath, type AnyRecord } from '../stored.js';

export interface StoredEntry {
  /** The file, or a show's folder. Sets and seasons have none. */
  path?: string;
  showId?: number;
  record: AnyRecord;
}

interface Row {
  bytes: Buffer | null;
  show_id: number | null;
  group_id: number | null;
  date_added: number;
  streams: string | null;
  record: string;
  offers: string | null;
}

const ENTRY = `SELECT CAST(path AS BLOB) AS bytes, show_id, group_id, date_added, streams, record, art AS offers
  FROM videos LEFT JOIN video_offers ON video_id = id WHERE id = ? AND type = ?`;
const CAST = `SELECT name, part AS role, position AS "order", thumb FROM video_links JOIN video_names ON id = name_id
  WHERE video_id = ? AND role = 'actor' ORDER BY position`;
const SEASONS = `SELECT id, season, title FROM videos WHERE show_id = ? AND type = 'season' ORDER BY season`;

export function artOf(connection: Connection, id: number): Record<string, string> {
  const query = 'SELECT type, url FROM video_art WHERE video_id = ?';
  const rows = prepared<{ type: string; url: string }>(connection, query).all(id);
  return Object.fromEntries(rows.map(({ type, url }) => [type, imagePath(url)]));
}

/** `image` gives a thumbnail its form. */
export function castOf(connection: Connection, id: number, image = imagePath): Actor[] {
  return prepared<Actor & { thumb: string | null }>(connection, CAST)
    .all(id)
    .map(({ thumb, ...actor }) => (thumb === null ? actor : { ...actor, thumbnail: image(thumb) }));
}

export function readRecord(connection: Connection, { type, id }: Entry): StoredEntry | undefined {
  const row = prepared<Row>(connection, ENTRY).get(id, type);
  if (!row) return undefined;
  const path = row.bytes ? pathFromBytes(row.bytes) : undefined;
  const record: AnyRecord = {
    ...(JSON.parse(row.record) as AnyRecord),
    dateAdded: row.date_added,
    art: artOf(connection, id),
    cast: castOf(connection, id),
  };
  if (row.streams) record.streams = JSON.parse(row.streams) as Streams;
  if (row.offers) record.availableArt = JSON.parse(row.offers) as AnyRecord['availableArt'];
  const watched = path && statesOf(connection, [path]).get(path);
  if (watched) record.watched = watched;
  const set = type === 'movie' && row.group_id && readRecord(connection, { type: 'set', id: row.group_id });
  if (set) record.set = { name: set.record.title, overview: set.record.plot, art: set.record.art };
  if (type === 'tvshow') {
    record.seasons = prepared<{ id: number; season: number; title: string }>(connection, SEASONS)
      .all(id)
      .map((one) => ({ season: one.season, name: one.title || undefined, art: artOf(connection, one.id) }));
  }
  return { path, showId: row.show_id ?? undefined, record };
}
