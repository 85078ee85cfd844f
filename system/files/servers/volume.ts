import { randomBytes } from 'node:crypto';
import { constants } from 'node:os';
import { systemError, unreachable } from '../file-error.js';
import type { FileEntry } from '../files.js';

export type Status = Omit<FileEntry, 'name'>;

export interface FileHandle {
  size: number;
  /** Returns the number of bytes, which may be fewer than fit, and is 0 at the end of the file. */
  read(into: Buffer, position: number): number;
  close(): void;
}

/**
 * One server as one user sees it. Paths are URLs as `normalPath` spells them, and every call blocks. An error
 * has the code ENOENT only if the share is there and the file is not, and EHOSTUNREACH if the share is away.
 */
export interface Volume {
  stat(path: string): Status;
  list(folder: string): FileEntry[];
  open(path: string): FileHandle;
  /** Replaces the file whole or not at all. */
  write(path: string, bytes: Uint8Array): void;
  makeFolder(path: string): void;
  /** A folder must be empty. */
  remove(path: string, folder: boolean): void;
  /** Drops the connection. The next call makes a new one. */
  disconnect(): void;
}

/** For what stands in no file system: a server, a share in its list, the way to an export. */
export const PLAIN_FOLDER: Status = { folder: true, size: 0, modified: 0 };

/** A name for a file that is being written. Its dot hides it. */
export const draftName = (): string => `.hearth-${randomBytes(6).toString('hex')}`;

/** Whether an entry that a server lists can be joined to its folder without leading somewhere else. */
export const isPlainName = (name: string): boolean => !/^\.{0,2}$|[/\0]/.test(name);

const ABOUT_THE_FILE = new Set(
  'ENOENT ENOTDIR EISDIR EEXIST EACCES EPERM ELOOP ENAMETOOLONG EROFS ENOSPC EDQUOT EBUSY ENOTEMPTY'.split(
    ' ',
  ),
);

const CAUSES: Record<string, string> = {
  ECONNREFUSED: 'its server refuses the connection',
  ETIMEDOUT: 'its server does not answer',
  ENOTFOUND: 'no server of that name is known',
};

export const connectionError = (code: string): Error =>
  unreachable(CAUSES[code] ?? `the connection to its server failed (${code})`);

/** Whatever a client library does not clearly blame on the file counts as a fault of the connection. */
export function errorFromNumber(errno: number): Error {
  const code = Object.entries(constants.errno).find(([, number]) => number === errno)?.[0] ?? 'EIO';
  return ABOUT_THE_FILE.has(code) ? systemError(code) : connectionError(code);
}
