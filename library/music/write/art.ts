import type { Connection } from '../../../system/storage/database.js';
import { imageUrl } from '../../art/image-url.js';
import { prepared } from '../../storage/connection.js';
import type { Art, MusicEntry } from '../records.js';

/** Replaces what the last scan of `origin` found. What the viewer chose, or another folder gave, stays. */
export function saveFoundArt(
  connection: Connection,
  { type, id }: MusicEntry,
  origin: string,
  art: Art,
): void {
  const remove = 'DELETE FROM music_art WHERE owner = ? AND owner_id = ? AND origin = ?';
  prepared(connection, remove).run(type, id, origin);
  const insert = prepared(connection, 'INSERT OR IGNORE INTO music_art VALUES (?, ?, ?, ?, ?)');
  for (const [artType, path] of Object.entries(art)) insert.run(type, id, artType, imageUrl(path), origin);
}

/** A null removes an image. */
export function saveChosenArt(
  connection: Connection,
  entry: MusicEntry,
  art: Record<string, string | null>,
): void {
  const replace = prepared(connection, 'REPLACE INTO music_art VALUES (?, ?, ?, ?, NULL)');
  for (const [type, path] of Object.entries(art))
    replace.run(entry.type, entry.id, type, path ? imageUrl(path) : '');
}

export function thumbOf(connection: Connection, { type, id }: MusicEntry): string | undefined {
  const query = `SELECT url FROM music_art WHERE owner = ? AND owner_id = ? AND type = 'thumb'`;
  return prepared<{ url: string }>(connection, query).get(type, id)?.url;
}
