// The JSON-RPC properties of songs, albums and artists.
import { pathFromBytes } from '../../../system/files/names.js';
import type { Connection } from '../../../system/storage/database.js';
import { prepared } from '../../storage/connection.js';
import { SEPARATOR } from '../../tags/artist-names.js';
import type { MusicType } from '../records.js';
import { ARTIST_ROLE, MISSING_ARTIST } from '../schema.js';
import * as is from './expressions.js';
import * as of from './property.js';
import { columns, flag, joined, json, listOf, plain, time, type Form, type Properties } from './property.js';
import { ALIASES } from './selection.js';

export interface Contributor {
  artistid: number;
  name: string;
  role: string;
  roleid: number;
}

const SONG_CREDITS = `x.song_id = s.id AND x.role_id = ${ARTIST_ROLE}`;
const SONG_ARTISTS = of.artistsOf('music_credits', SONG_CREDITS);
const CONTRIBUTORS = listOf(
  `json_object('artistid', artist_id, 'name', name, 'role', role, 'roleid', role_id)`,
  `SELECT artist_id, role_id, a.title AS name, r.title AS role FROM music_credits c
    JOIN music_artists a ON a.id = artist_id JOIN music_roles r ON r.id = role_id
    WHERE song_id = s.id AND role_id > ${ARTIST_ROLE} ORDER BY role_id, position`,
);

const credited = (wanted: string) =>
  json(CONTRIBUTORS, (contributors: Contributor[]) =>
    contributors.flatMap(({ role, name }) => (role.toLowerCase() === wanted ? name : [])).join(SEPARATOR),
  );

/** Kodi's lists name each album artist's id twice. */
const twice = (artists: of.Artists) =>
  of.artistIds(artists).flatMap((id) => (id === MISSING_ARTIST ? id : [id, id]));

const knownIds = (artists: of.Artists) => of.musicBrainzIds(artists).filter(Boolean);

function songProperties(form: Form): Properties {
  const albumArtists = of.artistsOf('music_album_artists', 'x.album_id = s.album_id');
  const albumArt = of.ownArt('album', 's.album_id', `'album.' || type`);
  const discArt = `${of.ownArt('album', 's.album_id', `'album.thumb'`)} AND type = 'thumb' || s.disc`;
  return {
    ...of.released('s'),
    ...columns(
      's',
      'track disc disctitle duration comment musicbrainztrackid bpm samplerate bitrate channels',
    ),
    label: plain('s.title'),
    file: { sql: 'CAST(s.path AS BLOB)', read: pathFromBytes },
    lyrics: form === 'details' ? plain('s.lyrics') : undefined,
    playcount: plain(is.SONG_PLAY_COUNT),
    lastplayed: time(is.SONG_LAST_PLAYED),
    genreid: json(
      listOf('genre_id', 'SELECT genre_id FROM music_song_genres WHERE song_id = s.id ORDER BY position'),
    ),
    sourceid: json('json_array(s.source_id)'),
    artist: json(SONG_ARTISTS, of.artistNames),
    artistid: json(SONG_ARTISTS, of.artistIds),
    musicbrainzartistid: json(SONG_ARTISTS, of.musicBrainzIds),
    album: plain(is.ofAlbum('title')),
    albumid: plain('s.album_id'),
    albumreleasetype: plain(is.ofAlbum(`iif(single, 'single', 'album')`)),
    musicbrainzalbumid: plain(is.ofAlbum('musicbrainzalbumid')),
    albumartist: json(albumArtists, of.artistNames),
    albumartistid: json(albumArtists, form === 'list' ? twice : of.artistIds),
    musicbrainzalbumartistid: json(albumArtists, form === 'list' ? of.musicBrainzIds : knownIds),
    contributors: json(CONTRIBUTORS),
    displaycomposer: credited('composer'),
    displayconductor: credited('conductor'),
    displayorchestra: credited('orchestra'),
    displaylyricist: credited('lyricist'),
    ...of.artProperties([
      of.ownArt('song', 's.id'),
      ...(form === 'list' ? [albumArt] : [`${albumArt} AND music_art.type NOT GLOB 'thumb[0-9]*'`, discArt]),
      of.artistArt('artist', 'music_credits', SONG_CREDITS),
      of.artistArt('albumartist', 'music_album_artists', 'x.album_id = s.album_id'),
    ]),
  };
}

