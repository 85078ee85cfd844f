import { join } from 'node:path';
import { addonFolders, type Home } from '../system/files/locations.js';

export const installFolder = (home: Home): string => addonFolders(home).code;

export const allDataFolder = (home: Home): string => addonFolders(home).data;

/** The add-on may write here, so the host must trust nothing in it: any file may be a link, a pipe or huge. */
export const dataFolder = (home: Home, id: string): string => join(allDataFolder(home), id);

export const allCacheFolder = (home: Home): string => addonFolders(home).cache;

/** Holds the add-on's own special://temp and its compiled code. It is as little to be trusted as its data. */
export const cacheFolder = (home: Home, id: string): string => join(allCacheFolder(home), id);

/** Holds a kodi.log: that of one add-on, or without an id that of all. Only the host writes here. */
export const logFolder = (home: Home, id = ''): string => join(home.cache, 'logs', id);
