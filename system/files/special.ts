import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { bundled, type Home } from './locations.js';
import { isResource, isSpecial, normalPath, splitOrigin } from './paths.js';

export interface SpecialFolders {
  home?: Home;
  /** The folder of the skin in use. */
  skin?: () => string | undefined;
  /** The local path that a resource:// URL stands for. */
  resource?: (url: string) => string | undefined;
}

const IN_HOME = new Map<string, (home: Home) => string>([
  ['home', ({ root }) => root],
  ['profile', ({ userdata }) => userdata],
  ['masterprofile', ({ userdata }) => userdata],
  ['userdata', ({ userdata }) => userdata],
  ['temp', ({ cache }) => join(cache, 'temp')],
  ['videoplaylists', ({ userdata }) => join(userdata, 'playlists/video')],
  ['musicplaylists', ({ userdata }) => join(userdata, 'playlists/music')],
]);

/** The local folder that a special:// path starts from, if there is one of that name. */
function specialRoot(path: string, { home, skin }: SpecialFolders): string | undefined {
  if (!isSpecial(path)) return undefined;
  const name = splitOrigin(path).origin.slice('special://'.length).toLowerCase();
  if (name === 'skin') return skin?.() ?? bundled('ui/skins/skin.hearth');
  return home && IN_HOME.get(name)?.(home);
}

/** Some special folders do not exist until they are first used. */
export function makeSpecialRoot(path: string, folders: SpecialFolders): void {
  const root = specialRoot(path, folders);
  if (root !== undefined) mkdirSync(root, { recursive: true, mode: 0o700 });
}

/** Dots do not lead out of a special folder. */
export function translateSpecial(path: string, folders: SpecialFolders): string {
  if (isResource(path)) return folders.resource?.(path) ?? path;
  const root = specialRoot(path, folders);
  return root === undefined ? path : root + splitOrigin(normalPath(path)).rest;
}
