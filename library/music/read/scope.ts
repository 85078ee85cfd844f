// Which songs, albums or artists a simple filter, or a musicdb:// path, stands for. In all of the music library's
// SQL, `s` is a song, `al` an album and `ar` an artist.
import type { Connection } from '../../../system/storage/database.js';
import { columnOf } from '../../query/select.js';
import { allOf, ALWAYS, anyOf, raw, sql, type Sql } from '../../query/sql.js';
import { ALL_ROLES, ARTIST_ROLE } from '../schema.js';

/** The names are those of Kodi's options. */
export interface Scope {
  artistid?: number;
  albumid?: number;
  songid?: number;
  genreid?: number;
  /** In which an artist must appear. Any, if it is negative. */
  roleid?: number;
  sourceid?: number;
  discid?: number;
  disctitle?: string;
  year?: number;
  useoriginalyear?: boolean;
  compilation?: boolean;
  boxset?: boolean;
  /** Only songs without an album, or none of them. */
  singles?: boolean;
  /** The albums in which singles are gathered are listed too. */
  show_singles?: boolean;
  albumartistsonly?: boolean;
  /** Names that stand in for ids. */
  artist?: string;
  album?: string;
  genre?: string;
  role?: string;
  /** A query for the ids of the only albums that count. */
  among?: string;
}

/** As in Kodi, a name is a LIKE pattern, and restricts nothing unless exactly one entry fits it. */
export function withIds(connection: Connection, scope: Scope): Scope {
  const resolved = { ...scope };
  for (const type of ['artist', 'album', 'genre', 'role'] as const) {
    if (scope[type] === undefined || scope[`${type}id`] !== undefined) continue;
    const query = sql`SELECT id FROM ${raw(`music_${type}s`)} WHERE title LIKE ${scope[type]} LIMIT 2`;
    const ids = columnOf<number>(connection, query);
    if (ids.length === 1) resolved[`${type}id`] = ids[0];
    else if (type === 'role') resolved.roleid = ALL_ROLES;
  }
  return resolved;
}

function when<T>(value: T | undefined, condition: (value: T) => Sql): Sql[] {
  return value === undefined ? [] : [condition(value)];
}

const every = (conditions: Sql[]): Sql => (conditions.length > 0 ? allOf(conditions) : ALWAYS);
const inRole = (role: number): Sql => (role < 0 ? ALWAYS : raw(`c.role_id = ${Math.trunc(role)}`));

export const yearOf = (row: string, { useoriginalyear }: Scope): string =>
  useoriginalyear ? `CAST(${row}.originaldate AS INTEGER)` : `${row}.year`;

/** A query for the ids of an artist's songs. Unless another role is asked for, those on their albums count too. */
export function songsBy(artist: Sql, role = ARTIST_ROLE): Sql {
  const credited = sql`SELECT c.song_id FROM music_credits c WHERE c.artist_id = ${artist} AND ${inRole(role)}`;
  if (role > ARTIST_ROLE) return credited;
  return sql`${credited} UNION SELECT own.id FROM music_album_artists aa JOIN music_songs own USING (album_id)
    WHERE aa.artist_id = ${artist}`;
}

function kindsOfAlbum(scope: Scope): Sql[] {
  return [
    ...when(scope.compilation, (wanted) => sql`al.compilation = ${Number(wanted)}`),
    ...when(scope.boxset, (wanted) => sql`al.isboxset = ${Number(wanted)}`),
    ...when(scope.among, (query) => raw(`al.id IN (${query})`)),
  ];
}

