import { lstatSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isWithin } from '../../system/files/names.js';
import { InputError } from '../../system/logging/errors.js';
import type { Manifest } from './manifest.js';
import { parseManifest } from './parse-manifest.js';

const MAX_MANIFEST_BYTES = 2 ** 20;

export function manifestFileIn(folder: string): string | undefined {
  const names = readdirSync(folder).filter((name) => name.toLowerCase() === 'addon.xml');
  const name = names.includes('addon.xml') ? 'addon.xml' : names[0];
  return name && join(folder, name);
}

/** Whether a path leads to a file that is the add-on's own, and not through a link to something else. */
export function isOwnFile(folder: string, path: string): boolean {
  try {
    const real = realpathSync.native(join(folder, path));
    return isWithin(realpathSync.native(folder), real) && lstatSync(real).isFile();
  } catch {
    return false;
  }
}

/** Names only artwork that is there. `shownAs` is the file's name in errors, where its path would not help. */
export function readManifest(folder: string, shownAs?: string): Manifest {
  const file = manifestFileIn(folder);
  if (!file) throw new InputError(`${folder} holds no addon.xml`);
  const stats = statSync(file);
  if (!stats.isFile() || stats.size > MAX_MANIFEST_BYTES)
    throw new InputError(`${shownAs ?? file} is not a file of at most 1 MB`);
  const manifest = parseManifest(readFileSync(file), shownAs ?? file);
  const present = (...paths: (string | undefined)[]) => paths.find((path) => path && isOwnFile(folder, path));
  return {
    ...manifest,
    // Before Kodi 17 there was no <assets>, and these two names were fixed.
    icon: present(manifest.icon, 'icon.png'),
    fanart: present(manifest.fanart, 'fanart.jpg'),
    banner: present(manifest.banner),
    clearlogo: present(manifest.clearlogo),
    screenshots: manifest.screenshots.filter((path) => present(path)),
  };
}
