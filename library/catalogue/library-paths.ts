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
