// Stores what a scan has found. Ids stay, and so does whatever the viewer has set.
import { pathBytes } from '../../../system/files/names.js';
import { parentPath } from '../../../system/files/paths.js';
import type { Connection } from '../../../system/storage/database.js';
import { imageUrl } from '../../art/image-url.js';
import { prepared } from '../../storage/connection.js';
import type { AlbumFacts, ArtistFacts, FoundAlbum, FoundArtist, FoundSong, MusicChange } from '../records.js';
import { saveFoundArt, thumbOf } from './art.js';
import { artistId, link, relink } from './links.js';
import { editsIn, insertRow, updateRow } from './rows.js';
import { sumUpAlbum } from './totals.js';

interface Known {
  id: number;
  edits: string | null;
  /** Whether its last description came from the same folder. */
  isHome: number;
}

interface Placing extends Record<string, string | number> {
  album_id: number;
  album_key: string;
  album_bare: string;
  source_id: number;
}

const KNOWN = 'SELECT id, edits, folder = CAST(? AS TEXT) AS isHome';

/** What a folder no longer says is cleared. Another folder of the same album or artist only adds to it. */
const UNSAID = { description: '', genre: [], mood: [], style: [], type: '', offers: [] };
const UNSAID_OF_ARTIST: ArtistFacts = {
  ...UNSAID,
  ...{ gender: '', disambiguation: '', instrument: [], yearsactive: [] },
  ...{ born: '', formed: '', died: '', disbanded: '' },
};
const UNSAID_OF_ALBUM: AlbumFacts = {
  ...UNSAID,
  ...{ theme: [], albumlabel: '', albumstatus: '', sortartist: '', releasedate: '', originaldate: '' },
  ...{ rating: 0, userrating: 0, votes: 0, isboxset: false },
};

export function saveArtist(connection: Connection, found: FoundArtist): void {
  const entry = { type: 'artist', id: artistId(connection, found.name) } as const;
  const folder = pathBytes(found.folder);
  const known = prepared<Known>(connection, `${KNOWN} FROM music_artists WHERE id = ?`).get(folder, entry.id);
  const facts = {
    ...(known?.isHome && found.folder ? UNSAID_OF_ARTIST : {}),
    ...found.facts,
    ...editsIn(known),
  };
  updateRow(connection, entry, facts, found.folder ? { folder } : {});
  saveFoundArt(connection, entry, found.folder, found.art);
}

function saveSong(connection: Connection, song: FoundSong, placing: Placing): MusicChange[] {
  const path = pathBytes(song.path);
  const query = 'SELECT id, edits, album_id, dateadded FROM music_songs WHERE path = CAST(? AS TEXT)';
  const known = prepared<Known & { album_id: number; dateadded: number }>(connection, query).get(path);
  // Tagging a song again does not make it a recent one.
  const facts = known ? { ...song.facts, dateadded: known.dateadded, ...editsIn(known) } : song.facts;
  const entry = {
    type: 'song',
    id: known?.id ?? insertRow(connection, 'song', facts, { ...placing, path }),
  } as const;
  if (known) updateRow(connection, entry, facts, placing);
  (known ? relink : link)(connection, entry, facts);
  if (known || Object.keys(song.art).length > 0)
    saveFoundArt(connection, entry, parentPath(song.path), song.art);
  const changes: MusicChange[] = [{ ...entry, change: known ? 'updated' : 'added' }];
  if (known && known.album_id !== placing.album_id && !sumUpAlbum(connection, known.album_id))
    changes.push({ type: 'album', id: known.album_id, change: 'removed' });
  return changes;
}

/** `origin` is the folder that holds these songs. */
export function saveAlbum(
  connection: Connection,
  found: FoundAlbum,
  origin: string,
  source: number,
): MusicChange[] {
  const { identity } = found;
  const folder = pathBytes(found.folder);
  const known = prepared<Known>(connection, `${KNOWN} FROM music_albums WHERE identity = ?`).get(
    folder,
    identity,
  );
  const facts = { ...(known?.isHome ? UNSAID_OF_ALBUM : {}), ...found.facts, ...editsIn(known) };
  const id = known?.id ?? insertRow(connection, 'album', facts, { identity, folder });
  const entry = { type: 'album', id } as const;
  if (known) updateRow(connection, entry, facts, { folder });
  (known ? relink : link)(connection, entry, facts);
  saveFoundArt(connection, entry, origin, found.art);

  // Singles from several folders share an album, but not a cover.
  const cover = found.facts.title === '' ? found.art.thumb : undefined;
  const ownArt = cover && imageUrl(cover) !== thumbOf(connection, entry) ? { thumb: cover } : undefined;
  const keys = 'SELECT id AS album_id, title_key AS album_key, title_bare AS album_bare, ? AS source_id';
  const placing = prepared(connection, `${keys} FROM music_albums WHERE id = ?`).get(source, id) as Placing;
  const changes = found.songs.flatMap((song) =>
    saveSong(connection, { ...song, art: { ...ownArt, ...song.art } }, placing),
  );
  sumUpAlbum(connection, id);
  return changes;
}

/** The album goes with its last song, and the art of a folder with the album's last song in it. */
export function removeSong(connection: Connection, path: string): MusicChange[] {
  const remove = 'DELETE FROM music_songs WHERE path = CAST(? AS TEXT) RETURNING id, album_id';
  const song = prepared<{ id: number; album_id: number }>(connection, remove).get(pathBytes(path));
  if (!song) return [];
  const album = { type: 'album', id: song.album_id } as const;
  const removed: MusicChange = { type: 'song', id: song.id, change: 'removed' };
  if (!sumUpAlbum(connection, album.id)) return [removed, { ...album, change: 'removed' }];
  const folder = parentPath(path);
  const left = 'SELECT 1 FROM music_songs WHERE album_id = ? AND instr(CAST(path AS BLOB), ?) = 1';
  if (!prepared(connection, left).get(album.id, pathBytes(folder)))
    saveFoundArt(connection, album, folder, {});
  return [removed];
}
