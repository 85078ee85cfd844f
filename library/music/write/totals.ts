import type { Connection } from '../../../system/storage/database.js';
import { prepared } from '../../storage/connection.js';
import { MISSING_ARTIST } from '../schema.js';

/** As in Kodi, an album with this many titled discs is a box set. */
const BOX_SET_DISCS = 3;

const TOTALS = `
  UPDATE music_albums SET (dateadded, albumduration, totaldiscs, isboxset) = (
    SELECT max(s.dateadded), sum(s.duration), count(DISTINCT s.disc),
      coalesce(music_albums.edits ->> 'isboxset',
        music_albums.isboxset OR count(DISTINCT nullif(s.disctitle, '')) >= ${BOX_SET_DISCS})
    FROM music_songs s WHERE s.album_id = music_albums.id)
  WHERE id = ?`;
const IF_EMPTY = `DELETE FROM music_albums
  WHERE id = ? AND NOT EXISTS (SELECT 1 FROM music_songs WHERE album_id = music_albums.id)`;

/** Brings an album in line with its songs. One that has none is removed, and then the result is false. */
export function sumUpAlbum(connection: Connection, id: number): boolean {
  if (prepared(connection, IF_EMPTY).run(id).changes > 0) return false;
  prepared(connection, TOTALS).run(id);
  return true;
}

/** Removes the genres and artists that nothing mentions any more. Returns the ids of the artists. */
export function removeOrphans(connection: Connection): number[] {
  connection.exec(`DELETE FROM music_genres
    WHERE NOT EXISTS (SELECT 1 FROM music_song_genres WHERE genre_id = music_genres.id)`);
  const artists = `DELETE FROM music_artists WHERE id != ${MISSING_ARTIST}
    AND NOT EXISTS (SELECT 1 FROM music_credits WHERE artist_id = music_artists.id)
    AND NOT EXISTS (SELECT 1 FROM music_album_artists WHERE artist_id = music_artists.id) RETURNING id`;
  return prepared<number>(connection, artists).pluck().all();
}
