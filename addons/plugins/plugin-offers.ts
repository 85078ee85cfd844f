import { join } from 'node:path';
import type { MediaItem } from '../../library/items/media-item.js';
import { isPluginUrl } from '../../library/items/paths.js';
import type { Offers, Resolution } from '../../library/offers.js';
import { isWithin } from '../../system/files/names.js';
import { normalPath } from '../../system/files/paths.js';
import { cacheFolder, dataFolder } from '../folders.js';
import { allowedPath, offeredItem } from '../items/to-media-item.js';
import { extensionOf } from '../manifest/manifest.js';
import type { AddonParts } from '../parts.js';
import type { Addon } from '../store/store.js';
import type { Handles } from './handles.js';
import { KnownItems } from './known-items.js';
import { definePatience, type Patiently } from './patience.js';
import { askPlugin, folderOf, PLUGIN_POINT, pluginAt, type PluginFolder } from './plugin-folders.js';
import { resolveItem } from './resolve.js';

const SOURCES = /^addons:\/\/sources\/(video|audio|image|executable)\/?$/i;
const SCRIPT_POINT = 'xbmc.python.script';
const BLANK = { label: '', label2: '', isFolder: false, art: {}, properties: {} };

function picturesOf({ folder, manifest: { icon, fanart } }: Addon): Record<string, string> {
  return { ...(icon && { thumb: join(folder, icon) }), ...(fanart && { fanart: join(folder, fanart) }) };
}

/** Plug-ins, as the library, the player and the media windows see them. */
export class PluginOffers implements Offers {
  private readonly known: KnownItems;
  private readonly patiently: Patiently;

  constructor(
    private readonly parts: AddonParts,
    private readonly runs: Handles,
  ) {
    this.known = new KnownItems(parts);
    this.patiently = definePatience(parts.core);
  }

  /** `signal` stops the plug-in, and without one a plug-in that hangs is given up on. */
  async folder(url: string, signal?: AbortSignal): Promise<PluginFolder> {
    const answer = await this.until(url, signal, (stop) =>
      askPlugin(this.parts, this.runs, { url, signal: stop }),
    );
    const folder = await folderOf(this.parts, answer);
    this.known.noteFolder(url, folder.items);
    return folder;
  }

  handles(path: string): boolean {
    return isPluginUrl(path) || SOURCES.test(path);
  }

  async list(path: string): Promise<MediaItem[]> {
    const content = SOURCES.exec(path)?.[1]?.toLowerCase();
    return content ? this.providersOf(content) : (await this.folder(path)).items;
  }

  item(url: string): MediaItem {
    const { addon } = pluginAt(this.parts.store, url);
    return this.known.find(url, addon) ?? offeredItem({ ...BLANK, path: url }, addon);
  }

  resolve(item: MediaItem, request: Parameters<Offers['resolve']>[1]): Promise<Resolution> {
    return this.until(request.url, request.signal, (signal) =>
      resolveItem(this.parts, this.runs, item, { ...request, signal }),
    );
  }

  holdsArt(path: string): boolean {
    const isOwn = (addon: Addon) => Object.values(picturesOf(addon)).includes(path);
    return this.parts.store.all.peek().some(isOwn) || this.known.holdsArt(path);
  }

  rulesFor(file: string): ReturnType<Offers['rulesFor']> {
    const { core, files, guard, store } = this.parts;
    const path = normalPath(files.translate(file));
    if (!path.startsWith('/')) return undefined;
    const foldersOf = ({ id, folder }: Addon) => [
      folder,
      dataFolder(core.home, id),
      cacheFolder(core.home, id),
    ];
    const owner = store.all
      .peek()
      .find((addon) => addon.folder && foldersOf(addon).some((own) => isWithin(own, path)));
    return (
      owner && {
        allows: (other) => allowedPath(other, owner, guard) !== undefined,
        network: owner.permissions.has('network'),
      }
    );
  }

  private async until<T>(
    url: string,
    signal: AbortSignal | undefined,
    work: (stop: AbortSignal) => Promise<T>,
  ) {
    return signal ? work(signal) : this.patiently(pluginAt(this.parts.store, url).addon.manifest.name, work);
  }

  /** As in Kodi, a plug-in that provides several kinds is told which is wanted, and a script is a file. */
  private providersOf(content: string): MediaItem[] {
    return [PLUGIN_POINT, SCRIPT_POINT].flatMap((point) =>
      this.parts.store.extending(point).flatMap((addon) => {
        const isFolder = point === PLUGIN_POINT;
        const provides = extensionOf(addon.manifest, point)?.provides ?? [];
        if (!(provides.length > 0 ? provides : ['executable']).includes(content)) return [];
        const query = provides.length > 1 ? `/?content_type=${content}` : '';
        const path = isFolder ? `plugin://${addon.id}${query}` : `script://${addon.id}`;
        const art = { icon: 'DefaultAddon.png', ...picturesOf(addon) };
        return offeredItem({ ...BLANK, label: addon.manifest.name, path, isFolder, art }, addon);
      }),
    );
  }
}
