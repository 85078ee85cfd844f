import type { Files } from '../../../system/files/files.js';
import { pathBytes, readableName } from '../../../system/files/names.js';
import { messageOf } from '../../../system/logging/errors.js';
import type { Connection } from '../../../system/storage/database.js';
import type { Source } from '../../library.js';
import { prepared } from '../../storage/connection.js';
import type { Job } from '../job.js';
import { Limiter } from '../../../system/workers/limiter.js';
import type { Order } from '../messages.js';
import { Batches } from './batches.js';
import { Bundles } from './bundles.js';
import type { Channel } from './channel.js';

const PROGRESS_MS = 250;

export class RunningJob implements Job {
  readonly sources: readonly Source[];
  readonly settings: unknown;
  private readonly batches: Batches;
  private readonly bundles: Bundles;
  private readonly connection: Connection;
  /** The paths that the report names. */
  private readonly reported: Set<string>;
  private readonly oneAtATime = new Limiter(1);
  private progressAt = -Infinity;

  constructor(
    private readonly order: Order,
    readonly files: Files,
    private readonly channel: Channel,
  ) {
    this.sources = order.sources;
    this.settings = order.settings;
    this.batches = new Batches(order.database, channel);
    this.bundles = new Bundles(files);
    this.connection = this.batches.transact((connection) => connection, 'read');
    // The savepoint of each write would otherwise spill into a temporary file.
    this.connection.pragma('temp_store = MEMORY');
    const paths = prepared<string>(this.connection, 'SELECT path FROM scan_problems WHERE kind = ?');
    this.reported = new Set(paths.pluck().all(order.kind));
  }

  readonly run: Files['run'] = (task, path, ...args) =>
    this.bundles.run({ task, path, args }) as Promise<never>;

  read<T>(query: (connection: Connection) => T): T {
    return query(this.connection);
  }

  write(path: string, change: (connection: Connection) => void): void {
    this.batches.add({
      change,
      failed: (error) => this.report(path, `cannot be stored: ${messageOf(error)}`),
    });
  }

  flush(): Promise<void> {
    return this.batches.flush();
  }

  announce(change: unknown): void {
    this.batches.announce(change);
  }

  stamp(path: string): string | undefined {
    const sql = 'SELECT stamp FROM scan_stamps WHERE kind = ? AND path = CAST(? AS TEXT)';
    return prepared<string>(this.connection, sql).pluck().get(this.order.kind, pathBytes(path));
  }

  setStamp(path: string, stamp: string | undefined): void {
    const key = [this.order.kind, pathBytes(path)];
    if (stamp === undefined)
      prepared(this.connection, 'DELETE FROM scan_stamps WHERE kind = ? AND path = CAST(? AS TEXT)').run(key);
    else prepared(this.connection, 'REPLACE INTO scan_stamps VALUES (?, CAST(? AS TEXT), ?)').run(key, stamp);
  }

  async attempt<T>(path: string, work: () => Promise<T>): Promise<T | undefined> {
    this.clearReport(readableName(path));
    try {
      if (this.order.fatalFiles?.includes(path)) throw new Error('made the scanner crash');
      return await (this.order.fatalFiles ? this.oneAtATime.run(() => this.watched(path, work)) : work());
    } catch (error) {
      this.report(path, messageOf(error));
      return undefined;
    }
  }

  report(path: string, message: string): void {
    const name = readableName(path);
    // Errors begin with the path, which the report has a column for.
    const cause = message.startsWith(name) ? message.slice(name.length).replace(/^:?\s*/, '') : message;
    this.reported.add(name);
    this.changeReport('INSERT OR IGNORE INTO scan_problems VALUES (?, ?, ?)', name, cause);
  }

  clearReports(fits: (path: string) => boolean): void {
    for (const path of this.reported) if (fits(path)) this.clearReport(path);
  }

  progress(title: string, fraction: number): void {
    if (performance.now() - this.progressAt < PROGRESS_MS) return;
    this.progressAt = performance.now();
    void this.channel.send({ type: 'progress', title, fraction: Math.min(1, fraction) });
  }

  ask(question: unknown): Promise<unknown> {
    return this.channel.ask(question);
  }

  private clearReport(path: string): void {
    if (this.reported.delete(path))
      this.changeReport('DELETE FROM scan_problems WHERE kind = ? AND path = ?', path);
  }

  private changeReport(sql: string, ...values: string[]): void {
    this.batches.add({
      change: (connection) => prepared(connection, sql).run(this.order.kind, ...values),
      failed: (error) => {
        throw error;
      },
    });
  }

  /** Tells the box which file to blame if the process ends now. */
  private async watched<T>(path: string, work: () => Promise<T>): Promise<T> {
    await this.channel.send({ type: 'reading', path });
    return work().finally(() => this.channel.send({ type: 'reading' }));
  }
}
