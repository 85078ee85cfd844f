import { addon, log, wait } from './addon.js';
import { box } from './box.js';
import { checkFields, itemToData, mediaToData } from './items.js';
import { link } from './link.js';
import { readParams, writeParams } from './params.js';
import { SORT_METHODS } from './sort-methods.js';
import type { Media } from './types/items.js';
import type * as Api from './types/plugin.js';

const ROOT = 'root';
const BATCH_SIZE = 100;
/** The pauses between looks at whether the folder has come on screen. */
const VIEW_PAUSES_MS = [20, 50, 100, 200, 400, 800, 1600];

const LISTING_FIELDS: Record<keyof Api.Listing, true> = {
  cacheToDisk: true,
  category: true,
  content: true,
  items: true,
  sortMethods: true,
  succeeded: true,
  updateListing: true,
  viewMode: true,
};

const ownUrl = (): string => `${link.start.argv[0] ?? ''}${link.start.argv[2] ?? ''}`;

/** A folder that was listed for a remote or a widget never comes on screen, and must not change the view there. */
async function chooseView(id: number): Promise<void> {
  for (const pause of VIEW_PAUSES_MS) {
    if (!(await wait(pause))) return;
    const shown = await box.label('Container.FolderPath');
    if (shown.replace(/\/$/, '') === ownUrl().replace(/\/$/, ''))
      return box.builtin('Container.SetViewMode', id);
  }
}

async function sendItems(items: Api.Items): Promise<void> {
  const batch: object[] = [];
  for await (const item of items) {
    link.signal.throwIfAborted();
    // Waiting lets an abort in, and keeps an endless generator from running ahead of the host.
    if (batch.push(itemToData(item)) === BATCH_SIZE)
      await link.call('plugin.addItems', { items: batch.splice(0) });
  }
  await link.call('plugin.addItems', { items: batch });
}

async function sendListing(listing: Api.Listing): Promise<void> {
  checkFields('A listing', listing, LISTING_FIELDS);
  const {
    items,
    content,
    category,
    sortMethods = [],
    succeeded,
    updateListing,
    cacheToDisk,
    viewMode,
  } = listing;
  link.tell('plugin.describe', { content, category });
  for (const given of sortMethods) {
    const { method, ...masks } = typeof given === 'string' ? { method: given } : given;
    if (!Object.hasOwn(SORT_METHODS, method)) throw new TypeError(`"${method}" is no sort method`);
    link.tell('plugin.addSortMethod', { ...masks, method: SORT_METHODS[method] });
  }
  await sendItems(items);
  await link.call('plugin.end', { succeeded, updateListing, cacheToDisc: cacheToDisk });
  if (viewMode !== undefined && succeeded !== false) await chooseView(viewMode);
}

async function answer(action: string, result: unknown): Promise<void> {
  // `RunPlugin` gives the handle -1.
  if (!(Number(link.start.argv[1]) >= 0)) {
    if (result) log.warn(`The action "${action}" was run as a command, so its result is not used`);
    return;
  }
  if (result === undefined) return link.call('plugin.end', { succeeded: false });
  if (result && typeof result === 'object') {
    if (Symbol.iterator in result || Symbol.asyncIterator in result)
      return sendListing({ items: result as Api.Items });
    if ('items' in result) return sendListing(result as Api.Listing);
    if ('play' in result) return link.call('plugin.resolve', { item: mediaToData(result.play as Media) });
  }
  throw new TypeError(`The action "${action}" must return items, { items }, { play } or nothing`);
}

export const definePlugin: typeof Api.definePlugin = (actions) => {
  function typesOf(action: string): Api.ParamTypes {
    const types = Object.hasOwn(actions, action) && actions[action];
    if (!types) throw new Error(`There is no action "${action}"`);
    return types;
  }

  return {
    url(action, ...[values = {}]) {
      const named: [string, string][] = action === ROOT ? [] : [['action', action]];
      const query = String(new URLSearchParams([...named, ...writeParams(typesOf(action), values)]));
      return `plugin://${addon.id}/${query && `?${query}`}`;
    },
    async run(handlers) {
      const query = new URLSearchParams(link.start.argv[2]);
      const action = query.get('action') ?? ROOT;
      const params = readParams(typesOf(action), query);
      if (!Object.hasOwn(handlers, action)) throw new TypeError(`The action "${action}" has no handler`);
      await answer(action, await handlers[action as typeof ROOT](params as never));
    },
  };
};
