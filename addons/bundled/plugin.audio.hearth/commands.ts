// The actions that change something. Those that are given an address ask nothing, so that automation can call them.
import { addon, box, dialogs, log, type Item } from 'hearth-tv/sdk';
import { load, loadEach, removeCopy, saveCopy } from './cache.js';
import { download, type Download } from './download.js';
import { keyOf, typedAddress } from './formats/addresses.js';
import type { Outline } from './formats/content.js';
import { subscriptionItem } from './items.js';
import {
  addSubscriptions,
  allSubscriptions,
  changeSubscription,
  findSubscription,
  nameOf,
  removeSubscription,
  subscriptionFor,
  type Subscription,
} from './subscriptions.js';
import { explain, Problem, say } from './texts.js';

const FILE_TYPES = ['.opml', '.xml', '.rss', '.m3u', '.m3u8', '.pls'];

async function showChanges(): Promise<void> {
  const open = await box.label('Container.FolderPath');
  // Automation can open these two actions as folders, and a refresh would run them again.
  const isListing = open.startsWith(`plugin://${addon.id}/`) && !/action=(un)?subscribe/.test(open);
  if (isListing) await box.builtin('Container.Refresh');
}

async function updateAll(subscriptions: Subscription[]): Promise<void> {
  let done = 0;
  const heading = await say('fetching');
  const failures = await dialogs.progress(
    heading,
    (progress) => {
      const step = (current: Subscription) =>
        progress.update((100 * ++done) / subscriptions.length, nameOf(current));
      return loadEach(subscriptions, step, { maxAge: 0 });
    },
    { background: true },
  );
  if (failures > 0) await dialogs.notify(heading, await say('notUpdated', failures), { icon: 'warning' });
}

/** They are stored before any is fetched, so that a server which is down today loses nobody a podcast. */
async function addOutline({ feeds, unusable }: Outline): Promise<Subscription[]> {
  const wanted = feeds.map(({ url, title }) => subscriptionFor(url, { kind: 'podcast', title }));
  const added = await addSubscriptions(wanted);
  const counts = await say('imported', added.length, feeds.length - added.length, unusable);
  await dialogs.notify(await say('importFile'), counts);
  await showChanges();
  await updateAll(added);
  return added;
}

/** Resolves to what was not there before. */
async function add(typed: string, name?: string, fromPage = false): Promise<Subscription[]> {
  const url = typedAddress(typed);
  if (!url) throw new Problem('badAddress', typed.trim());
  const fetching = () => download(url) as Promise<Download>;
  const fetched = await dialogs.progress(await say('fetching'), fetching, { background: true });
  const { content } = fetched;
  if (content.kind === 'page') {
    if (fromPage) throw new Problem('webPage');
    return add(content.feed, name, true);
  }
  if (content.kind === 'outline') return addOutline(content);
  const subscription = { ...subscriptionFor(url, content), name };
  if (content.kind !== 'stream') await saveCopy(subscription.id, fetched);
  const added = await addSubscriptions([subscription]);
  await dialogs.notify(await say(added.length > 0 ? 'added' : 'addedAlready'), nameOf(subscription));
  return added;
}

/** Tells the viewer what went wrong, and resolves to whether all went well. */
async function addForViewer(typed: string): Promise<boolean> {
  try {
    await add(typed);
  } catch (error) {
    addon.signal.throwIfAborted();
    if (!(error instanceof Problem)) log.warn(error);
    await dialogs.alert(await say('notAdded'), await explain(error));
    return false;
  }
  await showChanges();
  return true;
}

/** After a mistake the keyboard comes back with what was typed: an address is long work with a remote. */
async function askAndAdd(value = ''): Promise<undefined> {
  const typed = await dialogs.input(await say('address'), { value });
  if (typed?.trim() && !(await addForViewer(typed))) await askAndAdd(typed);
}

/** Given a url, it lists what it has added, which tells a caller that it worked. */
export async function subscribe({ url, name }: { url?: string; name?: string }): Promise<Item[] | undefined> {
  if (url === undefined) return askAndAdd();
  const added = await add(url, name);
  await showChanges();
  return Promise.all(added.map(subscriptionItem));
}

export async function importFile(): Promise<void> {
  const path = await dialogs.pickFile(await say('importFile'), { extensions: FILE_TYPES });
  if (path) await addForViewer(path);
}

async function drop(subscription: Subscription): Promise<void> {
  await removeSubscription(subscription.id);
  await removeCopy(subscription.id);
  await dialogs.notify(await say('removed'), nameOf(subscription));
  await showChanges();
}

export async function unsubscribe({ url }: { url: string }): Promise<Item[]> {
  await drop(await findSubscription(keyOf(typedAddress(url) ?? url)));
  return [];
}

export async function remove({ id }: { id: string }): Promise<void> {
  const subscription = await findSubscription(id);
  const question = await say('confirmRemove', nameOf(subscription));
  if (await dialogs.confirm(await say('remove'), question)) await drop(subscription);
}

/** An empty name brings back its own title. */
export async function rename({ id }: { id: string }): Promise<void> {
  const name = await dialogs.input(await say('name'), { value: nameOf(await findSubscription(id)) });
  if (name === undefined) return;
  await changeSubscription(id, { name: name.trim() || undefined });
  await showChanges();
}

export async function refresh({ id }: { id?: string }): Promise<void> {
  if (id === undefined) {
    await updateAll((await allSubscriptions()).filter(({ kind }) => kind !== 'stream'));
  } else {
    const { trouble } = await load(await findSubscription(id), { maxAge: 0 });
    if (trouble) await dialogs.notify(await say('savedCopy'), await explain(trouble), { icon: 'warning' });
  }
  await showChanges();
}
