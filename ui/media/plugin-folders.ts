import { join } from 'node:path';
import type { PluginFolder } from '../../addons/plugins/plugin-folders.js';
import { plainText } from '../../library/items/facts.js';
import type { MediaItem } from '../../library/items/media-item.js';
import { SORT_METHODS, sortItems } from '../../library/rpc/sort.js';
import type { MediaContext } from './context.js';
import type { Folder, FolderProvider, FolderRequest, Folders } from './folders.js';
import { fillMask } from './label-mask.js';
import { chosenOrder } from './list-options.js';
import { ordersOf } from './plugin-orders.js';

/** Shows `plugin://` folders. */
export class PluginFolders implements FolderProvider {
  constructor(
    private readonly context: MediaContext,
    private readonly folders: Pick<Folders, 'listItems'>,
  ) {}

  async load(path: string, request: FolderRequest): Promise<Folder> {
    const listed = await this.context.addons.plugins.folder(path, request.signal);
    return { ...(await this.arrange(path, listed, request)), replaces: listed.updateListing };
  }

  /** It does not run the plug-in, so a new order or a new watch state costs nothing. */
  private async arrange(path: string, listed: PluginFolder, request: FolderRequest): Promise<Folder> {
    const { core, library, skinSettings } = this.context;
    const { addon, content, category, properties, cacheToDisc } = listed;
    const orders = ordersOf(listed.sortMethods);
    const sorting = { orders, setting: `order.${addon.id}.${content}.${orders[0].sort}`, reversible: true };
    const chosen = chosenOrder(skinSettings, sorting);
    // A skin's list may name an order of its own.
    const asked = SORT_METHODS.find((method) => method === request.view.sort);
    const { sort, descending = false } = asked
      ? { sort: asked, descending: request.view.descending }
      : chosen;
    const { labelMask, label2Mask } = chosen;
    const labels = (item: MediaItem) => ({
      label: fillMask(labelMask, item) || item.offer?.label || item.label,
      label2: fillMask(label2Mask, item) || (item.offer?.label2 ?? ''),
    });
    const stated = await library.withStates(listed.items);
    const found = stated.map((item) => ({ ...item, label: plainText(labels(item).label) }));
    const items = sortItems(sort === 'none' && descending ? found.toReversed() : found, {
      // Unlike `none`, it keeps items at the top or the bottom that ask for it.
      method: sort === 'none' ? 'playlist' : sort,
      order: descending ? 'descending' : 'ascending',
      ignorearticle: core.settings.find('filelists.ignorethewhensorting')?.value === true,
      useartistsortname: false,
    });
    const { fanart, name } = addon.manifest;
    return {
      path,
      name: plainText(name),
      content,
      items: this.folders.listItems(items, { ...request, labels }),
      sorting,
      again: (later) => this.arrange(path, listed, later),
      plugin: {
        id: addon.id,
        category,
        properties,
        fanart: properties.fanart_image || (fanart ? join(addon.folder, fanart) : ''),
        cacheToDisc,
      },
    };
  }
}
