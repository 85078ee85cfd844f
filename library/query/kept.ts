import type { Connection } from '../../system/storage/database.js';
import { viewedHistory } from '../history/profile-view.js';
import { prepared } from '../storage/connection.js';

/** Beyond this many characters, what was read is not kept for the next query. */
const MOST_KEPT = 8_000_000;

/** Changes with every commit of another connection, and with every change by this one. */
const REVISION = `SELECT data_version || ' ' || total_changes() FROM pragma_data_version`;

interface Kept {
  stamp: string;
  texts: Map<unknown, string>;
  length: number;
}

export interface ListToWrite {
  type: string;
  /** Everything but its id that decides how an entry is written. */
  form: unknown;
  ids: readonly number[];
  limits: object;
}

const kept = new WeakMap<Connection, Map<string, Kept>>();

/**
 * A list's answer in UTF-8, for a query that changes nothing. Clients page through one list and ask for it again
 * and again, so each entry's JSON is kept until the library changes or its type is asked for in another form.
 */
export function listJson(
  connection: Connection,
  { type, form, ids, limits }: ListToWrite,
  read: (ids: number[]) => Record<string, unknown>[],
): Uint8Array {
  const stamp = JSON.stringify([
    prepared(connection, REVISION).pluck().get(),
    viewedHistory(connection),
    form,
  ]);
  const byType = kept.get(connection) ?? new Map<string, Kept>();
  const last = byType.get(type);
  const current =
    last?.stamp === stamp && last.length <= MOST_KEPT
      ? last
      : { stamp, texts: new Map<unknown, string>(), length: 0 };
  kept.set(connection, byType.set(type, current));

  const unread = ids.filter((id) => !current.texts.has(id));
  for (const entry of unread.length > 0 ? read(unread) : []) {
    const text = JSON.stringify(entry);
    current.texts.set(entry[`${type}id`], text);
    current.length += text.length;
  }
  const entries = ids.map((id) => current.texts.get(id)).join();
  return Buffer.from(`{"limits":${JSON.stringify(limits)},"${type}s":[${entries}]}`);
}
