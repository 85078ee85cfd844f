import type { Item, ItemDetails, Listing, Media } from 'hearth-tv/sdk';
import { plugin } from './actions.js';
import { load } from './cache.js';
import { download } from './download.js';
import { keyOf } from './formats/addresses.js';
import type { Station } from './formats/content.js';
import { described, loadToShow, picture, subscriptionItem, waysToAdd } from './items.js';
import { allSubscriptions, findSubscription, nameOf } from './subscriptions.js';
import { Problem, say } from './texts.js';

const detailsOf = ({ title, image, groups }: Omit<Station, 'url' | 'headers'>): ItemDetails => ({
  label: title,
  thumb: image ?? picture('radio'),
  fanart: picture('fanart'),
  info: { music: { title, genre: groups } },
});

export async function radio(): Promise<Listing> {
  const stations = (await allSubscriptions()).filter(({ kind }) => kind !== 'podcast');
  const items = [...(await Promise.all(stations.map(subscriptionItem))), ...(await waysToAdd())];
  return { items, category: await say('radio'), sortMethods: ['unsorted'], cacheToDisk: false };
}

function countByGroup(stations: Station[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const group of stations.flatMap(({ groups }) => groups))
    counts.set(group, (counts.get(group) ?? 0) + 1);
  return counts;
}

/** A list with several groups has a folder for each, and then the stations that are in none. */
export async function list({ id, group }: { id: string; group?: string }): Promise<Listing> {
  const subscription = await findSubscription(id);
  const content = await loadToShow(subscription);
  if (content.kind !== 'list') throw new Problem('changedKind');
  const counts = countByGroup(content.stations);
  const folders = group === undefined && counts.size > 1 ? [...counts] : [];
  const belongs = ({ groups }: Station) =>
    group === undefined ? folders.length === 0 || groups.length === 0 : groups.includes(group);
  const items: Item[] = [];
  for (const [name, count] of folders) {
    const info = { music: described(await say('stations', count)) };
    const art = { thumb: picture('radio'), fanart: picture('fanart') };
    items.push({ label: name, url: plugin.url('list', { id, group: name }), art, info });
  }
  for (const station of content.stations.filter(belongs)) {
    const url = plugin.url('station', { id, key: keyOf(station.url) });
    items.push({ ...detailsOf(station), url, isPlayable: true });
  }
  return {
    items,
    category: group ?? nameOf(subscription),
    sortMethods: ['unsorted', 'label'],
    cacheToDisk: false,
  };
}

/** Directories of stations often point at each station's own little list, whose first entry is the stream. */
async function streamOf(station: Station): Promise<Station> {
  if (!/\.(pls|m3u)$/i.test(new URL(station.url).pathname)) return station;
  const content = (await download(station.url))?.content;
  return (content?.kind === 'list' && content.stations[0]) || station;
}

export async function playStation({ id, key }: { id: string; key?: string }): Promise<{ play: Media }> {
  const subscription = await findSubscription(id);
  if (subscription.kind === 'stream') {
    return { play: { ...detailsOf({ title: nameOf(subscription), groups: [] }), url: subscription.url } };
  }
  const { content } = await load(subscription, { maxAge: Infinity });
  const station = content.kind === 'list' && content.stations.find(({ url }) => keyOf(url) === key);
  if (!station) throw new Problem('gone');
  const { url, headers } = await streamOf(station);
  return { play: { ...detailsOf(station), url, headers: { ...station.headers, ...headers } } };
}
