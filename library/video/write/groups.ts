// Sets and seasons come into being with the first entry that names them.
import type { Connection } from '../../../system/storage/database.js';
import { keysOf } from '../../query/keys.js';
import { prepared } from '../../storage/connection.js';
import type { MovieRecord, ShowRecord } from '../records.js';
import { saveArt, writeEntry } from './entries.js';

type Season = NonNullable<ShowRecord['seasons']>[number];

const FIND_SET = `SELECT id FROM videos WHERE type = 'set' AND title_key = ? AND title = ? COLLATE NOCASE`;
const FIND_SEASON = `SELECT id FROM videos WHERE show_id = ? AND type = 'season' AND season = ?`;

export function saveSet(connection: Connection, set: MovieRecord['set']): number | undefined {
  if (!set?.name) return undefined;
  const { id } =
    prepared<{ id: number }>(connection, FIND_SET).get(keysOf(set.name).key, set.name) ??
    writeEntry(connection, { type: 'set' }, { title: set.name });
  if (set.overview) {
    const update = `UPDATE videos SET record = json_set(record, '$.plot', ?) WHERE id = ?`;
    prepared(connection, update).run(set.overview, id);
  }
  saveArt(connection, { type: 'set', id }, set.art ?? {});
  return id;
}

export function saveSeason(connection: Connection, showId: number, { season, name, art }: Season): number {
  const { id } =
    prepared<{ id: number }>(connection, FIND_SEASON).get(showId, season) ??
    writeEntry(connection, { type: 'season', showId }, { title: '', season });
  if (name) {
    const update = `UPDATE videos SET title = ?, record = json_set(record, '$.title', ?) WHERE id = ?`;
    prepared(connection, update).run(name, name, id);
  }
  saveArt(connection, { type: 'season', id }, art ?? {});
  return id;
}
