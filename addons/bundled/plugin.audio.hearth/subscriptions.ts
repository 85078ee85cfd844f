import { openStore } from 'hearth-tv/sdk';
import { keyOf, nameFrom } from './formats/addresses.js';
import type { Podcast, StationList, Stream } from './formats/content.js';
import { Problem } from './texts.js';

export type Followed = Podcast | StationList | Stream;

export interface Subscription {
  /** Stands for the address in plug-in URLs, because that of a private feed holds a secret. */
  id: string;
  url: string;
  kind: Followed['kind'];
  /** As it calls itself. */
  title: string;
  /** As the viewer calls it. */
  name?: string;
  summary?: string;
  image?: string;
}

const store = openStore<Subscription[]>('subscriptions', []);

export const nameOf = ({ name, title, url }: Subscription): string => name || title || nameFrom(url);

export function subscriptionFor(
  url: string,
  content: Pick<Followed, 'kind' | 'title'> & Partial<Omit<Podcast, 'kind'>>,
): Subscription {
  const { kind, title, summary, image } = content;
  return { id: keyOf(url), url, kind, title, summary, image };
}

export async function allSubscriptions(): Promise<Subscription[]> {
  return (await store.read()).sort((a, b) =>
    nameOf(a).localeCompare(nameOf(b), undefined, { numeric: true }),
  );
}

export async function findSubscription(id: string): Promise<Subscription> {
  const found = (await store.read()).find((subscription) => subscription.id === id);
  if (!found) throw new Problem('gone');
  return found;
}

/** Resolves to those that were new. */
export async function addSubscriptions(wanted: Subscription[]): Promise<Subscription[]> {
  const added: Subscription[] = [];
  await store.update((all) => {
    const known = new Set(all.map(({ id }) => id));
    for (const subscription of wanted) {
      if (!known.has(subscription.id)) added.push(subscription);
      known.add(subscription.id);
    }
    return [...all, ...added];
  });
  return added;
}

export async function changeSubscription(id: string, change: Partial<Subscription>): Promise<void> {
  await store.update((all) => all.map((old) => (old.id === id ? { ...old, ...change } : old)));
}

export async function removeSubscription(id: string): Promise<void> {
  await store.update((all) => all.filter((old) => old.id !== id));
}
