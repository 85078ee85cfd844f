import { isUnreachable } from '../file-error.js';
import type { FileEntry } from '../files.js';
import { nameOf, parentPath } from '../paths.js';
import type { Volume } from './volume.js';

const fingerprint = (entries: FileEntry[]): string =>
  entries
    .map(({ name, size, modified }) => `${name}/${size}/${modified}`)
    .sort()
    .join('/');

function entriesOf(volume: Volume, path: string): FileEntry[] {
  try {
    return volume.list(path);
  } catch (error) {
    if (isUnreachable(error)) throw error;
    return [];
  }
}

/**
 * A server shows its symbolic links as plain folders, so a link to a folder above it would open a tree without
 * end. Such a link holds just what that folder does. Returns that folder for it, and any other path as it is.
 */
export function withoutLoop(volume: Volume, path: string, entries = entriesOf(volume, path)): string {
  for (let step = path; nameOf(step) !== ''; step = parentPath(step)) {
    const leadsHere = entries.some(({ name, folder }) => folder && name === nameOf(step));
    const above = parentPath(step);
    if (leadsHere && fingerprint(entriesOf(volume, above)) === fingerprint(entries)) return above;
  }
  return path;
}
