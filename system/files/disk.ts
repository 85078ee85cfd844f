// The tasks behind `Files`. They run in a lane, and block on purpose: asynchronous calls would share libuv's pool.
import {
  closeSync,
  constants,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readlinkSync,
  readSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  unlinkSync,
  writeFileSync,
  type Dirent,
} from 'node:fs';
import { formatSize } from '../locale/format.js';
import { codeOf } from '../logging/errors.js';
import { systemError } from './file-error.js';
import type { FileEntry, Place } from './files.js';
import { followLinks, leavesFence } from './follow-links.js';
import { isWithin, pathBytes, pathFromBytes, withSlash } from './names.js';
import { childPath, isOnServer, parentPath } from './paths.js';
import { withoutLoop } from './servers/loops.js';
import { draftName, type FileHandle, type Status } from './servers/volume.js';
import { onVolume, openOnVolume } from './servers/volumes.js';

function statusOf(path: string): Status {
  const status = statSync(pathBytes(path));
  const folder = status.isDirectory();
  if (!folder && !status.isFile()) throw systemError('ENXIO');
  return { folder, size: folder ? 0 : status.size, modified: Math.floor(status.mtimeMs) };
}

export function stat(place: Place): Status {
  return isOnServer(place.path) ? onVolume(place, (volume) => volume.stat(place.path)) : statusOf(place.path);
}

export function realPath(place: Place): string {
  return isOnServer(place.path) ? onVolume(place, (volume) => withoutLoop(volume, place.path)) : place.path;
}

export function names(place: Place): string[] {
  if (isOnServer(place.path)) return list(place).entries.map(({ name }) => name);
  return readdirSync(pathBytes(place.path), 'buffer').map(pathFromBytes);
}

export interface Listing {
  entries: FileEntry[];
  /** The names of entries that lead to other mounts. */
  elsewhere: string[];
  /** On a server, where the place's own path may still hold a link: what `realPath` gives. */
  real?: string;
}

function listOnServer(place: Place): Listing {
  return onVolume(place, (volume) => {
    const entries = volume.list(place.path);
    return { entries, elsewhere: [], real: withoutLoop(volume, place.path, entries) };
  });
}

export function list(place: Place): Listing {
  if (isOnServer(place.path)) return listOnServer(place);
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

function openLocal({ path, fenced = [] }: Place): FileHandle {
  // Opening a device can set it going, and opening a pipe waits for a writer.
  if (statusOf(path).folder) throw systemError('EISDIR');
  const descriptor = openSync(
    pathBytes(path),
    constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOFOLLOW,
  );
  // An add-on could have put a link in place of a folder since the path was resolved.
  const opened = () => pathFromBytes(readlinkSync(`/proc/self/fd/${descriptor}`, 'buffer'));
  if (fenced.some((folder) => isWithin(folder, path)) && opened().replace(/ \(deleted\)$/, '') !== path) {
    closeSync(descriptor);
    throw leavesFence();
  }
  return {
    size: fstatSync(descriptor).size,
    read: (into, position) => readSync(descriptor, into, 0, into.length, position),
    close: () => closeSync(descriptor),
  };
}

export async function withFile<T>(place: Place, use: (file: OpenFile) => T | Promise<T>): Promise<T> {
  const handle = isOnServer(place.path) ? openOnVolume(place) : openLocal(place);
  const { size } = handle;
  const read = (position: number, length: number) => {
    const bytes = Buffer.alloc(Math.max(0, Math.min(length, size - position)));
    for (let filled = 0; filled < bytes.length;) {
      const count = handle.read(bytes.subarray(filled), position + filled);
      if (count === 0) return bytes.subarray(0, filled);
      filled += count;
    }
    return bytes;
  };
  try {
    return await use({ size, read });
  } finally {
    handle.close();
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

/** Writes a file in the folder `place`. */
export function write(place: Place, name: string, bytes: Uint8Array): void {
  const path = childPath(place.path, name);
  if (isOnServer(path)) onVolume(place, (volume) => volume.write(path, bytes));
  else writeLocal(path, bytes);
}

function writeLocal(path: string, bytes: Uint8Array): void {
  const draft = pathBytes(childPath(parentPath(path), draftName()));
  try {
    writeFileSync(draft, bytes, { flush: true, flag: 'wx' });
    renameSync(draft, pathBytes(path));
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Makes a folder in the folder `place`, unless it is there. */
export function makeFolder(place: Place, name: string): void {
  const path = childPath(place.path, name);
  try {
    if (isOnServer(path)) onVolume(place, (volume) => volume.makeFolder(path));
    else mkdirSync(pathBytes(path));
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
  }
}

/** Removes a file or an empty folder from the folder `place`. */
export function remove(place: Place, name: string): void {
  const path = childPath(place.path, name);
  if (isOnServer(path)) onVolume(place, (volume) => volume.remove(path, volume.stat(path).folder));
  else (lstatSync(pathBytes(path)).isDirectory() ? rmdirSync : unlinkSync)(pathBytes(path));
}
