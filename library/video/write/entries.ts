// Writes one entry of any type, with its names and images.
import { pathBytes } from '../../../system/files/names.js';
import type { Connection } from '../../../system/storage/database.js';
import { imageUrl } from '../../art/image-url.js';
import type { Entry, Streams } from '../../items/media-item.js';
import { canonicalPath } from '../../items/paths.js';
import { keysOf } from '../../query/keys.js';
import { prepared } from '../../storage/connection.js';
import { mainRating, ROLES, yearOf, type AnyRecord, type Role, type VideoType } from '../stored.js';

export interface Place {
  type: VideoType;
  /** Of the entry to replace. */
  id?: number;
  path?: string;
  showId?: number;
  groupId?: number;
}

/** The parts of a record that have a table or a column of their own. */
const KEPT_APART = ['art', 'availableArt', 'cast', 'dateAdded', 'seasons', 'set', 'streams', 'watched'];

const COLUMNS = `show_id group_id season episode position date_added year rating title title_key title_bare
  sort_key sort_bare search_key record`.split(/\s+/);
const INSERT = `INSERT INTO videos (type, path, ${COLUMNS.join()})
  VALUES (@type, CAST(@path AS TEXT), ${COLUMNS.map((name) => `@${name}`).join()})`;
const UPDATE = `UPDATE videos SET ${COLUMNS.map((name) => `${name} = @${name}`).join()} WHERE id = @id`;

export const storedPath = (path: string): Buffer => pathBytes(canonicalPath(path));

/** A special that has a place of its own comes just before the episode that it names. */
function positionOf({ season, episode, displaySeason = -1, displayEpisode = -1 }: AnyRecord): number | null {
  if (season === undefined || episode === undefined) return null;
  if (displaySeason <= 0 && displayEpisode <= 0) return season * 2 ** 32 + episode * 2 ** 16;
  return displaySeason * 2 ** 32 + displayEpisode * 2 ** 16 - (2 ** 16 - episode);
}

function nameId(connection: Connection, role: Role, name: string): number {
  const find = prepared<{ id: number }>(connection, 'SELECT id FROM video_names WHERE kind = ? AND name = ?');
  const found = find.get(ROLES[role], name);
  if (found) return found.id;
  const { key, bareKey } = keysOf(name);
  const add = 'INSERT INTO video_names (kind, name, name_key, name_bare) VALUES (?, ?, ?, ?)';
  return Number(prepared(connection, add).run(ROLES[role], name, key, bareKey).lastInsertRowid);
}

function linkNames(connection: Connection, id: number, record: AnyRecord): void {
  const link = prepared(connection, 'INSERT OR IGNORE INTO video_links VALUES (?, ?, ?, ?, ?)');
  const lists: [Role, string[] | undefined][] = [
    ['genre', record.genres],
    ['country', record.countries],
    ['studio', record.studios],
    ['tag', record.tags],
    ['director', record.directors],
    ['writer', record.writers],
    ['artist', record.artists],
  ];
  for (const [role, names = []] of lists) {
    for (const [position, name] of names.entries()) {
      if (name.trim()) link.run(id, role, nameId(connection, role, name.trim()), position, null);
    }
  }
  const setThumb = prepared(connection, 'UPDATE video_names SET thumb = ? WHERE id = ?');
  for (const { name, role, order, thumbnail } of record.cast ?? []) {
    if (!name.trim()) continue;
    const person = nameId(connection, 'actor', name.trim());
    link.run(id, 'actor', person, order, role);
    if (thumbnail) setThumb.run(imageUrl(thumbnail), person);
  }
}

/** Sets the images of the given types and keeps the others. A null removes one. */
export function saveArt(connection: Connection, { id }: Entry, art: Record<string, string | null>): void {
  const put = prepared(connection, 'REPLACE INTO video_art SELECT id, ?, ? FROM videos WHERE id = ?');
  const remove = prepared(connection, 'DELETE FROM video_art WHERE type = ? AND video_id = ?');
  for (const [type, path] of Object.entries(art)) {
    if (path) put.run(type, imageUrl(path), id);
    else remove.run(type, id);
  }
}

/** For every entry that the file holds. */
export function saveStreams(connection: Connection, path: string, streams: Streams): void {
  const update = prepared(connection, 'UPDATE videos SET streams = ? WHERE path = CAST(? AS TEXT)');
  update.run(JSON.stringify(streams), storedPath(path));
}

/** Replaces all that is known of an entry, but for its streams when the record has none. */
export function writeEntry(connection: Connection, place: Place, record: AnyRecord): Entry {
  const title = keysOf(record.title);
  const sort = record.sortTitle ? keysOf(record.sortTitle) : title;
  const rating = mainRating(record)?.rating;
  const { lastInsertRowid } = prepared(connection, place.id === undefined ? INSERT : UPDATE).run({
    id: place.id,
    type: place.type,
    path: place.path === undefined ? null : storedPath(place.path),
    show_id: place.showId,
    group_id: place.groupId,
    season: record.season,
    episode: record.episode,
    position: positionOf(record),
    // Clients see whole seconds, and what looks equal to them must sort as equal.
    date_added: Math.floor((record.dateAdded ?? Date.now()) / 1000) * 1000,
    year: yearOf(record),
    rating: rating === undefined ? null : Number(rating.toFixed(6)),
    title: record.title,
    title_key: title.key,
    title_bare: title.bareKey,
    sort_key: sort.key,
    sort_bare: sort.bareKey,
    search_key: title.searchKey,
    record: JSON.stringify(
      Object.fromEntries(Object.entries(record).filter(([name]) => !KEPT_APART.includes(name))),
    ),
  });
  const entry = { type: place.type, id: place.id ?? Number(lastInsertRowid) };
  for (const table of place.id === undefined ? [] : ['video_links', 'video_art', 'video_offers']) {
    prepared(connection, `DELETE FROM ${table} WHERE video_id = ?`).run(entry.id);
  }
  linkNames(connection, entry.id, record);
  saveArt(connection, entry, record.art ?? {});
  if (record.availableArt?.length) {
    const offers = JSON.stringify(record.availableArt);
    prepared(connection, 'INSERT INTO video_offers VALUES (?, ?)').run(entry.id, offers);
  }
  if (record.streams && place.path !== undefined) saveStreams(connection, place.path, record.streams);
  return entry;
}
