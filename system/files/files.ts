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

/** The user may be written `DOMAIN;user` or `DOMAIN\user`. */
export interface Login {
  user: string;
  password: string;
}

/**
 * What a task of `Files.run` works on. Whatever the scheme, the task reads it through disk.ts: `withFile(place,
 * (file) => file.read(position, length))` blocks until the bytes are there, and so do `stat`, `names` and `list`.
 * `{ ...place, path: childPath(place.path, name) }` is a place too. Only a local path is fit for node:fs.
 */
export interface Place {
  /** A local path with every symbolic link resolved, or the URL of a file on a server. */
  path: string;
  /** The only mount or server that the task may touch, among all of them. */
  mount: string;
  mounts: readonly string[];
  login?: Login;
  /** The real paths of folders whose subfolders add-ons can write to. No link is followed out of one of those. */
  fenced?: readonly string[];
}

/** A way to a file for a program that knows nothing of shares. */
export interface Loan {
  /** A local path, or an http URL on loopback that takes ranges, holds no password and cannot be guessed. */
  address: string;
  /** Ends the URL's life. */
  release(): void;
}

/**
 * Reads the viewer's files, which may lie on a mount or server that hangs. No call occupies the main thread or
 * libuv's pool, and a dead mount or server delays only the calls that touch it.
 *
 * A path is absolute, or a special://, smb://, nfs://, dav(s):// or http(s):// URL. Join and split them with
 * paths.ts (`childPath`, `parentPath`, `nameOf`, `resolvePath`), never with node:path or `+`. names.ts says how
 * they hold names that are not UTF-8.
 *
 * Each failure is an InputError that names the cause. Its `codeOf` is ENOENT only if the server itself said that
 * there is no such file, and EACCES if it wants another login; `isUnreachable` in file-error.ts tells one that is
 * away. The files of a drive that is not mounted do give ENOENT, so look at their source before forgetting them.
 *
 * Another process gets the same logins and special:// folders from `openFiles(log, { home })`.
 */
export interface Files {
  /** Whether a path names a file or folder, not a stream or a view. An http(s) URL does if it lies in a source. */
  reaches(path: string): boolean;
  /** Tells `reaches` where the sources are. */
  setSources(roots: () => readonly string[]): void;
  /**
   * Keeps a login for the share or server of a folder, once the server has taken it. A refusal has the code
   * EACCES. With `unchecked` the server is not asked.
   */
  signIn(folder: string, login: Login, options?: { unchecked?: boolean }): Promise<void>;
  /**
   * Returns a share's path without the login that a client or a playlist wrote into it. That login is used until
   * the process ends, unless the share has a stored one. Any other path stays as it is.
   */
  takeLogin(path: string): string;
  /** What a special:// path stands for. Any other path stays as it is. */
  translate(path: string): string;
  /**
   * Symbolic links are followed, and broken ones and special files left out. `smb://host/` lists shares, and
   * `nfs://host/` the way to the exports.
   */
  list(folder: string): Promise<FileEntry[]>;
  /** Much cheaper than `list` on a local disk, because it looks at none of the entries. */
  names(folder: string): Promise<string[]>;
  stat(path: string): Promise<FileEntry>;
  /** The path with every symbolic link resolved. Of a server's links, only one back to a folder above is seen. */
  realPath(path: string): Promise<string>;
  /** Rejects when the file is larger than `maxBytes`. */
  read(path: string, maxBytes: number): Promise<Buffer>;
  /** `end` is the last byte, as in an HTTP range. */
  stream(path: string, range?: { start: number; end: number }): Readable;
  /** Makes the missing folders, and replaces the file whole or not at all. Text is written as UTF-8. */
  write(path: string, content: Uint8Array | string): Promise<void>;
  /** With the folders above it. One that is there is left as it is. */
  makeFolder(path: string): Promise<void>;
  /** A file, or an empty folder. */
  remove(path: string): Promise<void>;
  /** An address that libmpv or ffmpeg can open and seek in. Release it when they are done. */
  lend(path: string): Promise<Loan>;
  /**
   * Runs a task, such as a parser, on a thread of the path's mount or in a process of its server. The task must
   * use synchronous I/O, as `Place` describes.
   */
  run<A extends unknown[], R>(
    task: WorkerFunction<(place: Place, ...args: A) => R>,
    path: string,
    ...args: A
  ): Promise<Awaited<R>>;
  stop(): void;
}
