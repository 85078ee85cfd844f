import { boolean, named, object, oneOf, withDefault, type Infer } from '../../system/rpc/schema.js';
import { factInteger, factText, factTime } from '../items/facts.js';
import type { Details, MediaItem } from '../items/media-item.js';
import { sortNaturally, withoutSortToken } from '../items/natural-order.js';
import { fileNameOf } from '../items/paths.js';

/** What an item is sorted by, most important first. `name` drops an article if the client asked for that. */
type Key = (item: MediaItem, name: (text?: string) => string) => (string | number | undefined)[];

interface Rule {
  key: Key;
  mixesFolders?: true;
}

const foldersFirst = (key: Key): Rule => ({ key });
const mixed = (key: Key): Rule => ({ key, mixesFolders: true });

// A method that goes by something that an item does not carry leaves what Kodi breaks its ties with:
// the label, or else the order as it is.
const byLabel = foldersFirst(({ label }, name) => [name(label)]);
const unchanged = mixed(() => []);

const thenLabel = (value: (details: Details) => string | number | undefined): Rule =>
  foldersFirst(({ details = {}, label }, name) => [value(details) ?? 0, name(label)]);

const RULES = {
  none: unchanged,
  label: byLabel,
  date: foldersFirst(({ modified = 0, label }, name) => [Math.floor(modified / 1000), name(label)]),
  size: foldersFirst(({ size = 0 }) => [size]),
  file: mixed(({ path }) => [fileNameOf(path), 0]),
  path: foldersFirst(({ path }) => [path, 0]),
  drivetype: byLabel,
  title: foldersFirst(({ tags }, name) => [name(tags?.title)]),
  track: foldersFirst(({ tags }) => [tags?.disc ?? 0, tags?.track ?? 0]),
  time: foldersFirst(({ tags }) => [Math.round(tags?.duration ?? 0)]),
  artist: foldersFirst(({ tags }, name) => [
    name(tags?.artists?.join(' / ')),
    name(tags?.album),
    tags?.disc,
    tags?.track,
  ]),
  album: foldersFirst(({ tags }, name) => [
    name(tags?.album),
    name(tags?.artists?.join(' / ')),
    tags?.disc,
    tags?.track,
  ]),
  albumtype: byLabel,
  genre: foldersFirst(({ tags }, name) => [name(tags?.genres?.join(' / '))]),
  country: foldersFirst(({ details }) => [details?.countries?.join(' / ')]),
  year: mixed(({ tags, label }, name) => [
    tags?.year ?? 0,
    name(tags?.album),
    tags?.disc,
    tags?.track,
    name(label),
  ]),
  rating: mixed(thenLabel(({ rating = 0 }) => Math.round(rating * 1000)).key),
  userrating: thenLabel(({ userRating }) => userRating),
  votes: byLabel,
  top250: byLabel,
  programcount: foldersFirst(({ offer }) => [factInteger((offer?.video ?? offer?.music)?.count)]),
  playlist: unchanged,
  episode: thenLabel(({ season = 0, episode = 0 }) => `${season} ${episode}`),
  season: thenLabel(({ season }) => season),
  totalepisodes: thenLabel(({ held }) => held?.total),
  watchedepisodes: thenLabel(({ held }) => held?.watched),
  tvshowstatus: byLabel,
  tvshowtitle: thenLabel(({ showTitle }) => showTitle),
  sorttitle: mixed(({ tags, offer }, name) => [name(factText(offer?.video?.sorttitle) ?? tags?.title)]),
  productioncode: foldersFirst(({ offer }) => [factText(offer?.video?.code)]),
  mpaa: thenLabel(({ mpaa }) => mpaa),
  studio: foldersFirst(({ details }, name) => [name(details?.studios?.join(' / '))]),
  dateadded: mixed(({ watched, modified, offer }) => [
    offer ? (factTime(offer.video?.dateadded) ?? 0) : watched ? modified : 0,
  ]),
  lastplayed: mixed(({ watched, label }, name) => [watched?.lastPlayed ?? 0, name(label)]),
  playcount: mixed(({ watched, label }, name) => [watched?.playCount ?? 0, name(label)]),
  listeners: foldersFirst(({ offer }) => [factInteger(offer?.music?.listeners)]),
  // Kodi keeps a stream's bit rate where it keeps a file's size.
  bitrate: foldersFirst(({ size = 0 }) => [size]),
  random: foldersFirst(() => [Math.floor(Math.random() * 2 ** 32)]),
  totaldiscs: foldersFirst(({ tags, label }, name) => [tags?.totalDiscs ?? 0, name(label)]),
  originaldate: foldersFirst(({ tags, label }, name) => [tags?.originalDate, name(label)]),
  bpm: foldersFirst(({ tags, label }, name) => [tags?.bpm ?? 0, name(label)]),
  originaltitle: mixed(({ tags, offer }, name) => [
    name(factText(offer?.video?.originaltitle) ?? tags?.title),
  ]),
};

export const SORT_METHODS = Object.keys(RULES) as (keyof typeof RULES)[];

export const Sort = withDefault(
  named(
    'List.Sort',
    object({
      ignorearticle: withDefault(boolean(), false),
      method: withDefault(oneOf(SORT_METHODS), 'none'),
      order: withDefault(oneOf(['ascending', 'descending']), 'ascending'),
      useartistsortname: withDefault(boolean(), false),
    }),
  ),
  { ignorearticle: false, method: 'none', order: 'ascending', useartistsortname: false },
);

/** An add-on can keep an item, such as "Next page", at the top or at the bottom. */
function pinning({ offer }: MediaItem): number {
  const place = offer?.properties.specialsort;
  return place === 'top' ? -1 : Number(place === 'bottom');
}

/** Sorts as a client asked. The viewer's own sort settings play no part, as in Kodi. */
export function sortItems<T extends MediaItem>(
  items: readonly T[],
  sort: Infer<typeof Sort>,
  sortTokens: readonly string[] = [],
): T[] {
  if (sort.method === 'none') return [...items];
  const { key, mixesFolders } = RULES[sort.method];
  const name = (text = '') => (sort.ignorearticle ? withoutSortToken(text, sortTokens) : text);
  const descending = sort.order === 'descending';
  // Of all methods, only this one reverses items that it cannot tell apart.
  const ordered = descending && sort.method === 'dateadded' ? items.toReversed() : items;
  const sorted = sortNaturally(ordered, {
    text: (item) => key(item, name).join(' '),
    first: ({ kind }) => !mixesFolders && kind === 'folder',
    descending,
  });
  return sorted.some(pinning) ? sorted.sort((first, second) => pinning(first) - pinning(second)) : sorted;
}
