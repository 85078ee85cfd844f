import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../../../system/logging/errors.js';
import type { Connection } from '../../../system/storage/database.js';
import { libraryDatabase } from '../../storage/connection.js';
import type { Channel } from './channel.js';

/** Each commit waits for the disk, so changes are gathered for this long. */
const GATHER_MS = 250;
/** How long the library thread's writes are locked out. Its reads never are. */
const LONGEST_TRANSACTION_MS = 100;
/** SQLite has no queue for its lock: a writer that waits must find it free when it next looks. */
const PAUSE_MS = 30;

interface Write {
  change(connection: Connection): void;
  failed(error: unknown): void;
}

/** Whether it is the database that fails, and not one change. */
const isFatal = (error: unknown): boolean =>
  /^SQLITE_(FULL|IOERR|CORRUPT|NOTADB|READONLY)/.test(codeOf(error) ?? '');

/** The scanner's own connection to library.db. */
export class Batches {
  private readonly waiting: Write[] = [];
  private announced: unknown[] = [];
  private timer?: NodeJS.Timeout;
  /** Stays rejected after a failure, so that the job ends with it. */
  private lastFlush = Promise.resolve();
  private failure?: Error;

  constructor(
    private readonly file: string,
    private readonly channel: Channel,
  ) {}

  transact<T>(work: (connection: Connection) => T, mode: 'read' | 'write'): T {
    const { value, damage } = libraryDatabase(this.file).transact(work, mode);
    if (damage) void this.channel.send({ type: 'damage', damage });
    return value;
  }

  add(write: Write): void {
    if (this.failure) throw this.failure;
    this.waiting.push(write);
    this.timer ??= setTimeout(
      () => void this.flush().catch((error: unknown) => (this.failure = error as Error)),
      GATHER_MS,
    );
  }

  announce(change: unknown): void {
    this.announced.push(change);
  }

  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return (this.lastFlush = this.lastFlush.then(async () => {
      while (this.waiting.length > 0) {
        const done = this.transact((connection) => this.writeSome(connection), 'write');
        this.waiting.splice(0, done);
        const isBehind = this.waiting.length > 0;
        if (this.announced.length > 0) await this.channel.send({ type: 'changes', changes: this.announced });
        if (!isBehind) return;
        await sleep(PAUSE_MS);
      }
    }));
  }

  /** Returns how many it got through. */
  private writeSome(connection: Connection): number {
    const until = performance.now() + LONGEST_TRANSACTION_MS;
    const inSavepoint = connection.transaction((write: Write) => write.change(connection));
    this.announced = [];
    let done = 0;
    for (const write of this.waiting) {
      const before = this.announced.length;
      try {
        inSavepoint(write);
      } catch (error) {
        if (isFatal(error)) throw error;
        this.announced.length = before;
        write.failed(error);
      }
      done++;
      if (performance.now() > until) break;
    }
    return done;
  }
}
