import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import { InputError } from '../../system/logging/errors.js';
import type { Connection, Outcome } from '../../system/storage/database.js';
import { workerModule, type WorkerFunction } from '../../system/workers/worker-function.js';
import { WorkerThread } from '../../system/workers/worker-thread.js';

const connection = workerModule<typeof import('./connection.js')>(
  new URL('./connection.js', import.meta.url),
);

/** A synchronous function of a module that the library thread loads. It runs in one transaction. */
export type Query<A extends unknown[], R> = WorkerFunction<(connection: Connection, ...args: A) => R>;

/** The main thread's side of library.db. */
export class LibraryStore {
  readonly file: string;
  private readonly thread = new WorkerThread();
  private lastProblem?: string;
  /** Calls run in the order in which they were made, also while a module is still loading. */
  private lastCall: Promise<unknown> = Promise.resolve();

  constructor(private readonly core: Pick<Core, 'home' | 'log' | 'notices' | 'profiles'>) {
    this.file = join(core.home.userdata, 'library.db');
  }

  /** While nothing was ever stored, a caller that knows the empty answer need not start the thread. */
  get exists(): boolean {
    return this.thread.running || existsSync(this.file);
  }

  read<A extends unknown[], R>(query: Query<A, R>, ...args: A): Promise<R> {
    return this.call('read', query, args);
  }

  /** Resolves once the change is on disk. */
  write<A extends unknown[], R>(query: Query<A, R>, ...args: A): Promise<R> {
    return this.call('write', query, args);
  }

  /** Changes that are under way reach the disk first. */
  async stop(): Promise<void> {
    await this.lastCall;
    if (this.thread.running) await this.thread.call(connection('close'));
    await this.thread.end();
  }

  reportDamage({ cause, keptAs }: NonNullable<Outcome<unknown>['damage']>): void {
    this.core.log.error(`${this.file} is damaged (${cause}) and was kept as ${keptAs}`);
    this.core.notices.emit({
      icon: 'error',
      title: msg('{0} was damaged', basename(this.file)),
      text: msg('It was kept as {0}.', basename(keptAs)),
    });
  }

  private async call<R>(mode: 'read' | 'write', query: WorkerFunction, args: unknown[]): Promise<R> {
    const profile = this.core.profiles.currentId.peek();
    const outcome = this.lastCall.then(() =>
      this.thread.call(connection('transact'), { file: this.file, profile }, mode, query, args),
    );
    this.lastCall = outcome.catch((error: unknown) => this.reportProblem(error));
    const { value, damage } = await outcome;
    if (damage) this.reportDamage(damage);
    return value as R;
  }

  /** Says once what is wrong with the file itself. Other errors are the caller's. */
  private reportProblem(error: unknown): void {
    if (
      !(error instanceof InputError) ||
      !error.message.startsWith(this.file) ||
      error.message === this.lastProblem
    )
      return;
    this.lastProblem = error.message;
    this.core.log.error(error.message);
    this.core.notices.emit({ icon: 'error', title: msg('The library is unavailable'), text: error.message });
  }
}
