import { parseFeed, parseOpml, type AtomFeed, type Opml, type RssFeed } from 'feedsmith';
import { Problem } from '../texts.js';
import { keyOf, nameFrom, networkAddress } from './addresses.js';
import type { Episode, Outline, Podcast } from './content.js';
import { parseDate } from './dates.js';
import { plainLine, plainText } from './html.js';

const MOST_EPISODES = 2000;
const AUDIO_FILE = /\.(mp3|m4[ab]|aac|og[ga]|opus|flac|wav)$/i;
const VIDEO_FILE = /\.(mp4|m4v|mov|webm|mkv|ogv|m3u8)$/i;
const OTHER_FILE = /\.(jpe?g|png|gif|webp|pdf|html?|zip|torrent)$/i;

interface Attachment {
  url?: string;
  type?: string;
  medium?: string;
  duration?: number;
}

/** What RSS and Atom both say about an entry. */
interface Entry extends Pick<RssFeed.Item<string>, 'itunes' | 'media' | 'dc'> {
  id?: string;
  title?: string;
  summary?: string;
  date?: string;
  attachments: Attachment[];
}

interface Channel extends Pick<RssFeed.Feed<string>, 'itunes' | 'media'> {
  title?: string;
  summary?: string;
  author?: string;
  image?: string;
  entries: Entry[];
}

const fromRss = (feed: RssFeed.Feed<string>): Channel => ({
  ...feed,
  summary: feed.description,
  author: feed.managingEditor?.name,
  image: feed.image?.url,
  entries: (feed.items ?? []).map((item) => ({
    ...item,
    id: item.guid?.value,
    summary: item.description ?? item.content?.encoded,
    date: item.pubDate,
    attachments: item.enclosures ?? [],
  })),
});

const fromAtom = (feed: AtomFeed.Feed<string>): Channel => ({
  ...feed,
  title: feed.title?.value,
  summary: feed.subtitle?.value,
  author: feed.authors?.[0]?.name,
  image: feed.logo ?? feed.icon,
  entries: (feed.entries ?? []).map((entry) => ({
    ...entry,
    title: entry.title?.value,
    summary: entry.summary?.value ?? entry.content?.value,
    date: entry.published ?? entry.updated,
    attachments: (entry.links ?? [])
      .filter(({ rel }) => rel?.toLowerCase() === 'enclosure')
      .map(({ href, type }) => ({ url: href, type })),
  })),
});

/** Feeds often give no type, or a wrong one, so the file's name counts too. */
function mediaOf({ url: given, type = '', medium = '', duration }: Attachment, base: string) {
  const url = networkAddress(given, base);
  if (!url) return [];
  const { pathname } = new URL(url);
  const said = /^(audio|video)\b/.exec(`${type} ${medium}`.trim().toLowerCase())?.[1];
  const isUntyped = !medium && /^$|octet-stream/i.test(type) && !OTHER_FILE.test(pathname);
  if (!said && !isUntyped && !AUDIO_FILE.test(pathname) && !VIDEO_FILE.test(pathname)) return [];
  const isVideo = !AUDIO_FILE.test(pathname) && (said ? said === 'video' : VIDEO_FILE.test(pathname));
  return { url, isVideo, mime: said && type ? type.toLowerCase() : undefined, seconds: duration };
}

/** Apple has retired these tags, and many feeds have no other description. */
const summaryIn = (itunes?: { summary?: string; subtitle?: string }) => itunes?.summary ?? itunes?.subtitle;

function toEpisode(entry: Entry, base: string): Episode | [] {
  const { itunes, media } = entry;
  const groups = [media ?? {}, ...(media?.groups ?? [])];
  const attachments = [...entry.attachments, ...groups.flatMap(({ contents }) => contents ?? [])];
  const [first] = attachments.flatMap((attachment) => mediaOf(attachment, base));
  if (!first) return [];
  const seconds = Math.round(itunes?.duration ?? first.seconds ?? 0);
  const thumbnail = groups.flatMap(({ thumbnails }) => thumbnails ?? [])[0]?.url;
  return {
    ...first,
    key: keyOf(entry.id ?? first.url),
    title: plainLine(entry.title ?? itunes?.title) || nameFrom(new URL(first.url).pathname),
    summary: plainText(entry.summary ?? summaryIn(itunes) ?? media?.description?.value),
    image: networkAddress(itunes?.image ?? thumbnail, base),
    seconds: seconds > 0 ? seconds : undefined,
    published: parseDate(entry.date ?? entry.dc?.dates?.[0]),
  };
}

/** Some feeds give all their episodes one id. */
function withOwnKeys(episodes: Episode[]): Episode[] {
  const counts = new Map<string, number>();
  for (const { key } of episodes) counts.set(key, (counts.get(key) ?? 0) + 1);
  return episodes.map((episode) =>
    counts.get(episode.key) === 1 ? episode : { ...episode, key: keyOf(episode.url) },
  );
}

function parsed<T>(parse: () => T): T {
  try {
    return parse();
  } catch {
    throw new Problem('damaged');
  }
}

export function readFeed(text: string, base: string): Podcast {
  const { format, feed } = parsed(() => parseFeed(text));
  if (format !== 'rss' && format !== 'atom') throw new Problem('unknownFormat');
  const { itunes, media, entries, ...channel } = format === 'rss' ? fromRss(feed) : fromAtom(feed);
  const episodes = withOwnKeys(entries.flatMap((entry) => toEpisode(entry, base)));
  if (episodes.length === 0 && entries.length > 0) throw new Problem('noMedia');
  episodes.sort((a, b) => (b.published ?? 0) - (a.published ?? 0));
  return {
    kind: 'podcast',
    title: plainLine(channel.title),
    summary: plainText(channel.summary ?? summaryIn(itunes)),
    author: plainLine(itunes?.author ?? channel.author),
    image: networkAddress(itunes?.image ?? channel.image ?? media?.thumbnails?.[0]?.url, base),
    episodes: episodes.slice(0, MOST_EPISODES),
  };
}

const flattened = (outlines: Opml.Outline<string>[] = []): Opml.Outline<string>[] =>
  outlines.flatMap((outline) => [outline, ...flattened(outline.outlines)]);

export function readOutline(text: string): Outline {
  const named = flattened(parsed(() => parseOpml(text)).body?.outlines).filter(({ xmlUrl }) => xmlUrl);
  const feeds = named.flatMap(({ xmlUrl, text: label, title }) => {
    const url = networkAddress(xmlUrl);
    return url ? { url, title: plainLine(label ?? title) } : [];
  });
  if (feeds.length === 0) throw new Problem('emptyList');
  return { kind: 'outline', feeds, unusable: named.length - feeds.length };
}
