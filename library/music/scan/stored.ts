// What the jobs need to know of the library as it stands.
import { pathBytes, pathFromBytes } from '../../../system/files/names.js';
import type { Connection } from '../../../system/storage/database.js';
import { columnOf } from '../../query/select.js';
import { ALWAYS, sql, type Sql } from '../../query/sql.js';

/** `where` is a condition on the song `s`. */
export function songPaths(connection: Connection, where: Sql): string[] {
  const query = sql`SELECT CAST(s.path AS BLOB) FROM music_songs s WHERE ${where}`;
  return columnOf<Buffer>(connection, query).map(pathFromBytes);
}

/** The songs in a folder and those below it, as a range of the index. "0" is the character after "/". */
export function under(folder?: string): Sql {
  if (!folder) return ALWAYS;
  const stem = folder.replace(/\/$/, '');
  return sql`s.path > CAST(${pathBytes(`${stem}/`)} AS TEXT) AND s.path < CAST(${pathBytes(`${stem}0`)} AS TEXT)`;
}

/** The MusicBrainz id of the artist of that name, if there is just one. */
export function storedArtistId(connection: Connection, name: string): string | undefined {
  const ids = columnOf<string>(
    connection,
    sql`SELECT musicbrainzartistid FROM music_artists WHERE tagged = ${name}`,
  );
  return (ids.length === 1 && ids[0]) || undefined;
}

export function hasArtistId(connection: Connection, id = ''): boolean {
  const query = sql`SELECT 1 FROM music_artists WHERE musicbrainzartistid = ${id} AND musicbrainzartistid != ''`;
  return columnOf(connection, query).length > 0;
}
