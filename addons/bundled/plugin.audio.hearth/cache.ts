// What each feed and list held when it was last fetched. A file's time is when its server was last asked.
import { mkdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { addon, log, settings } from 'hearth-tv/sdk';
import { download, type Download } from './download.js';
import type { Podcast, StationList } from './formats/content.js';
import { changeSubscription, subscriptionFor, type Subscription } from './subscriptions.js';
import { explain, Problem } from './texts.js';

const FORMAT_VERSION = 1;
const FETCHES_AT_ONCE = 4;

export interface Loaded {
  content: Podcast | StationList;
  /** Why this is the saved copy, when the server should have been asked. */
  trouble?: unknown;
}

interface LoadOptions {
  /** In minutes. The setting, unless given. */
  maxAge?: number;
  cancel?: AbortSignal;
}

const pathOf = (id: string): string => join(addon.dataFolder, 'cache', `${id}.json`);

async function readCopy(id: string): Promise<(Download & Loaded & { minutes: number }) | undefined> {
  try {
    const copy = JSON.parse(await readFile(pathOf(id), 'utf8')) as Download & Loaded & { version: number };
    const minutes = Math.abs(Date.now() - (await stat(pathOf(id))).mtimeMs) / 60_000;
    return copy.version === FORMAT_VERSION ? { ...copy, minutes } : undefined;
  } catch {
    return undefined;
  }
}

export async function saveCopy(id: string, fetched: Download): Promise<void> {
  const draft = `${pathOf(id)}.${process.pid}`;
  try {
    await mkdir(dirname(draft), { recursive: true });
    await writeFile(draft, JSON.stringify({ version: FORMAT_VERSION, ...fetched }));
    await rename(draft, pathOf(id));
  } catch (error) {
    log.warn('A copy could not be saved:', await explain(error));
  }
}

export const removeCopy = (id: string): Promise<void> => rm(pathOf(id), { force: true });

async function accept(subscription: Subscription, fetched: Download): Promise<Loaded> {
  const { content } = fetched;
  if (content.kind !== 'podcast' && content.kind !== 'list') throw new Problem('changedKind');
  if (content.kind !== subscription.kind) throw new Problem('changedKind');
  await saveCopy(subscription.id, fetched);
  const { title, summary, image } = subscriptionFor(subscription.url, content);
  const before = [subscription.title, subscription.summary, subscription.image];
  if (!isDeepStrictEqual([title, summary, image], before)) {
    await changeSubscription(subscription.id, { title, summary, image });
  }
  return { content };
}

/** Rejects only when there is no saved copy to fall back on. */
export async function load(
  subscription: Subscription,
  { maxAge, cancel }: LoadOptions = {},
): Promise<Loaded> {
  const copy = await readCopy(subscription.id);
  if (copy && copy.minutes < (maxAge ?? (await settings.number('refresh')))) return copy;
  try {
    const fetched = await download(subscription.url, copy?.conditions, cancel);
    if (fetched) return await accept(subscription, fetched);
    await utimes(pathOf(subscription.id), new Date(), new Date());
    return copy as Loaded;
  } catch (trouble) {
    if (!copy || addon.signal.aborted) throw trouble;
    return { content: copy.content, trouble };
  }
}

/** Loads a few at a time, and hands on each as it comes. Resolves to the number that could not be updated. */
export async function loadEach(
  subscriptions: Subscription[],
  take: (subscription: Subscription, content?: Loaded['content']) => void,
  options?: LoadOptions,
): Promise<number> {
  const queue = subscriptions.values();
  let failures = 0;
  const work = async () => {
    for (const subscription of queue) {
      const loaded: Partial<Loaded> = await load(subscription, options).catch((trouble: unknown) => ({
        trouble,
      }));
      addon.signal.throwIfAborted();
      if (loaded.trouble) failures++;
      take(subscription, loaded.content);
    }
  };
  await Promise.all(Array.from({ length: FETCHES_AT_ONCE }, work));
  return failures;
}
