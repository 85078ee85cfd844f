// Facts as the columns of a row.
import type { Connection } from '../../../system/storage/database.js';
import { naturalKey, withoutArticle } from '../../items/natural-order.js';
import { searchKey } from '../../query/keys.js';
import { prepared } from '../../storage/connection.js';
import { SEPARATOR } from '../../tags/artist-names.js';
import type { Facts, MusicEntry, MusicType } from '../records.js';

/** Columns that no file or client speaks of, by name. */
type Internal = Record<string, string | number | Buffer>;

/** These have tables of their own. */
const LINKED = ['artists', 'credits'];

function valueOf(name: string, value: NonNullable<Facts[keyof Facts]>): string | number {
  if (name === 'offers') return JSON.stringify(value);
  if (Array.isArray(value)) return (value as string[]).join(SEPARATOR);
  return typeof value === 'string' ? value : Number(value);
}

function columnsOf(facts: Facts, internal: Internal): Map<string, Internal[string]> {
  const columns = new Map(Object.entries(internal)).set('datemodified', Date.now());
  for (const [name, value] of Object.entries(facts) as [string, Facts[keyof Facts]][])
    if (value !== undefined && !LINKED.includes(name)) columns.set(name, valueOf(name, value));
  const setKeys = (column: string, text: string) => {
    const [key, bare] = [naturalKey(text), withoutArticle(text)];
    columns.set(`${column}_key`, key).set(`${column}_bare`, bare === text ? key : naturalKey(bare));
  };
  if (facts.displayartist !== undefined) setKeys('artist', facts.displayartist);
  if (facts.title !== undefined) {
    setKeys('title', facts.title);
    columns.set('search_key', searchKey(facts.title));
  }
  return columns;
}

/** A path is bound as bytes, because it need not be UTF-8. */
const parameterFor = (value: unknown): string => (typeof value === 'object' ? 'CAST(? AS TEXT)' : '?');

export function insertRow(connection: Connection, type: MusicType, facts: Facts, internal: Internal): number {
  const columns = columnsOf(facts, internal).set('datenew', Date.now());
  const values = [...columns.values()];
  const text = `INSERT INTO music_${type}s (${[...columns.keys()].join()}) VALUES (${values.map(parameterFor).join()})`;
  return Number(prepared(connection, text).run(...values).lastInsertRowid);
}

export function updateRow(
  connection: Connection,
  entry: MusicEntry,
  facts: Facts,
  internal: Internal = {},
): void {
  const columns = columnsOf(facts, internal);
  const changes = [...columns].map(([name, value]) => `${name} = ${parameterFor(value)}`);
  const text = `UPDATE music_${entry.type}s SET ${changes.join()} WHERE id = ?`;
  prepared(connection, text).run(...columns.values(), entry.id);
}

export const editsIn = (row?: { edits: string | null }): Facts => JSON.parse(row?.edits ?? '{}') as Facts;

export function noteTime(connection: Connection, event: 'scan' | 'clean' | 'links'): void {
  prepared(connection, 'REPLACE INTO music_times VALUES (?, ?)').run(event, Date.now());
}
