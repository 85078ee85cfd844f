import { pathFromBytes, withSlash } from '../../../system/files/names.js';
import type { Connection } from '../../../system/storage/database.js';
import type { Entry } from '../../items/media-item.js';
import { prepared } from '../../storage/connection.js';
import { storedPath } from './entries.js';

const WITH_CONTENTS = `SELECT type, id FROM videos
  WHERE id = @id AND type = @type OR show_id = @id AND +type = 'episode' AND @type = 'tvshow' ORDER BY id = @id, id`;

/** Returns what is gone: a show's episodes, then the entry. Watch states stay, in case the files come back. */
export function removeEntry(connection: Connection, { type, id }: Entry): Entry[] {
  const gone = prepared<Entry>(connection, WITH_CONTENTS).all({ type, id });
  prepared(connection, 'DELETE FROM videos WHERE id = ? AND type = ?').run(id, type);
  return gone;
}

/** Removes the sets without movies and the names that nothing uses, and returns those sets. */
export function removeOrphans(connection: Connection): Entry[] {
  connection.exec('DELETE FROM video_names WHERE NOT EXISTS (SELECT 1 FROM video_links WHERE name_id = id)');
  const emptySets = `DELETE FROM videos WHERE type = 'set'
    AND NOT EXISTS (SELECT 1 FROM videos member WHERE member.group_id = videos.id) RETURNING type, id`;
  return prepared<Entry>(connection, emptySets).all();
}

/** The entries whose file, or whose folder for a show, is `folder` or lies in it. An empty one gives all. */
export function pathsUnder(connection: Connection, folder: string): { entry: Entry; path: string }[] {
  const from = folder === '' ? Buffer.alloc(0) : storedPath(withSlash(folder));
  const query = `SELECT type, id, CAST(path AS BLOB) AS bytes FROM videos
    WHERE path >= CAST(? AS TEXT) AND path < CAST(? AS TEXT) ORDER BY path, id`;
  return prepared<Entry & { bytes: Buffer }>(connection, query)
    .all(from, Buffer.concat([from, Buffer.of(0xff, 0xff, 0xff, 0xff)]))
    .map(({ bytes, ...entry }) => ({ entry, path: pathFromBytes(bytes) }));
}
