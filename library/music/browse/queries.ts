// The music library as a `Collection`. Runs on the library thread.
import { pathBytes } from '../../../system/files/names.js';
import type { Connection } from '../../../system/storage/database.js';
import type { Page, View } from '../../catalogue/collection.js';
import type { MediaItem } from '../../items/media-item.js';
import { canonicalPath } from '../../items/paths.js';
import { matching } from '../../query/search.js';
import {
  columnOf,
  initialLetters,
  naturally,
  rowsOf,
  selectPage,
  type Range,
  type Selection,
} from '../../query/select.js';
import { combineViews } from '../../query/smart-view.js';
import { ALWAYS, raw, sql } from '../../query/sql.js';
import { PROPERTIES, readProperties } from '../read/properties.js';
import { albumsIn, artistsIn, yearOf } from '../read/scope.js';
import { ALIASES, pageOfIds, selectionOf } from '../read/selection.js';
import type { MusicEntry, MusicType } from '../records.js';
import { itemsOf, type Words } from './items.js';
import { pathWithin, type Level, type Location } from './paths.js';

export type Folder = Location & { level: Level };

const TYPES = ['artist', 'album', 'song'] as const;
const isEntry = (level: Level): level is MusicType => TYPES.some((type) => type === level);

function defaultSort({ level, scope, chart }: Folder): string {
  if (chart) return 'none';
  if (level === 'song' && scope.albumid !== undefined) return 'track';
  if (scope.artistid !== undefined) return level === 'song' ? 'album' : 'year';
  return 'title';
}

function selectNames({ level, scope }: Folder, view: View): Selection & { key: string } {
  const { descending, limit } = view;
  if (level === 'year') {
    const year = yearOf('al', scope);
    const from = `(SELECT DISTINCT ${year} AS id, ${year} AS title FROM music_albums al WHERE al.single = 0) n`;
    return { from, id: 'n.id', where: raw('n.id > 0'), order: ['n.id'], key: 'n.id', descending, limit };
  }
  const key = naturally('n.title', view.ignoreArticles);
  const where = level === 'role' ? raw('n.id IN (SELECT role_id FROM music_credits)') : ALWAYS;
  return { from: `music_${level}s n`, id: 'n.id', where, order: [key], key, descending, limit };
}

/** `key` holds the names that its letters go by. */
function select(connection: Connection, folder: Folder, wanted: View): Selection & { key: string } {
  const { level: type, scope, chart } = folder;
  const view = combineViews(folder.view, wanted);
  const { filter } = view;
  if (!isEntry(type)) return selectNames(folder, view);
  const asked = !view.sort || view.sort === 'none' ? defaultSort(folder) : view.sort;
  const method = asked === 'label' || asked === 'sorttitle' ? 'title' : asked;
  const sorting = { method, descending: view.descending, ignoreArticles: view.ignoreArticles };
  const selection = selectionOf(connection, { type, scope, filter, sorting, chart, limit: view.limit });
  const goesByOther = type !== 'artist' && method !== type && (method === 'artist' || method === 'album');
  const key = `${ALIASES[type]}.${goesByOther ? method : 'title'}_${view.ignoreArticles ? 'bare' : 'key'}`;
  return { ...selection, key };
}

/** A genre or a year shows the cover of one of its albums. */
function coverOf(connection: Connection, { level, scope }: Folder, id: number): string | undefined {
  if (level !== 'genre' && level !== 'year') return undefined;
  const albums =
    level === 'year'
      ? sql`SELECT al.id AS album_id FROM music_albums al WHERE ${albumsIn({ ...scope, year: id })}`
      : sql`SELECT album_id FROM music_song_genres JOIN music_songs ON id = song_id WHERE genre_id = ${id}`;
  const query = sql`SELECT url FROM (${albums}) CROSS JOIN music_art
    ON owner = 'album' AND owner_id = album_id AND type = 'thumb' AND url != '' LIMIT 1`;
  return columnOf<string>(connection, query)[0];
}

function titleOf(connection: Connection, level: Level, id: number): string | undefined {
  if (level === 'year') return String(id);
  return columnOf<string>(connection, sql`SELECT title FROM ${raw(`music_${level}s`)} WHERE id = ${id}`)[0];
}

function nameItem(connection: Connection, folder: Folder, id: number): MediaItem {
  const { level } = folder;
  const options =
    level === 'role' || level === 'source'
      ? { ...folder.options, [`${level}id`]: String(id) }
      : folder.options;
  const thumb = coverOf(connection, folder, id);
  const label = titleOf(connection, level, id) ?? '';
  return { path: pathWithin({ ...folder, options }, id), label, kind: 'folder', art: thumb ? { thumb } : {} };
}

