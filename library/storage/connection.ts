// Runs wherever the database is open: on the library thread and in the scanner.
import type { Statement } from 'better-sqlite3';
import { Database, type Connection, type Outcome } from '../../system/storage/database.js';
import { load, type WorkerFunction } from '../../system/workers/worker-function.js';
import { viewHistoryOf } from '../history/profile-view.js';
import { LIBRARY_MIGRATIONS } from './migrations.js';

/** Filters make statements without end, so the cache starts over at this size. */
const MOST_STATEMENTS = 500;

const statements = new WeakMap<Connection, Map<string, Statement>>();
let database: Database | undefined;

export const libraryDatabase = (file: string): Database =>
  (database ??= new Database(file, LIBRARY_MIGRATIONS));

/** Like `connection.prepare`, but compiles each text once. */
export function prepared<Row = unknown>(connection: Connection, sql: string): Statement<unknown[], Row> {
  const cache = statements.get(connection) ?? new Map<string, Statement>();
  statements.set(connection, cache);
  if (cache.size >= MOST_STATEMENTS) cache.clear();
  const statement = cache.get(sql) ?? connection.prepare(sql);
  cache.set(sql, statement);
  return statement as Statement<unknown[], Row>;
}

export async function transact(
  { file, profile }: { file: string; profile: number },
  mode: 'read' | 'write',
  work: WorkerFunction,
  args: unknown[],
): Promise<Outcome<unknown>> {
  const run = await load(work);
  return libraryDatabase(file).transact((connection) => {
    viewHistoryOf(connection, profile);
    return run(connection, ...args);
  }, mode);
}

export function close(): void {
  database?.close();
}
