// What an add-on sees of the machine. The sandbox mounts it, and the guard holds the host to it.
import { join } from 'node:path';
import type { Library } from '../../library/library.js';
import type { Files } from '../../system/files/files.js';
import { bundled, type Home } from '../../system/files/locations.js';
import { allDataFolder, cacheFolder, dataFolder, logFolder } from '../folders.js';
import type { Addon, AddonStore } from '../store/store.js';

export interface ViewNeeds {
  core: { home: Home };
  files: Pick<Files, 'translate'>;
  library: Pick<Library, 'sources'>;
  store: AddonStore;
}

export interface View {
  /** The add-on's own folder, then those of its dependencies. */
  code: string[];
  readable: string[];
  writable: string[];
  /** The sources and the playlist folders, local or not, whether or not it may use them. */
  media: string[];
  /** The folders that special:// names stand for. */
  special: Record<string, string>;
}

const SHARED_SPECIALS = [
  'home',
  'profile',
  'masterprofile',
  'userdata',
  'skin',
  'videoplaylists',
  'musicplaylists',
];
/** Kodi's folders in which add-ons keep files of their own. */
const PRIVATE_SPECIALS = [
  'temp',
  'subtitles',
  'thumbnails',
  'database',
  'screenshots',
  'recordings',
  'cdrips',
];

export function viewOf(addon: Addon, { core: { home }, files, library, store }: ViewNeeds): View {
  const shared = (name: string) => files.translate(`special://${name}`).replace(/\/$/, '');
  const [data, cache] = [dataFolder(home, addon.id), cacheFolder(home, addon.id)];
  const seesOthers = addon.permissions.has('addon-data');
  const logs = logFolder(home, seesOthers ? undefined : addon.id);
  const code = [addon, ...store.dependenciesOf(addon)].map(({ folder }) => folder).filter(Boolean);
  const ownFolder = (name: string) => join(name === 'database' ? data : cache, name);
  return {
    code,
    readable: [...code, shared('skin'), logs, ...(seesOthers ? [allDataFolder(home)] : [])],
    writable: [data, cache],
    media: [...library.sources.all.peek().map(({ path }) => path), join(home.userdata, 'playlists')],
    special: Object.fromEntries([
      ...SHARED_SPECIALS.map((name) => [name, shared(name)] as const),
      ...PRIVATE_SPECIALS.map((name) => [name, ownFolder(name)] as const),
      ...['xbmc', 'xbmcbin', 'xbmcbinaddons'].map((name) => [name, bundled('addons')] as const),
      ['logpath', logs],
    ]),
  };
}
