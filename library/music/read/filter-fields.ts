// The fields of Kodi's filters.
import type { Field, FilterFields } from '../../query/filter.js';
import { localTime, raw, sql } from '../../query/sql.js';
import type { MusicType } from '../records.js';
import * as is from './expressions.js';

const text = (column: string): Field => ({ type: 'text', column });
const number = (column: string): Field => ({ type: 'number', column });
const date = (column: string): Field => ({ type: 'date', column });

/** `rows` is a FROM clause and the start of a WHERE clause. */
const anyIn = (rows: string, column = 'x.title COLLATE BINARY'): Field => ({
  ...text(column),
  within: (test) => sql`EXISTS (SELECT 1 FROM ${raw(rows)} AND ${test})`,
});

const GENRES = 'music_song_genres g JOIN music_genres x ON x.id = g.genre_id';
const CREDITED = 'music_credits c JOIN music_artists x ON x.id = c.artist_id';
const ALBUM_ARTISTS = 'music_album_artists aa JOIN music_artists x ON x.id = aa.artist_id';
const SOURCES = 'music_songs s JOIN music_sources x ON x.id = s.source_id';
const ALBUM_SONGS = 'music_songs s WHERE s.album_id = al.id';
const ALBUM_SONG_IDS = `SELECT id FROM ${ALBUM_SONGS}`;
const CREDITED_SONG_IDS = 'SELECT song_id FROM music_credits WHERE artist_id = ar.id';

const years = (row: string) => ({
  year: number(`${row}.year`),
  originalyear: number(`CAST(${row}.originaldate AS INTEGER)`),
});
const ratings = (row: string) => ({
  rating: number(`${row}.rating`),
  userrating: number(`${row}.userrating`),
});
const dates = (row: string, added = `${row}.dateadded`) => ({
  dateadded: date(localTime(added)),
  datemodified: date(is.utcTime(`${row}.datemodified`)),
  datenew: date(is.utcTime(`${row}.datenew`)),
});

export const FILTER_FIELDS: Record<MusicType, FilterFields> = {
  song: {
    genre: anyIn(`${GENRES} WHERE g.song_id = s.id`),
    source: anyIn('music_sources x WHERE x.id = s.source_id'),
    album: text(is.ofAlbum('title')),
    disctitle: text('s.disctitle'),
    artist: anyIn(`${CREDITED} WHERE c.song_id = s.id`),
    albumartist: anyIn(`${ALBUM_ARTISTS} WHERE aa.album_id = s.album_id`),
    title: text('s.title'),
    ...years('s'),
    time: { type: 'seconds', column: 's.duration' },
    // As in Kodi, this holds the disc too: track 1 of disc 1 is 65537.
    tracknumber: number('s.number'),
    filename: text(is.SONG_FILE_NAME),
    path: text(is.SONG_FOLDER),
    playcount: number(is.SONG_PLAY_COUNT),
    lastplayed: date(localTime(is.SONG_LAST_PLAYED)),
    ...ratings('s'),
    comment: text('s.comment'),
    moods: text('s.mood'),
    bpm: number('s.bpm'),
    samplerate: number('s.samplerate'),
    bitrate: number('s.bitrate'),
    channels: number('s.channels'),
    ...dates('s'),
  },
  album: {
    genre: anyIn(`${GENRES} WHERE g.song_id IN (${ALBUM_SONG_IDS})`),
    source: anyIn(`${SOURCES} WHERE s.album_id = al.id`),
    album: text('al.title'),
    disctitle: anyIn(ALBUM_SONGS, 's.disctitle'),
    totaldiscs: number('al.totaldiscs'),
    isboxset: { type: 'boolean', column: 'al.isboxset' },
    artist: anyIn(`${CREDITED} WHERE c.song_id IN (${ALBUM_SONG_IDS})`),
    albumartist: anyIn(`${ALBUM_ARTISTS} WHERE aa.album_id = al.id`),
    ...years('al'),
    albumduration: { type: 'seconds', column: 'al.albumduration' },
    review: text('al.description'),
    themes: text('al.theme'),
    moods: text('al.mood'),
    styles: text('al.style'),
    compilation: { type: 'boolean', column: 'al.compilation' },
    type: text('al.type'),
    label: text('al.albumlabel'),
    ...ratings('al'),
    playcount: number(is.ALBUM_PLAY_COUNT),
    lastplayed: date(localTime(is.ALBUM_LAST_PLAYED)),
    path: anyIn(ALBUM_SONGS, is.SONG_FOLDER),
    albumstatus: text('al.albumstatus'),
    ...dates('al'),
  },
  artist: {
    artist: text('ar.title'),
    source: anyIn(`${SOURCES} WHERE s.id IN (${is.ARTIST_SONG_IDS})`),
    genre: anyIn(`${GENRES} WHERE g.song_id IN (${CREDITED_SONG_IDS} UNION ${is.ARTIST_SONG_IDS})`),
    moods: text('ar.mood'),
    styles: text('ar.style'),
    instruments: text('ar.instrument'),
    biography: text('ar.description'),
    artisttype: text('ar.type'),
    gender: text('ar.gender'),
    disambiguation: text('ar.disambiguation'),
    born: text('ar.born'),
    bandformed: text('ar.formed'),
    disbanded: text('ar.disbanded'),
    died: text('ar.died'),
    role: anyIn('music_credits c JOIN music_roles x ON x.id = c.role_id WHERE c.artist_id = ar.id'),
    path: anyIn(`music_songs s WHERE s.id IN (${CREDITED_SONG_IDS})`, is.SONG_FOLDER),
    ...dates('ar', is.ARTIST_DATE_ADDED),
  },
};
