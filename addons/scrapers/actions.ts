// The library's questions as the actions of Kodi's Python scrapers.
import type { MusicScraper, Sought } from '../../library/music/scan/scraper.js';
import type { Match, Scraper } from '../../library/scanner/scraper.js';
import { InputError } from '../../system/logging/errors.js';
import type { Guard } from '../guard/guard.js';
import type { ItemData } from '../items/item-data.js';
import { allowedPath } from '../items/to-media-item.js';
import type { HandleResult } from '../plugins/plugins.js';
import type { Addon } from '../store/store.js';
import { albumFacts, artistFacts, relevantAlbums } from './music-facts.js';
import { LONGEST_GUIDE, name } from './values.js';
import { listedEpisode, offersOf, uniqueIdsOf, videoRecord, type VideoKind } from './video-record.js';

/** Runs one action. The result comes with the add-on, as it was when it ran. */
export type Act = (
  action: string,
  params: Record<string, string>,
) => Promise<HandleResult & { addon: Addon }>;

const MOST_MATCHES = 100;

async function listed(act: Act, action: string, params: Record<string, string>): Promise<ItemData[]> {
  const { items, succeeded, addon } = await act(action, params);
  // Many scrapers say "not mine" to an NFO file in this way.
  if (!succeeded && action !== 'NfoUrl')
    throw new InputError(`${addon.manifest.name} says that it has failed`);
  return succeeded ? items.filter(({ path }) => path !== '' && path.length <= LONGEST_GUIDE) : [];
}

async function resolved(act: Act, action: string, url: string) {
  const { resolved: item, succeeded, addon } = await act(action, { url });
  if (!succeeded || !item) throw new InputError(`${addon.manifest.name} gave no details`);
  return { item, addon };
}

const matches = (items: ItemData[]): Match[] =>
  items
    .slice(0, MOST_MATCHES)
    .map(({ path, label }) => ({ url: path, title: name(label) ?? name(path) ?? '' }));

const admissions = (guard: Guard, addon: Addon) => ({
  image: (path: string) => guard.image(addon, path),
  path: (path: string) => allowedPath(path, addon, guard) ?? '',
});

export function videoScraper(act: Act, content: Exclude<VideoKind, 'episodes'>, guard: Guard): Scraper {
  const details = async (action: string, url: string, kind: VideoKind) => {
    const { item, addon } = await resolved(act, action, url);
    const record = videoRecord(item, kind, admissions(guard, addon));
    if (Object.keys(record).length === 0) throw new InputError(`${addon.manifest.name} gave no details`);
    return record;
  };
  return {
    find: async (title, year) =>
      matches(await listed(act, 'find', { title, ...(year !== undefined && { year: String(year) }) })),
    async nfoUrl(nfo) {
      const [item] = await listed(act, 'NfoUrl', { nfo });
      return item && { url: item.path, uniqueIds: uniqueIdsOf(item) };
    },
    details: (url) => details('getdetails', url, content),
    episodeList: async (url) =>
      (await listed(act, 'getepisodelist', { url })).flatMap((item) => listedEpisode(item) ?? []),
    episodeDetails: (url) => details('getepisodedetails', url, 'episodes'),
    async artwork(id) {
      // Kodi asks this of shows alone, so other scrapers do not know the action.
      if (content !== 'tvshows') return [];
      const { resolved: item, succeeded, addon } = await act('getartwork', { id });
      return item && succeeded ? offersOf(item, content, admissions(guard, addon).image) : [];
    },
  };
}

export function musicScraper(act: Act, type: Sought['type'], guard: Guard): MusicScraper {
  return {
    async find(sought) {
      const { title, artist = '' } = sought;
      if (type === 'artist') return matches(await listed(act, 'find', { artist: title }));
      return matches(relevantAlbums(await listed(act, 'find', { title, artist }), sought));
    },
    nfoUrl: async (nfo) => (await listed(act, 'NfoUrl', { nfo }))[0]?.path,
    async resolveId(key) {
      const { resolved: item, succeeded } = await act('resolveid', { key });
      return succeeded ? item?.path : undefined;
    },
    async details(url) {
      const { item, addon } = await resolved(act, 'getdetails', url);
      return (type === 'album' ? albumFacts : artistFacts)(item, admissions(guard, addon).image);
    },
  };
}
