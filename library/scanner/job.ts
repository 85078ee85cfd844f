// What a kind of media needs to know to run in the scanner process.
import type { Files } from '../../system/files/files.js';
import type { Connection } from '../../system/storage/database.js';
import type { Entry } from '../items/media-item.js';
import type { Source } from '../library.js';
import type { RefreshOptions } from './scanner.js';

/** A source, or a folder within it. */
export interface ScanRoot {
  source: Source;
  /** Ends with a slash. */
  path: string;
}

/**
 * The exports of a kind's module. A job is run again from its start after a crash or a kill, so it must skip
 * what it has already stored. process/walker.ts finds files, and process/missing.ts those that are gone.
 */
export interface KindJobs {
  scan(job: Job, roots: ScanRoot[], afresh?: boolean): Promise<unknown>;
  clean(job: Job, options: { path?: string; content?: string }): Promise<unknown>;
  /** A source was removed. Its entries go, but for those that lie in one of `job.sources`. */
  forget(job: Job, source: Source): Promise<unknown>;
  refresh(job: Job, entry: Entry, options: RefreshOptions): Promise<unknown>;
  exportLibrary(job: Job, options: never): Promise<unknown>;
}

export interface Job<Change = unknown> {
  readonly files: Files;
  /** All sources of this kind. */
  readonly sources: readonly Source[];
  /** From `KindHandlers.settings`. */
  readonly settings: unknown;
  /** Like `files.run`, but much cheaper for many small calls that are under way at once. */
  readonly run: Files['run'];
  /** Sees what has been flushed. */
  read<T>(query: (connection: Connection) => T): T;
  /**
   * Queues a change, which is stored whole or not at all, in one short transaction with its neighbours. A failure
   * is reported under `path`. Changes keep their order, and the job ends only when all are on disk.
   */
  write(path: string, change: (connection: Connection) => void): void;
  flush(): Promise<void>;
  /** Within a `write`: reaches `KindHandlers.changed` once that is on disk. */
  announce(change: Change): void;
  /** What `setStamp` stored for a file or folder. `stampOf` in process/stamp.ts makes one. */
  stamp(path: string): string | undefined;
  /** Within a `write`. Undefined removes it. */
  setStamp(path: string, stamp: string | undefined): void;
  /**
   * Reads one file, and replaces what the report says of it. If `work` fails, or has crashed the process before,
   * that is reported and the result is undefined. Attempts must not nest.
   */
  attempt<T>(path: string, work: () => Promise<T>): Promise<T | undefined>;
  /** Adds to the scan report. */
  report(path: string, cause: string): void;
  /** Takes out of the report the paths that `fits` accepts. */
  clearReports(fits: (path: string) => boolean): void;
  /** `fraction` is from 0 to 1. Cheap enough to call for every file. */
  progress(title: string, fraction: number): void;
  /** Asks `KindHandlers.answer` on the main thread. */
  ask(question: unknown): Promise<unknown>;
}
