import {
  dialogs,
  format,
  settings,
  type Item,
  type ItemDetails,
  type Listing,
  type Media,
} from 'hearth-tv/sdk';
import { plugin } from './actions.js';
import { load, loadEach } from './cache.js';
import { isWeb } from './formats/addresses.js';
import type { Episode, Podcast } from './formats/content.js';
import { loadToShow, menuItem, picture, run } from './items.js';
import { allSubscriptions, findSubscription, nameOf, type Subscription } from './subscriptions.js';
import { Problem, say } from './texts.js';

const LATEST_COUNT = 50;

interface EpisodeParams {
  id: string;
  key: string;
}

const dayOf = (date: Date): string =>
  format('%d-%02d-%02d', date.getFullYear(), date.getMonth() + 1, date.getDate());

const notesOf = ({ published, summary }: Episode): string =>
  [published && dayOf(new Date(published)), summary].filter(Boolean).join(' · ');

function detailsOf(episode: Episode, podcast: Podcast, subscription: Subscription): ItemDetails {
  const { title, summary, seconds: duration, mime } = episode;
  const show = nameOf({ ...subscription, title: podcast.title });
  const date = episode.published === undefined ? undefined : new Date(episode.published);
  const facts = { title, duration, year: date?.getFullYear(), plot: notesOf(episode) };
  return {
    label: title,
    thumb: episode.image ?? podcast.image ?? picture('icon'),
    fanart: picture('fanart'),
    date,
    mime,
    info: episode.isVideo
      ? { video: { ...facts, aired: date && dayOf(date), tvshowtitle: show } }
      : { music: { ...facts, comment: summary, album: show, artist: podcast.author || show } },
  };
}

async function toItem(episode: Episode, podcast: Podcast, subscription: Subscription): Promise<Item> {
  const params = { id: subscription.id, key: episode.key };
  return {
    ...detailsOf(episode, podcast, subscription),
    url: plugin.url('episode', params),
    isPlayable: true,
    contextMenu: episode.summary ? [[await say('notes'), run(plugin.url('notes', params))]] : [],
  };
}

async function toListing(items: Item[], category: string, id?: string): Promise<Listing> {
  if (items.length === 0) {
    const hint = await menuItem(plugin.url('refresh', { id }), 'noEpisodes', 'noEpisodesHelp', 'latest');
    items.push({ ...hint, isFolder: false });
  }
  return { items, category, sortMethods: ['unsorted', 'date', 'title', 'duration'], cacheToDisk: false };
}

export async function podcast({ id }: { id: string }): Promise<Listing> {
  const subscription = await findSubscription(id);
  const content = await loadToShow(subscription);
  if (content.kind !== 'podcast') throw new Problem('changedKind');
  const items = content.episodes.map((episode) => toItem(episode, content, subscription));
  return toListing(await Promise.all(items), nameOf(subscription), id);
}

export async function latest(): Promise<Listing> {
  const podcasts = (await allSubscriptions()).filter(({ kind }) => kind === 'podcast');
  const found: Promise<Item>[] = [];
  // One wait for all of them, or each dead server would add its own.
  const timeout = AbortSignal.timeout((await settings.number('timeout')) * 1000);
  const failures = await loadEach(
    podcasts,
    (subscription, content) => {
      if (content?.kind !== 'podcast') return;
      const newest = content.episodes.slice(0, LATEST_COUNT);
      found.push(...newest.map((episode) => toItem(episode, content, subscription)));
    },
    { cancel: timeout },
  );
  const heading = await say('latest');
  if (failures > 0) await dialogs.notify(heading, await say('notUpdated', failures), { icon: 'warning' });
  const items = (await Promise.all(found)).sort((a, b) => Number(b.date ?? 0) - Number(a.date ?? 0));
  return toListing(items.slice(0, LATEST_COUNT), heading);
}

/** A private feed's login goes to its own server only. In a header it would follow a redirect to another. */
function withLogin(address: string, feed: string): string {
  if (!isWeb(feed)) return address;
  const [url, { origin, username, password }] = [new URL(address), new URL(feed)];
  return username && url.origin === origin ? Object.assign(url, { username, password }).href : address;
}

async function findEpisode({ id, key }: EpisodeParams): Promise<[Episode, Podcast, Subscription]> {
  const subscription = await findSubscription(id);
  const { content } = await load(subscription, { maxAge: Infinity });
  const episode = content.kind === 'podcast' && content.episodes.find((candidate) => candidate.key === key);
  if (!episode) throw new Problem('gone');
  return [episode, content, subscription];
}

export async function playEpisode(params: EpisodeParams): Promise<{ play: Media }> {
  const [episode, content, subscription] = await findEpisode(params);
  const url = withLogin(episode.url, subscription.url);
  return { play: { ...detailsOf(episode, content, subscription), url } };
}

export async function notes(params: EpisodeParams): Promise<void> {
  const [episode] = await findEpisode(params);
  await dialogs.text(episode.title, notesOf(episode));
}