function albumProperties(form: Form): Properties {
  const isList = form === 'list';
  const artists = of.artistsOf('music_album_artists', 'x.album_id = al.id');
  const songs = 'SELECT id FROM music_songs WHERE album_id = al.id';
  const title = plain(isList ? 'al.title' : `iif(al.single, 'Singles', al.title)`);
  const art = [
    of.ownArt('album', 'al.id'),
    of.artistArt('artist', 'music_album_artists', 'x.album_id = al.id'),
  ];
  return {
    ...of.released('al'),
    ...columns(
      'al',
      'description type albumlabel albumstatus totaldiscs musicbrainzalbumid musicbrainzreleasegroupid',
    ),
    ...columns('al', 'theme style', joined),
    ...columns('al', 'compilation isboxset', flag),
    title,
    label: title,
    albumduration: isList ? plain('al.albumduration') : undefined,
    releasetype: plain(`iif(al.single, 'single', 'album')`),
    playcount: plain(is.ALBUM_PLAY_COUNT),
    lastplayed: time(is.ALBUM_LAST_PLAYED),
    artist: json(artists, of.artistNames),
    artistid: json(artists, of.artistIds),
    musicbrainzalbumartistid: json(artists, of.musicBrainzIds),
    songgenres: json(of.genresOf(songs), isList ? undefined : of.unlessEmpty),
    genreid: json(of.genresOf(songs), (genres: { genreid: number }[]) =>
      genres.map(({ genreid }) => genreid),
    ),
    sourceid: json(of.sourcesOf(songs)),
    ...of.artProperties(art, isList ? undefined : 'DefaultAlbumCover.png'),
  };
}

function artistProperties(form: Form): Properties {
  const isList = form === 'list';
  const albums = 'SELECT album_id FROM music_album_artists WHERE artist_id = ar.id';
  const albumSongs = `SELECT id FROM music_songs WHERE album_id IN (${albums})`;
  const inRole = isList ? `AND role_id = ${ARTIST_ROLE}` : '';
  const creditedSongs = `SELECT song_id FROM music_credits WHERE artist_id = ar.id ${inRole}`;
  // An artist with albums has the genres of those, and not of the songs on which they are a guest.
  const genres = `iif(EXISTS (${albums}), ${of.genresOf(albumSongs)}, ${of.genresOf(creditedSongs)})`;
  const roles = `SELECT r.id, r.title FROM music_credits c JOIN music_roles r ON r.id = c.role_id
    WHERE c.artist_id = ar.id GROUP BY r.id ORDER BY r.id`;
  return {
    ...columns('ar', 'born formed died disbanded description sortname type gender disambiguation'),
    ...columns('ar', 'instrument style mood genre yearsactive', joined),
    ...of.changeTimes('ar'),
    label: plain('ar.title'),
    artist: plain('ar.title'),
    musicbrainzartistid: json('json_array(ar.musicbrainzartistid)'),
    // Kodi sets this for nobody.
    compilationartist: isList ? undefined : flag('0'),
    isalbumartist: flag(`EXISTS (${albums})`),
    dateadded: time(is.ARTIST_DATE_ADDED),
    roles: json(listOf(`json_object('role', title, 'roleid', id)`, roles), of.unlessEmpty),
    songgenres: json(genres, isList ? undefined : of.unlessEmpty),
    sourceid: isList
      ? json(of.sourcesOf(is.ARTIST_SONG_IDS))
      : json(of.sourcesOf(albumSongs), of.unlessEmpty),
    ...of.artProperties([of.ownArt('artist', 'ar.id')], isList ? undefined : 'DefaultArtist.png'),
  };
}

const inForm = (form: Form): Record<MusicType, Properties> => ({
  song: { ...songProperties(form), songid: plain('s.id') },
  album: { ...albumProperties(form), albumid: plain('al.id') },
  artist: { ...artistProperties(form), artistid: plain('ar.id') },
});

const DETAILS = inForm('details');
const RECENT_SONG = { ...DETAILS.song, musicbrainzartistid: json(SONG_ARTISTS, knownIds) };

export const PROPERTIES = {
  list: inForm('list'),
  details: DETAILS,
  recent: { ...DETAILS, song: RECENT_SONG },
};

/** The wanted properties that `table` has, for each of the entries that exists, in their order. */
export function readProperties<Row = Record<string, unknown>>(
  connection: Connection,
  type: MusicType,
  ids: readonly number[],
  table: Properties,
  wanted: readonly string[],
): Row[] {
  const chosen = [...new Set(wanted)].sort().flatMap((name) => {
    const property = Object.hasOwn(table, name) && table[name];
    return property ? { name, property } : [];
  });
  const expressions = [...new Set(['0', ...chosen.map(({ property }) => property.sql)])];
  const readers = chosen.map((choice) => ({ ...choice, column: expressions.indexOf(choice.property.sql) }));
  const text = `SELECT ${expressions.join()} FROM json_each(?) page
    CROSS JOIN music_${type}s ${ALIASES[type]} ON ${ALIASES[type]}.id = page.value`;
  const rows = prepared<unknown[]>(connection, text).raw().all(JSON.stringify(ids));
  return rows.map((row) => {
    const values: Record<string, unknown> = {};
    for (const { name, property, column } of readers) {
      const value = property.read ? property.read(row[column]) : row[column];
      if (value !== undefined) values[name] = value;
    }
    return values as Row;
  });
}