/** That of the innermost thing that the path names. Empty if it names none. */
function headingOf(connection: Connection, { scope }: Folder, words: Words): string {
  for (const type of ['album', 'artist'] as const) {
    const id = scope[`${type}id`];
    if (id !== undefined) return itemsOf(connection, type, [id], { words })[0]?.label ?? '';
  }
  const ids = { genre: scope.genreid, year: scope.year, role: scope.roleid, source: scope.sourceid };
  const [level, id] = Object.entries(ids).find(([, given]) => given !== undefined) ?? [];
  return (id !== undefined && titleOf(connection, level as Level, id)) || '';
}

export function page(connection: Connection, folder: Folder, view: View, range: Range, words: Words): Page {
  const { level } = folder;
  const selection = select(connection, folder, view);
  const { ids, limits } = (isEntry(level) ? pageOfIds : selectPage)(connection, selection, range);
  // To JSON-RPC an end of 0 means all, but here it asks only for the total.
  const shown = range.end > 0 ? ids : [];
  const items = isEntry(level)
    ? itemsOf(connection, level, shown, { words, pathOf: (id) => pathWithin(folder, id) })
    : shown.map((id) => nameItem(connection, folder, id));
  return { name: headingOf(connection, folder, words), content: `${level}s`, total: limits.total, items };
}

export function letters(
  connection: Connection,
  folder: Folder,
  view: View,
): { letter: string; index: number }[] {
  const selection = select(connection, folder, view);
  return initialLetters(connection, selection, selection.key);
}

/** Of equally good matches, artists come first and songs last. */
export function search(connection: Connection, text: string, limit: number, words: Words): MediaItem[] {
  const found = TYPES.flatMap((type) => {
    const row = ALIASES[type];
    const { where, rank } = matching(`${row}.search_key`, text);
    const listed = type === 'artist' ? artistsIn({}) : ALWAYS;
    const query = sql`SELECT id, ${rank} AS rank FROM ${raw(`music_${type}s ${row}`)}
      WHERE ${where} AND ${listed} ORDER BY rank, search_key LIMIT ${limit}`;
    return rowsOf<{ id: number; rank: number }>(connection, query).map((match) => ({ ...match, type }));
  });
  const best = found.sort((a, b) => a.rank - b.rank).slice(0, limit);
  return best.flatMap(({ type, id }) => itemsOf(connection, type, [id], { words }));
}

export function item(connection: Connection, { type, id }: MusicEntry, words: Words): MediaItem | undefined {
  return itemsOf(connection, type, [id], { words, detailed: true })[0];
}

export function songAt(connection: Connection, path: string): number | undefined {
  const query = sql`SELECT id FROM music_songs WHERE path = CAST(${pathBytes(canonicalPath(path))} AS TEXT)`;
  return columnOf<number>(connection, query)[0];
}

export function identify(
  connection: Connection,
  paths: readonly string[],
  words: Words,
): Map<string, MediaItem> {
  const songs = paths.flatMap((path) => {
    const id = songAt(connection, path);
    return id === undefined ? [] : { path, id };
  });
  const items = itemsOf(
    connection,
    'song',
    songs.map(({ id }) => id),
    { words, detailed: true },
  );
  return new Map(items.map((found, index) => [songs[index]?.path ?? found.path, found]));
}

export function describe(
  connection: Connection,
  entries: readonly MusicEntry[],
  properties: readonly string[],
) {
  const described = new Map<string, Record<string, unknown>>();
  for (const type of TYPES) {
    const ids = entries.flatMap((entry) => (entry.type === type ? entry.id : []));
    const table = { ...PROPERTIES.details[type], key: { sql: `'${type}' || ${ALIASES[type]}.id` } };
    const rows = ids.length > 0 ? readProperties(connection, type, ids, table, ['key', ...properties]) : [];
    for (const { key, ...values } of rows) described.set(key as string, values);
  }
  return entries.map(({ type, id }) => described.get(type + String(id)));
}

export function counts(connection: Connection): Record<MusicType, number> {
  const count = (type: MusicType) => {
    const selection = selectionOf(connection, { type, scope: {}, sorting: { method: 'none' } });
    return pageOfIds(connection, selection, { start: 1, end: 1 }).limits.total;
  };
  return { artist: count('artist'), album: count('album'), song: count('song') };
}
