import type { MediaItem } from '../../library/items/media-item.js';
import { isPluginUrl } from '../../library/items/paths.js';
import { Declined } from '../../library/offers.js';
import { InputError } from '../../system/logging/errors.js';
import { Refusal } from '../guard/permissions.js';
import type { ItemData } from '../items/item-data.js';
import { toMediaItem } from '../items/to-media-item.js';
import { extensionOf } from '../manifest/manifest.js';
import type { AddonParts } from '../parts.js';
import type { Addon, AddonStore } from '../store/store.js';
import type { Handles } from './handles.js';
import { parsePluginUrl } from './plugin-url.js';
import type { FolderFacts, HandleResult } from './plugins.js';

export const PLUGIN_POINT = 'xbmc.python.pluginsource';

/** Guarding a long folder leaves the main thread to others after each so many items. */
const ITEMS_A_TURN = 2500;

/** Its items have been guarded, and so has `properties.fanart_image`. They lack the box's own watch states. */
export interface PluginFolder extends FolderFacts {
  addon: Addon;
  items: MediaItem[];
}

export function pluginAt(store: AddonStore, url: string): { addon: Addon; entry: string } {
  const addon = store.usable(parsePluginUrl(url).id);
  const entry = extensionOf(addon.manifest, PLUGIN_POINT)?.library;
  if (!entry) throw new InputError(`${addon.manifest.name} is not a plug-in`);
  return { addon, entry };
}

/** Rejects unless the plug-in has given something. */
export async function askPlugin(
  { store }: AddonParts,
  handles: Handles,
  request: { url: string; signal?: AbortSignal; resume?: boolean },
): Promise<HandleResult & { addon: Addon }> {
  const { addon, entry } = pluginAt(store, request.url);
  const result = await handles.invoke(addon, { ...request, entry, kind: 'plugin' });
  if (!result.succeeded || (!result.answered && result.items.length === 0))
    throw new Declined(`${addon.manifest.name} has nothing to give here`);
  return { ...result, addon };
}

/** As in Kodi, a plug-in's own URL is only played if it says so. Any other that is no folder is an action. */
const isAction = ({ isFolder, path, properties }: ItemData): boolean =>
  !isFolder && (path === '' || (isPluginUrl(path) && !/^(true|1)$/i.test(properties.isplayable ?? '')));

/** An item with a path that the add-on may not use is left out, and the guard has told the viewer. */
export async function folderOf(
  { guard }: AddonParts,
  { addon, items: given, folder }: HandleResult & { addon: Addon },
): Promise<PluginFolder> {
  const items: MediaItem[] = [];
  for (const [index, data] of given.entries()) {
    if (index % ITEMS_A_TURN === ITEMS_A_TURN - 1) await new Promise(setImmediate);
    try {
      const item = toMediaItem(data, addon, guard);
      items.push(isAction(data) ? { ...item, kind: 'other' } : item);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  const { fanart_image: image } = folder.properties;
  const fanart = image ? { fanart_image: guard.image(addon, image) } : undefined;
  return { ...folder, properties: { ...folder.properties, ...fanart }, addon, items };
}
