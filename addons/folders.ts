import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { addonFolders, profileFolder, type Home } from '../system/files/locations.js';

export const installFolder = (home: Home): string => addonFolders(home).code;

export const allDataFolder = (home: Home): string => addonFolders(home).data;

/** The add-on may write here, so the host must trust nothing in it: any file may be a link, a pipe or huge. */
export const dataFolder = (home: Home, id: string): string => join(allDataFolder(home), id);

/** Where a profile's settings.xml for the add-on lies. The master's is the add-on's data folder. */
export const settingsFolder = (home: Home, profile: number, id: string): string =>
  dataFolder({ ...home, userdata: profileFolder(home, profile) }, id);

/** The data folder, and the settings that other profiles have for the add-on. */
export async function dataFolders(home: Home, id: string): Promise<string[]> {
  const profiles = await readdir(join(home.userdata, 'profiles')).catch(() => []);
  return [0, ...profiles.map(Number).filter(Boolean)].map((profile) => settingsFolder(home, profile, id));
}

export const allCacheFolder = (home: Home): string => addonFolders(home).cache;

/** Holds the add-on's own special://temp and its compiled code. It is as little to be trusted as its data. */
export const cacheFolder = (home: Home, id: string): string => join(allCacheFolder(home), id);

/** Holds a kodi.log: that of one add-on, or without an id that of all. Only the host writes here. */
export const logFolder = (home: Home, id = ''): string => join(home.cache, 'logs', id);
