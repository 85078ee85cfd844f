// SQL that properties, filters and sorts share.
import { raw } from '../../query/sql.js';
import { songsBy } from './scope.js';

const ofHistory = (column: string): string => `(SELECT ${column} FROM history h WHERE h.path = s.path)`;
const ofAlbumHistory = (value: string): string =>
  `(SELECT ${value} FROM music_songs s LEFT JOIN history h USING (path) WHERE s.album_id = al.id)`;

export const ofAlbum = (column: string): string =>
  `(SELECT ${column} FROM music_albums WHERE id = s.album_id)`;

export const SONG_PLAY_COUNT = `ifnull(${ofHistory('play_count')}, 0)`;
export const SONG_LAST_PLAYED = ofHistory('last_played');
export const SONG_FOLDER = `rtrim(s.path, replace(s.path, '/', ''))`;
export const SONG_FILE_NAME = `substr(s.path, length(${SONG_FOLDER}) + 1)`;

/** The mean of its songs' counts. */
export const ALBUM_PLAY_COUNT = ofAlbumHistory('round(avg(ifnull(play_count, 0)))');
export const ALBUM_LAST_PLAYED = ofAlbumHistory('max(last_played)');

export const ARTIST_SONG_IDS = songsBy(raw('ar.id')).text;
/** That of the latest album on which they appear. */
export const ARTIST_DATE_ADDED = `(SELECT max(dateadded) FROM music_albums
  WHERE id IN (SELECT album_id FROM music_songs WHERE id IN (${ARTIST_SONG_IDS})))`;

/** Kodi gives `datenew` and `datemodified` in UTC, and every other time in the local zone. */
export const utcTime = (column: string): string => `datetime(${column} / 1000, 'unixepoch')`;
