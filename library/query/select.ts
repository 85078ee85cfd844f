// Sorting and paging. Runs on the library thread.
import type { Connection } from '../../system/storage/database.js';
import { naturalKey, withoutArticle } from '../items/natural-order.js';
import { prepared } from '../storage/connection.js';
import { raw, sql, type Sql } from './sql.js';

/** Which rows a list holds, and in what order. */
export interface Selection {
  /** The table, with any joins that `where` and `order` need. */
  from: string;
  /** The column that names a row. */
  id: string;
  where: Sql;
  /**
   * SQL expressions, most important first: stored keys where speed matters, and otherwise `naturally(...)`.
   * Rows that they cannot tell apart stay in the order of their ids in either direction, as in Kodi.
   */
  order: readonly string[];
  descending?: boolean;
  /** Only the first so many rows belong to the list. */
  limit?: number;
}

/** As JSON-RPC's `limits`: an end of 0 or less means no end. */
export interface Range {
  start: number;
  end: number;
}

const equipped = new WeakSet<Connection>();

/** The key of a text expression, worked out while sorting. No index can serve it. */
export const naturally = (text: string, ignoreArticles = false): string =>
  `natural_key(${text}, ${Number(ignoreArticles)})`;

function statementFor<Row>(connection: Connection, query: Sql) {
  if (!equipped.has(connection)) {
    equipped.add(connection);
    connection.function('natural_key', { deterministic: true }, (value: unknown, bare: unknown) => {
      const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
      return naturalKey(bare ? withoutArticle(text) : text);
    });
  }
  return prepared<Row>(connection, query.text);
}

export function rowsOf<Row>(connection: Connection, query: Sql): Row[] {
  return statementFor<Row>(connection, query).pluck(false).all(query.values);
}

/** The first column of each row. */
export function columnOf<T>(connection: Connection, query: Sql): T[] {
  return statementFor<T>(connection, query).pluck().all(query.values);
}

/** The query for one column of a part of the list. A `count` of -1 takes all. */
export function orderedSql(selection: Selection, column: string, skip: number, count: number): Sql {
  const { from, id, where, order, descending } = selection;
  const terms = order.map((term) => (descending ? `${term} DESC` : term));
  return sql`SELECT ${raw(column)} FROM ${raw(from)} WHERE ${where}
    ORDER BY ${raw([...terms, id].join(', '))} LIMIT ${count} OFFSET ${skip}`;
}

export function countOf(connection: Connection, { from, where }: Selection): number {
  return columnOf<number>(connection, sql`SELECT count(*) FROM ${raw(from)} WHERE ${where}`)[0] ?? 0;
}

/**
 * The ids of one page, and Kodi's `limits` for it. Only ids are sorted and skipped, which an index alone can do;
 * the caller then reads those few rows. Pass `count` where it is known without counting.
 */
export function selectPage(
  connection: Connection,
  selection: Selection,
  range: Range,
  count = countOf(connection, selection),
): { ids: number[]; limits: Range & { total: number } } {
  const total = Math.min(count, selection.limit ?? count);
  const end = range.end <= 0 ? total : Math.min(range.end, total);
  const start = Math.min(range.start, end);
  const ids = columnOf<number>(connection, orderedSql(selection, selection.id, start, end - start));
  return { ids, limits: { end, start, total } };
}

/** Where each initial first occurs in the list. `key` is the column of sort keys that holds the names. */
export function initialLetters(
  connection: Connection,
  selection: Selection,
  key: string,
): { letter: string; index: number }[] {
  const query = orderedSql(selection, `substr(${key}, 1, 1)`, 0, selection.limit ?? -1);
  const starts = new Map<string, number>();
  let previous: string | undefined;
  for (const [index, initial] of columnOf<string>(connection, query).entries()) {
    if (initial === previous) continue;
    previous = initial;
    const letter = /\p{L}/u.test(initial) ? initial.toUpperCase() : '#';
    if (!starts.has(letter)) starts.set(letter, index);
  }
  return Array.from(starts, ([letter, index]) => ({ letter, index }));
}
