import { mkdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, messageOf } from '../logging/errors.js';

// This file runs as dist/system/files/locations.js.
const PACKAGE_ROOT = fileURLToPath(new URL('../../../', import.meta.url));

/** A file that ships with Hearth and is not compiled, by its path in the source tree. */
export const bundled = (path: string): string => join(PACKAGE_ROOT, path);

export function packageVersion(): string {
  return (JSON.parse(readFileSync(bundled('package.json'), 'utf8')) as { version: string }).version;
}

/** Where one box keeps what it stores. All paths are absolute, and the folders exist. */
export interface Home {
  root: string;
  userdata: string;
  keymaps: string;
  /** What can be made again; safe to delete while Hearth is stopped. */
  cache: string;
}

/** The folders that hold one folder for each add-on. An add-on can write to its `data` and its `cache`. */
export const addonFolders = (home: Home): Record<'code' | 'data' | 'cache', string> => ({
  code: join(home.root, 'addons'),
  data: join(home.userdata, 'addon_data'),
  cache: join(home.cache, 'addons'),
});

/** The master profile, whose id is 0, keeps its files in `userdata/` itself. */
export const profileFolder = ({ userdata }: Home, id: number): string =>
  id === 0 ? userdata : join(userdata, 'profiles', String(id));

export function openHome(folder: string): Home {
  const root = resolve(folder);
  const userdata = join(root, 'userdata');
  const home = { root, userdata, keymaps: join(userdata, 'keymaps'), cache: join(root, 'cache') };
  try {
    for (const path of Object.values(home)) mkdirSync(path, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw new InputError(`${root} cannot be used as the home folder: ${messageOf(error)}`);
  }
  return home;
}
