import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../system/logging/errors.js';
import type { Addon } from '../store/store.js';

const MAX_BYTES = 2 * 1024 * 1024;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** The real path of something that an add-on ships, in whatever letter case. Undefined when there is none. */
function ownPath({ folder }: Addon, relative: string): string | undefined {
  if (folder === '') return undefined;
  let path = folder;
  for (const wanted of relative.split('/')) {
    const names = namesIn(path);
    const name = names.includes(wanted)
      ? wanted
      : names.find((other) => other.toLowerCase() === wanted.toLowerCase());
    if (name === undefined) return undefined;
    path = join(path, name);
  }
  const real = realpathSync(path);
  if (!real.startsWith(`${realpathSync(folder)}/`)) throw new InputError(`${path} leads out of the add-on`);
  return real;
}

export function ownNames(addon: Addon, folder: string): string[] {
  const path = ownPath(addon, folder);
  return path === undefined ? [] : namesIn(path).sort();
}

/** Reads a small file that an add-on ships. Undefined when there is none. */
export function readOwnFile(addon: Addon, relative: string): { path: string; bytes: Buffer } | undefined {
  const path = ownPath(addon, relative);
  if (path === undefined) return undefined;
  const status = statSync(path);
  if (!status.isFile()) throw new InputError(`${path} is no ordinary file`);
  if (status.size > MAX_BYTES) throw new InputError(`${path} is larger than ${MAX_BYTES} bytes`);
  return { path, bytes: readFileSync(path) };
}
