// Ties songs and albums to their artists and genres, which are made on first mention.
import type { Connection } from '../../../system/storage/database.js';
import { naturalKey } from '../../items/natural-order.js';
import { prepared } from '../../storage/connection.js';
import type { ArtistName } from '../../tags/artist-names.js';
import type { Facts, MusicEntry, MusicType } from '../records.js';
import { ARTIST_ROLE, MISSING_ARTIST } from '../schema.js';
import { editsIn, insertRow, updateRow } from './rows.js';

interface ArtistRow {
  id: number;
  musicbrainzartistid: string;
  sortname: string;
  edits: string | null;
}

const ARTIST = 'SELECT id, musicbrainzartistid, sortname, edits FROM music_artists';
const BY_ID = `${ARTIST} WHERE musicbrainzartistid = ? AND musicbrainzartistid != ''`;
const BY_NAME = `${ARTIST} WHERE tagged = ?`;
const BY_NEW_NAME = `${ARTIST} WHERE title_key = ? AND title = ?`;

/** Two artists of one name are told apart only by their MusicBrainz ids. */
function findArtist(connection: Connection, { name, musicBrainzId }: ArtistName): ArtistRow | undefined {
  const identified = musicBrainzId && prepared<ArtistRow>(connection, BY_ID).get(musicBrainzId);
  if (identified) return identified;
  const fits = (row: ArtistRow) =>
    !musicBrainzId || !row.musicbrainzartistid || 'musicbrainzartistid' in editsIn(row);
  return (
    prepared<ArtistRow>(connection, BY_NAME).all(name).find(fits) ??
    prepared<ArtistRow>(connection, BY_NEW_NAME).all(naturalKey(name), name).find(fits)
  );
}

export function artistId(connection: Connection, artist: ArtistName): number {
  const { name, musicBrainzId = '', sortName = '' } = artist;
  const row = findArtist(connection, artist);
  if (!row) {
    const facts = { title: name, musicbrainzartistid: musicBrainzId, sortname: sortName };
    return insertRow(connection, 'artist', facts, { tagged: name });
  }
  if ((musicBrainzId && !row.musicbrainzartistid) || (sortName && !row.sortname)) {
    const facts = {
      musicbrainzartistid: row.musicbrainzartistid || musicBrainzId,
      sortname: row.sortname || sortName,
    };
    updateRow(connection, { type: 'artist', id: row.id }, { ...facts, ...editsIn(row) });
  }
  return row.id;
}

function nameId(connection: Connection, table: 'music_genres' | 'music_roles', title: string): number {
  const known = prepared<{ id: number }>(connection, `SELECT id FROM ${table} WHERE title = ?`).get(title);
  const insert = `INSERT INTO ${table} (title, datenew) VALUES (?, ?)`;
  return known?.id ?? Number(prepared(connection, insert).run(title, Date.now()).lastInsertRowid);
}

const artistIds = (connection: Connection, artists: ArtistName[]): number[] =>
  artists.length > 0 ? artists.map((artist) => artistId(connection, artist)) : [MISSING_ARTIST];

function linkAlbum(connection: Connection, id: number, { artists = [] }: Facts): void {
  const insert = prepared(connection, 'INSERT OR IGNORE INTO music_album_artists VALUES (?, ?, ?)');
  for (const [position, artist] of artistIds(connection, artists).entries()) insert.run(id, artist, position);
}

function linkSong(connection: Connection, id: number, { artists, credits = {}, genre = [] }: Facts): void {
  const addCredit = prepared(connection, 'INSERT OR IGNORE INTO music_credits VALUES (?, ?, ?, ?)');
  const addGenre = prepared(connection, 'INSERT OR IGNORE INTO music_song_genres VALUES (?, ?, ?)');
  const credit = (role: number, names: ArtistName[]) =>
    artistIds(connection, names).forEach((artist, position) => addCredit.run(id, role, artist, position));
  if (artists) credit(ARTIST_ROLE, artists);
  for (const [role, names] of Object.entries(credits)) {
    const people = names.map((name) => ({ name }));
    credit(nameId(connection, 'music_roles', role), people);
  }
  genre.forEach((title, position) => addGenre.run(id, nameId(connection, 'music_genres', title), position));
}

/** Adds the links that `facts` speak of. */
export function link(connection: Connection, { type, id }: MusicEntry, facts: Facts): void {
  if (type === 'album' && facts.artists) linkAlbum(connection, id, facts);
  if (type === 'song') linkSong(connection, id, facts);
}

const LINKS: [MusicType, keyof Facts, string][] = [
  ['album', 'artists', 'music_album_artists WHERE album_id = ?'],
  ['song', 'artists', `music_credits WHERE song_id = ? AND role_id = ${ARTIST_ROLE}`],
  ['song', 'credits', `music_credits WHERE song_id = ? AND role_id != ${ARTIST_ROLE}`],
  ['song', 'genre', 'music_song_genres WHERE song_id = ?'],
];

/** Replaces the links that `facts` speak of. */
export function relink(connection: Connection, entry: MusicEntry, facts: Facts): void {
  for (const [type, fact, rows] of LINKS)
    if (type === entry.type && facts[fact]) prepared(connection, `DELETE FROM ${rows}`).run(entry.id);
  link(connection, entry, facts);
}
