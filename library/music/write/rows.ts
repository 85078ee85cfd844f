// Facts as the columns of a row.
import type { Connection } from '../../../system/storage/database.js';
import { naturalKey, withoutArticle } from '../../items/natural-order.js';
import { keysOf } from '../../query/keys.js';
import { prepared } from '../../storage/connection.js';
import { SEPARATOR } from '../../tags/artist-names.js';
import type { Facts, MusicEntry, MusicType } from '../records.js';

/** Columns that no file or client speaks of, by name. */
type Internal = Record<string, string | number | Buffer>;

/** These have tables of their own. */
const LINKED = ['artists', 'credits'];

function columnsOf(facts: Facts, internal: Internal): Internal {
  const columns: Internal = { datemodified: Date.now(), ...internal };
  for (const [name, value] of Object.entries(facts) as [string, Facts[keyof Facts]][]) {
    if (value === undefined || LINKED.includes(name)) continue;
    if (name === 'offers') columns[name] = JSON.stringify(value);
    else if (Array.isArray(value)) columns[name] = (value as string[]).join(SEPARATOR);
    else columns[name] = typeof value === 'string' ? value : Number(value);
  }
  if (facts.title !== undefined) {
    const { key, bareKey, searchKey } = keysOf(facts.title);
    Object.assign(columns, { title_key: key, title_bare: bareKey, search_key: searchKey });
  }
  if (facts.displayartist !== undefined) {
    columns.artist_key = naturalKey(facts.displayartist);
    columns.artist_bare = naturalKey(withoutArticle(facts.displayartist));
  }
  return columns;
}

/** A path is bound as bytes, because it need not be UTF-8. */
const parameterFor = (value: unknown): string => (Buffer.isBuffer(value) ? 'CAST(? AS TEXT)' : '?');

export function insertRow(connection: Connection, type: MusicType, facts: Facts, internal: Internal): number {
  const columns = columnsOf(facts, { datenew: Date.now(), ...internal });
  const values = Object.values(columns);
  const text = `INSERT INTO music_${type}s (${Object.keys(columns).join()}) VALUES (${values.map(parameterFor).join()})`;
  return Number(prepared(connection, text).run(values).lastInsertRowid);
}

export function updateRow(
  connection: Connection,
  entry: MusicEntry,
  facts: Facts,
  internal: Internal = {},
): void {
  const columns = columnsOf(facts, internal);
  const changes = Object.entries(columns).map(([name, value]) => `${name} = ${parameterFor(value)}`);
  const text = `UPDATE music_${entry.type}s SET ${changes.join()} WHERE id = ?`;
  prepared(connection, text).run(Object.values(columns), entry.id);
}

export const editsIn = (row?: { edits: string | null }): Facts => JSON.parse(row?.edits ?? '{}') as Facts;

export function noteTime(connection: Connection, event: 'scan' | 'clean' | 'links'): void {
  prepared(connection, 'REPLACE INTO music_times VALUES (?, ?)').run(event, Date.now());
}
