import { readFileSync } from 'node:fs';
import { isWithin, pathFromBytes } from './names.js';

export const MOUNT_TABLE = '/proc/self/mountinfo';
const MOUNT_POINT_COLUMN = 4;
const FRESH_MS = 1000;

/** Where udisks2 and desktops put removable drives. */
export const isDrivePath = (point: string): boolean => /^(\/run)?\/media\/./.test(point);

export function readMounts(): { point: string; device: string }[] {
  let table: string;
  try {
    // The kernel answers this from memory, whatever state the mounts are in.
    table = pathFromBytes(readFileSync(MOUNT_TABLE));
  } catch {
    return [];
  }
  const unescape = (_: string, octal: string) => String.fromCharCode(parseInt(octal, 8));
  return table.split('\n').flatMap((line) => {
    const point = line.split(' ')[MOUNT_POINT_COLUMN]?.replace(/\\(\d{3})/g, unescape);
    return point === undefined ? [] : { point, device: / - \S+ (\S+)/.exec(line)?.[1] ?? '' };
  });
}

/** Returns a function that gives the system's mount points as they were at most a second ago. */
export function systemMounts(): () => string[] {
  let mounts: string[] = [];
  let readAt = -Infinity;
  return () => {
    if (performance.now() - readAt > FRESH_MS) {
      mounts = readMounts().map(({ point }) => point);
      readAt = performance.now();
    }
    return mounts;
  };
}

export function mountOf(path: string, mounts: readonly string[]): string {
  return mounts.reduce(
    (best, mount) => (mount.length > best.length && isWithin(mount, path) ? mount : best),
    '/',
  );
}
