import type { Readable } from 'node:stream';

export interface FileEntry {
  name: string;
  folder: boolean;
  /** In bytes. */
  size: number;
  /** Milliseconds since 1970. */
  modified: number;
}

/**
 * Reads the viewer's files, which may lie on a mount that hangs. No call occupies the main thread or libuv's
 * pool, a dead mount delays only the calls that touch it, and each failure is an InputError that names the cause.
 */
export interface Files {
  /** Symbolic links are followed, and broken ones left out. */
  list(folder: string): Promise<FileEntry[]>;
  stat(path: string): Promise<FileEntry>;
  /** The path with every symbolic link resolved. */
  realPath(path: string): Promise<string>;
  /** Rejects when the file is larger than `maxBytes`. */
  read(path: string, maxBytes: number): Promise<Buffer>;
  /** `end` is the last byte, as in an HTTP range. */
  stream(path: string, range?: { start: number; end: number }): Readable;
  stop(): void;
}
