import { given } from '../../library/items/facts.js';
import { kindOf } from '../../library/items/kinds.js';
import type { MediaItem } from '../../library/items/media-item.js';
import { extensionOf, fileNameOf, isUrl, withoutExtension } from '../../library/items/paths.js';
import type { Library } from '../../library/library.js';
import type { Files } from '../../system/files/files.js';
import { pathBytes } from '../../system/files/names.js';
import { InputError } from '../../system/logging/errors.js';
import type { Channel } from '../live/types.js';
import type { Options } from '../mpv/options.js';
import type { PlaybackType } from '../player.js';
import { adaptiveAddress, adaptiveOptions } from './adaptive.js';
import { parseAddress } from './address.js';

/** An item, made ready for mpv. */
export interface Source {
  /** With its tags, art and watch state as they are now. */
  item: MediaItem;
  type: PlaybackType;
  url: string;
  options: Options;
  /** To be called when mpv is done with `url`, or will never get it. */
  release(): void;
}

/** A .strm file stands for the one stream that it names, and is never expanded like a playlist. */
export const isStreamFile = (item: MediaItem): boolean => extensionOf(item.path) === 'strm';

/** A guess from the name. What the file holds decides once it is open. */
export const likelyType = (kind: MediaItem['kind']): PlaybackType => (kind === 'audio' ? 'audio' : 'video');

async function addressesOf(item: MediaItem, library: Library): Promise<string[]> {
  if (item.offer?.stream) return [item.offer.stream];
  if (!isStreamFile(item)) return library.partsOf(item);
  const [first] = await library.list(item.path, 'files');
  if (!first) throw new InputError('it names no stream');
  return [first.path];
}

type Opening = Pick<Source, 'url' | 'options' | 'release'>;

async function openingOf(address: string, files: Files, belongsToAddon = false): Promise<Opening> {
  const loan =
    belongsToAddon || (isUrl(address) && files.reaches(address)) ? await files.lend(address) : undefined;
  const { url, options } = parseAddress(loan?.address ?? address);
  // A proxy that the environment names could not reach our loopback, and would learn the address.
  const direct: Options = loan ? { 'http-proxy': 'none' } : {};
  return { url, options: { ...options, ...direct }, release: () => loan?.release() };
}

/** With its length in bytes before it, a value of an edit list may hold any character. */
const quoted = (text: string): string => `%${pathBytes(text).length}%${text}`;

/** mpv plays an edit list as one file, in which each part begins a chapter. */
async function joined(addresses: string[], files: Files): Promise<Opening> {
  const parts: Opening[] = [];
  const release = () => parts.forEach((part) => part.release());
  try {
    for (const address of addresses) parts.push(await openingOf(address, files));
  } catch (error) {
    release();
    throw error;
  }
  const titles = addresses.map((address) => withoutExtension(fileNameOf(address)));
  const lines = parts.map(({ url }, index) => `${quoted(url)},title=${quoted(titles[index] ?? '')}`);
  return { url: `edl://${lines.join(';')}`, options: parts[0]?.options ?? {}, release };
}

/** What an add-on says of its item comes before what the file says, but not before the library. */
function asItIsNow(queued: MediaItem, found: MediaItem): MediaItem {
  const { label, offer, kind, details } = queued;
  const [under, over] = offer && !found.entry ? [found, queued] : [queued, found];
  // A playlist may know a title and a length that the file or stream does not.
  const tags = (found.tags ?? queued.tags) && { ...under.tags, ...given(over.tags ?? {}) };
  const item = { ...found, label, tags, art: { ...under.art, ...over.art } };
  if (!offer) return item;
  return {
    ...item,
    offer,
    kind,
    details: found.details && found.entry ? found.details : details,
    watched: found.watched ?? queued.watched,
  };
}

/** The channel's own address reaches mpv and nothing else. */
export async function channelSource(
  item: MediaItem,
  { address, radio }: Channel,
  files: Files,
): Promise<Source> {
  const opening = await openingOf(address, files);
  const tracks = { aid: 'auto', sid: 'no', vid: radio ? 'no' : 'auto' };
  // By itself mpv connects again only to what it can seek in.
  const options = { ...opening.options, ...tracks, 'stream-lavf-o': 'reconnect_streamed=1' };
  return { ...opening, item, type: radio ? 'audio' : 'video', options };
}

export async function findSource(queued: MediaItem, library: Library, files: Files): Promise<Source> {
  const item = asItIsNow(queued, await library.item(queued.path));
  const addresses = await addressesOf(item, library);
  const [address = item.path] = addresses;
  const properties = item.offer?.properties;
  // An add-on's file may be a link, a list or a manifest. Over the relay it cannot lead mpv to other files.
  const rules = library.offers.current.rulesFor(address);
  const opening = await (addresses.length > 1
    ? joined(addresses, files)
    : openingOf(adaptiveAddress(address, properties), files, rules !== undefined));
  // Sound in a video container, or a stream without an extension, counts as video until it is open.
  const type = likelyType(item.offer && item.kind === 'audio' ? 'audio' : kindOf(address));
  const trackOptions = { aid: 'auto', sid: 'no', vid: type === 'video' ? 'auto' : 'no' };
  const offered = {
    ...adaptiveOptions(properties),
    ...(rules?.network === false && { 'access-references': false }),
  };
  return { ...opening, item, type, options: { ...opening.options, ...offered, ...trackOptions } };
}
