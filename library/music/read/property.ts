// The ways in which a JSON-RPC property is read.
import { localTime } from '../../query/sql.js';
import { SEPARATOR } from '../../tags/artist-names.js';
import type { Art, MusicType } from '../records.js';
import { MISSING_ARTIST } from '../schema.js';
import { utcTime } from './expressions.js';

export interface Property {
  sql: string;
  /** Makes the column into the property's value. Undefined leaves the property out. */
  read?(value: unknown): unknown;
}

/** One that is undefined is known, but never answered. */
export type Properties = Readonly<Record<string, Property | undefined>>;

/**
 * Kodi answers GetSongs, GetAlbums and GetArtists with other code than all its other methods, and the two differ in
 * small ways that clients have come to expect.
 */
export type Form = 'list' | 'details';

export const plain = (sql: string): Property => ({ sql });
export const flag = (sql: string): Property => ({ sql, read: Boolean });
export const time = (sql: string): Property => plain(`ifnull(${localTime(sql)}, '')`);
export const joined = (sql: string): Property => ({
  sql,
  read: (text: string) => (text ? text.split(SEPARATOR) : []),
});

export function json(sql: string, convert: (value: never) => unknown = (value) => value): Property {
  return { sql, read: (text: string) => convert(JSON.parse(text) as never) };
}

export const unlessEmpty = (values: unknown[]): unknown => (values.length > 0 ? values : undefined);

/** A JSON array of `value`, over the rows of a query in their order. */
export const listOf = (value: string, rows: string): string =>
  `(SELECT json_group_array(${value}) FROM (${rows}))`;

/** The properties that have a column of their name. */
export function columns(row: string, names: string, kind = plain): Properties {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, kind(`${row}.${name}`)]));
}

export const changeTimes = (row: string): Properties =>
  columns(row, 'datenew datemodified', (column) => plain(`ifnull(${utcTime(column)}, '')`));

export const released = (row: string): Properties => ({
  ...columns(row, 'title displayartist sortartist releasedate originaldate year userrating votes'),
  ...columns(row, 'genre mood', joined),
  ...changeTimes(row),
  // Kodi keeps a rating in single precision.
  rating: { sql: `${row}.rating`, read: Math.fround },
  dateadded: time(`${row}.dateadded`),
});

export type Artists = [id: number, name: string, musicBrainzId: string][];

/** `table` links to artists, and `condition` knows it as `x`. */
export function artistsOf(table: string, condition: string): string {
  const rows = `SELECT a.id, a.title, a.musicbrainzartistid FROM ${table} x
    JOIN music_artists a ON a.id = x.artist_id WHERE ${condition} ORDER BY x.position`;
  return listOf('json_array(id, title, musicbrainzartistid)', rows);
}

export const artistIds = (artists: Artists): number[] => artists.map(([id]) => id);
/** As in Kodi, these two have an empty text for each artist of whom it is not known. */
export const artistNames = (artists: Artists): string[] =>
  artists.map(([id, name]) => (id === MISSING_ARTIST ? '' : name));
export const musicBrainzIds = (artists: Artists): string[] =>
  artists.map(([id, , known]) => (id === MISSING_ARTIST ? '' : known));

/** `songs` is a query for ids. */
export const genresOf = (songs: string): string =>
  listOf(
    `json_object('genreid', id, 'title', title)`,
    `SELECT id, title FROM music_genres
      WHERE id IN (SELECT genre_id FROM music_song_genres WHERE song_id IN (${songs})) ORDER BY id`,
  );

export const sourcesOf = (songs: string): string =>
  listOf('source_id', `SELECT DISTINCT source_id FROM music_songs WHERE id IN (${songs}) ORDER BY 1`);

export const ownArt = (owner: MusicType, id: string, type = 'type'): string =>
  `SELECT ${type} AS type, url FROM music_art WHERE owner = '${owner}' AND owner_id = ${id} AND url != ''`;

/** The art of several artists goes by `artist.`, `artist1.` and so on. */
export const artistArt = (prefix: string, table: string, condition: string): string =>
  `SELECT '${prefix}' || iif(x.position, x.position, '') || '.' || type, url FROM ${table} x
    CROSS JOIN music_art ON owner = 'artist' AND owner_id = x.artist_id WHERE ${condition} AND url != ''`;

/** `queries` give types and URLs, of which a later one replaces an earlier one. */
export function artProperties(queries: string[], icon?: string): Properties {
  const sql = `(SELECT json_group_object(type, url) FROM (${queries.join(' UNION ALL ')}))`;
  return {
    art: json(sql, (art: Art) => (icon ? { ...art, icon: `image://${icon}/` } : art)),
    thumbnail: json(sql, (art: Art) => art.thumb ?? art['album.thumb'] ?? ''),
    fanart: json(sql, (art: Art) => art.fanart ?? art['artist.fanart'] ?? art['albumartist.fanart'] ?? ''),
  };
}
