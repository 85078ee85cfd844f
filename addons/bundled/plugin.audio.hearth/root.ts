import type { Item, Listing } from 'hearth-tv/sdk';
import { plugin } from './actions.js';
import { menuItem, subscriptionItem, waysToAdd } from './items.js';
import { allSubscriptions } from './subscriptions.js';

async function* items(): AsyncGenerator<Item> {
  const all = await allSubscriptions();
  const podcasts = all.filter(({ kind }) => kind === 'podcast');
  if (podcasts.length > 0) yield menuItem(plugin.url('latest'), 'latest', 'latestHelp', 'latest');
  if (podcasts.length < all.length) yield menuItem(plugin.url('radio'), 'radio', 'radioHelp', 'radio');
  for (const podcast of podcasts) yield subscriptionItem(podcast);
  yield* await waysToAdd();
}

export const root = (): Listing => ({ items: items(), sortMethods: ['unsorted'], cacheToDisk: false });