export function songsIn(scope: Scope): Sql {
  const { artistid, albumid, roleid = ARTIST_ROLE } = scope;
  const albums = [
    ...kindsOfAlbum(scope),
    ...when(scope.singles, (wanted) => sql`al.single = ${Number(wanted)}`),
  ];
  const isByRoleAlone = artistid === undefined && roleid > ARTIST_ROLE;
  return every([
    ...when(scope.songid, (id) => sql`s.id = ${id}`),
    ...when(albumid, (id) => sql`s.album_id = ${id}`),
    ...when(artistid, (id) => sql`s.id IN (${songsBy(sql`${id}`, roleid)})`),
    ...when(
      scope.genreid,
      (id) => sql`s.id IN (SELECT song_id FROM music_song_genres WHERE genre_id = ${id})`,
    ),
    ...when(scope.sourceid, (id) => sql`s.source_id = ${id}`),
    ...when(scope.discid, (disc) => sql`s.disc = ${disc}`),
    ...when(scope.disctitle, (title) => sql`s.disctitle = ${title}`),
    // An album that was reached by its year is shown whole.
    ...when(
      albumid === undefined ? scope.year : undefined,
      (year) => sql`${raw(yearOf('s', scope))} = ${year}`,
    ),
    ...(isByRoleAlone ? [sql`s.id IN (SELECT c.song_id FROM music_credits c WHERE ${inRole(roleid)})`] : []),
    ...(albums.length > 0
      ? [sql`s.album_id IN (SELECT al.id FROM music_albums al WHERE ${allOf(albums)})`]
      : []),
  ]);
}

/** An artist's singles are among their albums. */
export function albumsIn(scope: Scope): Sql {
  const { artistid, genreid, roleid, sourceid } = scope;
  const songs = songsIn({ artistid, genreid, roleid, sourceid });
  return every([
    ...(scope.show_singles || artistid !== undefined ? [] : [raw('al.single = 0')]),
    ...when(scope.albumid, (id) => sql`al.id = ${id}`),
    ...when(scope.year, (year) => sql`${raw(yearOf('al', scope))} = ${year}`),
    ...kindsOfAlbum(scope),
    ...(songs === ALWAYS ? [] : [sql`al.id IN (SELECT s.album_id FROM music_songs s WHERE ${songs})`]),
  ]);
}

export function artistsIn(scope: Scope): Sql {
  const { genreid, sourceid, roleid = ARTIST_ROLE } = scope;
  if (scope.artistid !== undefined) return sql`ar.id = ${scope.artistid}`;
  if (scope.albumid !== undefined)
    return sql`ar.id IN (SELECT artist_id FROM music_album_artists WHERE album_id = ${scope.albumid})`;
  if (scope.songid !== undefined)
    return sql`ar.id IN (SELECT artist_id FROM music_credits c WHERE song_id = ${scope.songid} AND ${inRole(roleid)})`;

  const songs = songsIn({ genreid, sourceid });
  const albumArtistsOnly = scope.albumartistsonly && roleid >= 0;
  // Where all songs count, one look into an index settles each artist. Otherwise the few songs lead.
  if (songs === ALWAYS && roleid <= ARTIST_ROLE) {
    const ownsAlbum = raw('EXISTS (SELECT 1 FROM music_album_artists WHERE artist_id = ar.id)');
    const credited = sql`EXISTS (SELECT 1 FROM music_credits c WHERE artist_id = ar.id AND ${inRole(roleid)})`;
    return albumArtistsOnly ? ownsAlbum : anyOf([ownsAlbum, credited]);
  }
  const credits = sql`SELECT c.artist_id FROM music_songs s JOIN music_credits c ON c.song_id = s.id
    WHERE ${songs} AND ${inRole(roleid)}`;
  const owners = sql`SELECT artist_id FROM music_album_artists
    WHERE album_id IN (SELECT s.album_id FROM music_songs s WHERE ${songs})`;
  if (roleid <= ARTIST_ROLE)
    return sql`ar.id IN (${albumArtistsOnly ? owners : sql`${owners} UNION ${credits}`})`;
  const onOwnAlbum = raw(
    '(s.album_id, c.artist_id) IN (SELECT album_id, artist_id FROM music_album_artists)',
  );
  return sql`ar.id IN (${credits} AND ${albumArtistsOnly ? onOwnAlbum : ALWAYS})`;
}
