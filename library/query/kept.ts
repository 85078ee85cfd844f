import type { Connection } from '../../system/storage/database.js';
import { prepared } from '../storage/connection.js';

/** Beyond this many entries, about 30 MB, what was read is not kept for the next query. */
const MOST_ENTRIES = 12_000;

/** Changes with every commit of another connection, and with every change by this one. */
const REVISION = `SELECT data_version || ' ' || total_changes() FROM pragma_data_version`;

/**
 * Returns a function for queries that change nothing. It hands out what the query before it made under the same
 * `key`, unless the library has changed since. Clients page through one list, and ask for it again and again.
 */
export function keptUntilChanged<T extends { size: number }>() {
  const kept = new WeakMap<Connection, { stamp: string; value: T }>();
  return (connection: Connection, key: unknown, make: () => T): T => {
    const stamp = JSON.stringify([prepared(connection, REVISION).pluck().get(), key]);
    const last = kept.get(connection);
    const value = last?.stamp === stamp && last.value.size <= MOST_ENTRIES ? last.value : make();
    kept.set(connection, { stamp, value });
    return value;
  };
}
