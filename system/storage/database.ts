import { existsSync, renameSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { codeOf, InputError, messageOf } from '../logging/errors.js';

export type Connection = Sqlite.Database;

/** SQL scripts, of which the nth leads from format version n - 1 to n. One that has been released never changes. */
export type Migrations = readonly string[];

export interface Outcome<T> {
  value: T;
  /** Set when the file turned out to be damaged, and the work was done on a new one. */
  damage?: { cause: string; keptAs: string };
}

const COMPANION_FILES = ['-wal', '-shm'];

const versionOf = (connection: Connection): number =>
  connection.pragma('user_version', { simple: true }) as number;

/** An SQLite file with a format version. Its calls block, so it belongs on a worker thread. */
export class Database {
  private connection?: Connection;

  constructor(
    private readonly path: string,
    private readonly migrations: Migrations,
  ) {}

  /** Does `work` in one transaction, which is on disk when this returns. */
  transact<T>(work: (connection: Connection) => T, mode: 'read' | 'write' = 'write'): Outcome<T> {
    try {
      return { value: this.attempt(work, mode) };
    } catch (error) {
      if (error instanceof InputError || !(error instanceof Sqlite.SqliteError)) throw error;
      if (!/^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error) ?? '')) {
        throw new InputError(`${this.path} cannot be used: ${messageOf(error)}`);
      }
      const damage = { cause: messageOf(error), keptAs: this.keepAside() };
      return { value: this.attempt(work, mode), damage };
    }
  }

  close(): void {
    this.connection?.close();
    this.connection = undefined;
  }

  private attempt<T>(work: (connection: Connection) => T, mode: 'read' | 'write'): T {
    const connection = (this.connection ??= this.open());
    // A write takes its lock first: one that began as a read would fail if another process had written since.
    return connection.transaction(work)[mode === 'write' ? 'immediate' : 'deferred'](connection);
  }

  private open(): Connection {
    if (existsSync(this.path)) this.refuseNewer();
    const connection = new Sqlite(this.path);
    try {
      connection.pragma('journal_mode = WAL');
      // With less, a power cut can undo the last commits of a write-ahead log.
      connection.pragma('synchronous = FULL');
      connection.pragma('foreign_keys = ON');
      // Each savepoint of a scan would otherwise copy the pages it touches to a file on the SD card.
      connection.pragma('temp_store = MEMORY');
      this.migrate(connection);
      return connection;
    } catch (error) {
      connection.close();
      throw error;
    }
  }

  /** Looks through a read-only connection, since one that may write changes the file when it closes. */
  private refuseNewer(): void {
    const connection = new Sqlite(this.path, { readonly: true });
    try {
      const version = versionOf(connection);
      if (version <= this.migrations.length) return;
      throw new InputError(
        `${this.path} has format version ${version}, from a newer Hearth; it was left as it is`,
      );
    } finally {
      connection.close();
    }
  }

  /** All steps or none, so that after a failure the Hearth that wrote the file can still read it. */
  private migrate(connection: Connection): void {
    if (versionOf(connection) === this.migrations.length) return;
    const migration = connection.transaction(() => {
      // Read again under the lock, since another process may have been quicker.
      for (const script of this.migrations.slice(versionOf(connection))) connection.exec(script);
      connection.pragma(`user_version = ${this.migrations.length}`);
    });
    migration.immediate();
  }

  private keepAside(): string {
    this.close();
    const keptAs = `${this.path}.damaged-${Date.now()}`;
    for (const suffix of [...COMPANION_FILES, '']) {
      if (existsSync(this.path + suffix)) renameSync(this.path + suffix, keptAs + suffix);
    }
    return keptAs;
  }
}
