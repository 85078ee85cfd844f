// What the folders have in common.
import { join } from 'node:path';
import { addon, dialogs, type Info, type Item } from 'hearth-tv/sdk';
import { plugin } from './actions.js';
import { load, type Loaded } from './cache.js';
import { nameOf, type Subscription } from './subscriptions.js';
import { explain, say, type TextName } from './texts.js';

export const picture = (name: string): string => join(addon.folder, 'resources', `${name}.svg`);

/** Skins look for the description of music under either name. */
export const described = (text?: string): Info => ({ comment: text, plot: text });

export const run = (url: string): string => `RunPlugin(${url})`;

/** An entry of the add-on's own, with a line that says what it is for. */
export async function menuItem(url: string, label: TextName, help: TextName, image: string): Promise<Item> {
  const info = { music: described(await say(help)) };
  return { url, label: await say(label), info, thumb: picture(image), fanart: picture('fanart') };
}

export async function waysToAdd(): Promise<Item[]> {
  const items = [
    await menuItem(plugin.url('subscribe'), 'add', 'addHelp', 'add'),
    await menuItem(plugin.url('importFile'), 'importFile', 'importHelp', 'import'),
  ];
  return items.map((item) => ({ ...item, isFolder: false }));
}

export async function subscriptionItem(subscription: Subscription): Promise<Item> {
  const { id, kind, image, summary } = subscription;
  const entry = async (action: 'refresh' | 'rename' | 'remove') =>
    [await say(action), run(plugin.url(action, { id }))] as const;
  const actions = ['refresh', 'rename', 'remove'] as const;
  return {
    url: plugin.url(kind === 'stream' ? 'station' : kind, { id }),
    isPlayable: kind === 'stream',
    label: nameOf(subscription),
    thumb: image ?? picture(kind === 'podcast' ? 'icon' : 'radio'),
    fanart: picture('fanart'),
    info: { music: described(summary) },
    contextMenu: await Promise.all(actions.slice(kind === 'stream' ? 1 : 0).map(entry)),
  };
}

/** Loads a feed or list for showing, and says so when it is the saved copy. */
export async function loadToShow(subscription: Subscription): Promise<Loaded['content']> {
  const { content, trouble } = await load(subscription);
  if (trouble) await dialogs.notify(await say('savedCopy'), await explain(trouble), { icon: 'warning' });
  return content;
}
