import { isWithin } from '../../system/files/names.js';
import type { Files } from '../../system/files/files.js';
import { normalPath } from '../../system/files/paths.js';
import type { Collection } from './collection.js';

export const PLAYLIST_FOLDERS = {
  video: 'special://profile/playlists/video/',
  music: 'special://profile/playlists/music/',
  mixed: 'special://profile/playlists/mixed/',
};

export function schemeOf(path: string): Collection['scheme'] | undefined {
  return /^(videodb|musicdb):\/\//i.exec(path)?.[1]?.toLowerCase() as Collection['scheme'] | undefined;
}

export const isSmartPlaylist = (path: string): boolean => !schemeOf(path) && /\.xsp$/i.test(path);

/** Whether a path lies where the viewer keeps playlists, however it is spelled. */
export function isInPlaylistFolder(files: Files, path: string): boolean {
  const local = normalPath(files.translate(path));
  return Object.values(PLAYLIST_FOLDERS).some((folder) => isWithin(files.translate(folder), local));
}
