// The results of AudioLibrary.Get*. Runs on the library thread.
import type { Connection } from '../../../system/storage/database.js';
import { imageUrl } from '../../art/image-url.js';
import { listJson } from '../../query/kept.js';
import { columnOf, rowsOf, type Range } from '../../query/select.js';
import { raw, sql } from '../../query/sql.js';
import type { ArtOffer, MusicEntry, MusicType } from '../records.js';
import { MISSING_ARTIST } from '../schema.js';
import { utcTime } from './expressions.js';
import { PROPERTIES, readProperties } from './properties.js';
import { listOf } from './property.js';
import { pageOfIds, selectionOf, type Query } from './selection.js';

const alwaysGiven = (type: MusicType): string[] => [
  'label',
  `${type}id`,
  ...(type === 'artist' ? [type] : []),
];

/** Kodi leaves an empty list out, except for the recent ones. */
export function list(
  connection: Connection,
  query: Query,
  range: Range,
  properties: string[],
): string | Uint8Array {
  const { type, chart } = query;
  const { ids, limits } = pageOfIds(connection, selectionOf(connection, query), range);
  if (ids.length === 0 && !chart) return JSON.stringify({ limits });
  const table = PROPERTIES[chart ? 'recent' : 'list'][type];
  const wanted = [...alwaysGiven(type), ...properties];
  return listJson(connection, { type, form: [chart, wanted], ids, limits }, (unread) =>
    readProperties(connection, type, unread, table, wanted),
  );
}

export function details(
  connection: Connection,
  { type, id }: MusicEntry,
  properties: string[],
): string | undefined {
  const wanted = [...alwaysGiven(type), ...properties];
  const [found] = readProperties(connection, type, [id], PROPERTIES.details[type], wanted);
  return found && JSON.stringify({ [`${type}details`]: found });
}

export interface Name {
  id: number;
  title: string;
  path?: string;
  /** A JSON array. */
  sources?: string;
}

const GENRE_SOURCES = listOf(
  'id',
  `SELECT x.id FROM music_sources x WHERE EXISTS (SELECT 1 FROM music_song_genres g
    CROSS JOIN music_songs s ON s.id = g.song_id WHERE g.genre_id = n.id AND s.source_id = x.id)`,
);

const NAMES = {
  genre: `SELECT id, title, ${GENRE_SOURCES} AS sources FROM music_genres n ORDER BY id`,
  role: 'SELECT id, title FROM music_roles WHERE id IN (SELECT role_id FROM music_credits) ORDER BY id',
  source: 'SELECT id, title, path FROM music_sources ORDER BY id',
};

export type NameType = keyof typeof NAMES;

export const names = (connection: Connection, type: NameType): Name[] => rowsOf(connection, raw(NAMES[type]));

const latest = (column: string, table: string) => `SELECT max(${column}) FROM music_${table}`;

const TIMES: Record<string, string | undefined> = {
  librarylastupdated: `${latest('time', 'times')} WHERE event = 'scan'`,
  librarylastcleaned: `${latest('time', 'times')} WHERE event = 'clean'`,
  songslastadded: latest('datenew', 'songs'),
  albumslastadded: latest('datenew', 'albums'),
  artistslastadded: latest('datenew', 'artists'),
  genreslastadded: latest('datenew', 'genres'),
  songsmodified: latest('datemodified', 'songs'),
  albumsmodified: latest('datemodified', 'albums'),
  artistsmodified: latest('datemodified', 'artists'),
  artistlinksupdated: `${latest('time', 'times')} WHERE event = 'links'`,
};

export function libraryProperties(connection: Connection, wanted: string[]): string {
  const valueOf = (name: string) =>
    name === 'missingartistid'
      ? MISSING_ARTIST
      : (columnOf<string | null>(connection, raw(`SELECT ${utcTime(`(${TIMES[name]})`)}`))[0] ?? '');
  return JSON.stringify(Object.fromEntries(wanted.map((name) => [name, valueOf(name)])));
}

export function availableArt(connection: Connection, { type, id }: MusicEntry): ArtOffer[] {
  const [offers] = columnOf<string>(
    connection,
    sql`SELECT offers FROM ${raw(`music_${type}s`)} WHERE id = ${id}`,
  );
  return (JSON.parse(offers || '[]') as ArtOffer[]).map(({ arttype, url, previewurl }) => ({
    arttype,
    url: imageUrl(url),
    ...(previewurl && { previewurl: imageUrl(previewurl) }),
  }));
}
