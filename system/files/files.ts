import type { Readable } from 'node:stream';
import type { WorkerFunction } from '../workers/worker-function.js';

export interface FileEntry {
  name: string;
  folder: boolean;
  /** In bytes. */
  size: number;
  /** Milliseconds since 1970. */
  modified: number;
}

/** What a task of `Files.run` works on. */
export interface Place {
  /** With every symbolic link resolved. */
  path: string;
  /** The only mount that the task may touch, among all of them. */
  mount: string;
  mounts: readonly string[];
}

/**
 * Reads the viewer's files, which may lie on a mount that hangs. No call occupies the main thread or libuv's
 * pool, a dead mount delays only the calls that touch it, and each failure is an InputError that names the cause.
 * Paths are absolute; names.ts says how they hold names that are not UTF-8.
 */
export interface Files {
  /** Symbolic links are followed, and broken ones and special files left out. */
  list(folder: string): Promise<FileEntry[]>;
  /** Much cheaper than `list`, because it looks at none of the entries. */
  names(folder: string): Promise<string[]>;
  stat(path: string): Promise<FileEntry>;
  /** The path with every symbolic link resolved. */
  realPath(path: string): Promise<string>;
  /** Rejects when the file is larger than `maxBytes`. */
  read(path: string, maxBytes: number): Promise<Buffer>;
  /** `end` is the last byte, as in an HTTP range. */
  stream(path: string, range?: { start: number; end: number }): Readable;
  /** Runs a task, such as a parser, on a thread of the path's mount. The task must use synchronous I/O. */
  run<A extends unknown[], R>(
    task: WorkerFunction<(place: Place, ...args: A) => R>,
    path: string,
    ...args: A
  ): Promise<Awaited<R>>;
  stop(): void;
}
