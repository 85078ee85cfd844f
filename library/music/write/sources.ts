// JSON-RPC knows sources by number, so the library gives them one.
import type { Connection } from '../../../system/storage/database.js';
import type { Source } from '../../library.js';
import { prepared } from '../../storage/connection.js';

export function sourceId(connection: Connection, { path, name }: Source): number {
  const known = prepared<{ id: number }>(connection, 'SELECT id FROM music_sources WHERE path = ?').get(path);
  const insert = 'INSERT INTO music_sources (path, title) VALUES (?, ?)';
  return known?.id ?? Number(prepared(connection, insert).run(path, name).lastInsertRowid);
}

export function renameSources(connection: Connection, sources: readonly Source[]): void {
  const rename = prepared(connection, 'UPDATE music_sources SET title = ? WHERE path = ?');
  for (const { name, path } of sources) rename.run(name, path);
}

export function removeSource(connection: Connection, { path }: Source): void {
  prepared(connection, 'DELETE FROM music_sources WHERE path = ?').run(path);
}
