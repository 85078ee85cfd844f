// Between the SDK's plain items and the form in which the host takes them.
import { timestamp } from '../../system/locale/format.js';
import type { ItemData } from '../items/item-data.js';
import type { Info, Item, ItemDetails, Media } from './types/items.js';

const FIELDS: Record<keyof Item | keyof Media, true> = {
  art: true,
  cast: true,
  contentLookup: true,
  contextMenu: true,
  date: true,
  fanart: true,
  headers: true,
  icon: true,
  info: true,
  isFolder: true,
  isPlayable: true,
  label: true,
  label2: true,
  listItem: true,
  mime: true,
  offscreen: true,
  onlineDbIds: true,
  properties: true,
  ratings: true,
  streamInfo: true,
  subtitles: true,
  thumb: true,
  url: true,
};

/** An add-on is not type-checked when it runs, and a misspelt field would otherwise do nothing. */
export function checkFields(what: string, given: object, known: object): void {
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(known, name));
  if (unknown === undefined) return;
  const bare = (name: string) => name.replaceAll('_', '').toLowerCase();
  const meant = Object.keys(known).find((name) => bare(name) === bare(unknown));
  throw new TypeError(`${what} has no field "${unknown}"${meant ? `: it is spelt "${meant}"` : ''}`);
}

/** Leaves out what is undefined, or null as in the answers of web services. */
function withLowerKeys<T, U>(
  record: Readonly<Record<string, T | null | undefined>>,
  convert: (value: T) => U,
) {
  const entries = Object.entries(record).flatMap(([key, value]) =>
    value === undefined || value === null ? [] : [[key.toLowerCase(), convert(value)] as const],
  );
  return Object.fromEntries(entries);
}

const facts = (info?: Info) => info && withLowerKeys(info, (value) => value);

export function detailsToData(details: ItemDetails): object {
  checkFields('An item', details, FIELDS);
  const { thumb, icon, fanart, info = {}, streamInfo, ratings, date } = details;
  checkFields('The info of an item', info, { video: true, music: true, pictures: true, game: true });
  return {
    label: details.label,
    label2: details.label2,
    mime: details.mime,
    dateTime: date && timestamp(date.getTime()),
    art: { ...withLowerKeys({ thumb, icon, fanart }, String), ...withLowerKeys(details.art ?? {}, String) },
    properties: withLowerKeys(details.properties ?? {}, String),
    video: facts(info.video),
    music: facts(info.music),
    picture: facts(info.pictures),
    game: facts(info.game),
    streams: streamInfo && withLowerKeys(streamInfo, (streams) => [streams].flat()),
    cast: details.cast,
    ratings:
      ratings && Object.fromEntries(ratings.map(({ type, rating, votes }) => [type, { rating, votes }])),
    defaultRating: ratings?.find((rating) => rating.default)?.type,
    uniqueIds: details.onlineDbIds,
    defaultUniqueId: Object.keys(details.onlineDbIds ?? {})[0],
    subtitles: details.subtitles,
    contextMenu: details.contextMenu?.map(([label, command]) => ({ label, command })),
  };
}

function urlOf({ url, label = '' }: Item | Media): string {
  if (!url) throw new TypeError(`The item "${label}" has no url`);
  return url;
}

export function itemToData(item: Item): object {
  const { isPlayable = false, isFolder = true, listItem: details = item } = item;
  const properties = isPlayable ? { ...details.properties, isplayable: true } : details.properties;
  return {
    ...detailsToData({ ...details, properties }),
    path: urlOf(item),
    isFolder: isFolder && !isPlayable,
  };
}

/** As in Kodi, headers follow the address after a bar. */
export function mediaToData(media: Media): object {
  const headers = Object.entries(media.headers ?? {}).map((pair) => pair.map(encodeURIComponent).join('='));
  const joint = urlOf(media).includes('|') ? '&' : '|';
  return {
    ...detailsToData(media),
    path: headers.length > 0 ? media.url + joint + headers.join('&') : media.url,
  };
}

export function toItem({ path, label, label2, isFolder, art, properties, cast, ...data }: ItemData): Item {
  const info = { video: data.video, music: data.music, pictures: data.picture } as Item['info'];
  return { url: path, label, label2, isFolder, art, properties, cast, info, onlineDbIds: data.uniqueIds };
}
