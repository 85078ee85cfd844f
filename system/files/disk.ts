// The tasks behind `Files`. They run in a lane, and block on purpose: asynchronous calls would share libuv's pool.
import {
  closeSync,
  constants,
  fstatSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  statSync,
  writeFileSync,
  type Dirent,
} from 'node:fs';
import { formatSize } from '../locale/format.js';
import { systemError } from './file-error.js';
import type { FileEntry, Place } from './files.js';
import { followLinks } from './follow-links.js';
import { pathBytes, pathFromBytes, withSlash } from './names.js';

type Status = Omit<FileEntry, 'name'>;

function statusOf(path: string): Status {
  const status = statSync(pathBytes(path));
  const folder = status.isDirectory();
  if (!folder && !status.isFile()) throw systemError('ENXIO');
  return { folder, size: folder ? 0 : status.size, modified: Math.floor(status.mtimeMs) };
}

export const stat = ({ path }: Place): Status => statusOf(path);

export const realPath = ({ path }: Place): string => path;

export const names = ({ path }: Place): string[] => readdirSync(pathBytes(path), 'buffer').map(pathFromBytes);

/** `elsewhere` holds the names of entries that lead to other mounts. */
export function list(place: Place): { entries: FileEntry[]; elsewhere: string[] } {
  const entries: FileEntry[] = [];
  const elsewhere: string[] = [];
  const mounts = new Set(place.mounts);
  const found: Dirent<Buffer>[] = readdirSync(pathBytes(place.path), {
    encoding: 'buffer',
    withFileTypes: true,
  });
  for (const entry of found) {
    const name = pathFromBytes(entry.name);
    const path = withSlash(place.path) + name;
    try {
      if (mounts.has(path) && entry.isDirectory()) {
        entries.push({ name, folder: true, size: 0, modified: 0 });
        continue;
      }
      const target = entry.isSymbolicLink() || mounts.has(path) ? followLinks(path, place) : path;
      if (typeof target === 'string') entries.push({ name, ...statusOf(target) });
      else elsewhere.push(name);
    } catch {
      // A broken link, a special file or one that was deleted just now is left out.
    }
  }
  return { entries, elsewhere };
}

export interface OpenFile {
  size: number;
  /** Shorter than `length` only at the end of the file. */
  read(position: number, length: number): Buffer;
}

export async function withFile<T>({ path }: Place, use: (file: OpenFile) => T | Promise<T>): Promise<T> {
  // Opening a device can set it going, and opening a pipe waits for a writer.
  if (statusOf(path).folder) throw systemError('EISDIR');
  const descriptor = openSync(
    pathBytes(path),
    constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOFOLLOW,
  );
  try {
    const { size } = fstatSync(descriptor);
    const read = (position: number, length: number) => {
      const bytes = Buffer.alloc(Math.max(0, Math.min(length, size - position)));
      for (let filled = 0; filled < bytes.length;) {
        const count = readSync(descriptor, bytes, filled, bytes.length - filled, position + filled);
        if (count === 0) return bytes.subarray(0, filled);
        filled += count;
      }
      return bytes;
    };
    return await use({ size, read });
  } finally {
    closeSync(descriptor);
  }
}

export function readWhole(place: Place, maxBytes: number): Promise<Uint8Array> {
  return withFile(place, (file) => {
    if (file.size > maxBytes) throw new Error(`it is larger than ${formatSize(maxBytes)}`);
    return file.read(0, file.size);
  });
}

export function readPart(place: Place, position: number, length: number): Promise<Uint8Array> {
  return withFile(place, (file) => file.read(position, length));
}

export function write({ path }: Place, name: string, bytes: Uint8Array): void {
  const draft = pathBytes(`${withSlash(path)}.${name}.new`);
  writeFileSync(draft, bytes, { flush: true });
  renameSync(draft, pathBytes(withSlash(path) + name));
}
