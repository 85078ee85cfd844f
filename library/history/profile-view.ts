// Runs on the library thread. The table `history` is the master profile's, and each other profile has one like it.
// A temporary view of that name takes precedence on its connection, so no query needs to know of profiles.
import type { Connection } from '../../system/storage/database.js';

const tableOf = (profile: number): string => `history_${profile}`;

const VIEWED = `SELECT sql FROM temp.sqlite_schema WHERE name = 'history'`;

/** Tells the profiles apart, and is undefined for the master. */
export const viewedHistory = (connection: Connection): unknown => connection.prepare(VIEWED).pluck().get();

/** The master's id is 0. A rollback undoes this, so each transaction has to ask for it. */
export function viewHistoryOf(connection: Connection, profile: number): void {
  const table = tableOf(profile);
  const view = `VIEW history AS SELECT * FROM ${table}`;
  if (viewedHistory(connection) === (profile === 0 ? undefined : `CREATE ${view}`)) return;
  connection.exec('DROP VIEW IF EXISTS temp.history');
  if (profile === 0) return;
  connection.exec(`
    CREATE TABLE IF NOT EXISTS ${table} (
      path TEXT PRIMARY KEY,
      play_count INTEGER NOT NULL,
      last_played INTEGER,
      resume_position REAL,
      resume_total REAL,
      changed INTEGER NOT NULL
    ) WITHOUT ROWID;
    CREATE INDEX IF NOT EXISTS ${table}_played ON ${table} (last_played) WHERE last_played IS NOT NULL;
    CREATE INDEX IF NOT EXISTS ${table}_resumable ON ${table} (changed) WHERE resume_position IS NOT NULL;
    CREATE TEMP ${view};
    CREATE TEMP TRIGGER history_stored INSTEAD OF INSERT ON history BEGIN
      REPLACE INTO ${table}
      VALUES (new.path, new.play_count, new.last_played, new.resume_position, new.resume_total, new.changed);
    END`);
}

export function dropHistoryOf(connection: Connection, profile: number): void {
  connection.exec(`DROP TABLE IF EXISTS ${tableOf(profile)}`);
}
