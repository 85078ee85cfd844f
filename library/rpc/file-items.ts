// How the Files namespace sees files. Like Kodi's, it reads neither tags nor art for what is not in the library.
import type { Core } from '../../system/core.js';
import { InputError } from '../../system/logging/errors.js';
import { RpcError } from '../../system/rpc/errors.js';
import { withDefault, type Infer } from '../../system/rpc/schema.js';
import { mapWithin } from '../../system/workers/patience.js';
import type { Browser } from '../browsing/browser.js';
import { addEntries } from '../browsing/library-items.js';
import type { Catalogue } from '../catalogue/catalogue.js';
import { isSmartPlaylist, schemeOf } from '../catalogue/library-paths.js';
import type { WatchStates } from '../history/watch-states.js';
import type { MediaItem } from '../items/media-item.js';
import { extensionOf, fileNameOf } from '../items/paths.js';
import type { Sources } from '../library.js';
import type { OffersSlot } from '../offers.js';
import { titled } from './describe.js';
import type { DescribedItem } from './item-fields.js';
import { FILE_VALUES, SONG_VALUES, valuesOf, VIDEO_VALUES } from './item-values.js';
import { FilesMedia } from './media.js';
import { describeOffer } from './offer-values.js';

export interface FilesParts {
  core: Core;
  catalogue: Catalogue;
  sources: Sources;
  states: WatchStates;
  browser: Browser;
  offers: OffersSlot;
}

export const OptionalMedia = withDefault(FilesMedia, 'files');

const PLAYLISTS_MS = 5000;

/** A path that lies outside the sources gets the same answer as one that does not exist. */
export async function withinSources<T>(parts: FilesParts, path: string, read: () => Promise<T>): Promise<T> {
  try {
    if (await parts.sources.contains(path)) return await read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    parts.core.log.warn(error.message);
  }
  throw new RpcError('invalidParams');
}

/** Kodi presents an m3u or pls file as a folder when it has more than one entry. */
async function opensAsFolder(parts: FilesParts, { path, kind }: MediaItem): Promise<boolean> {
  if (isSmartPlaylist(path)) return true;
  if (kind !== 'playlist' || !['m3u', 'pls'].includes(extensionOf(path))) return false;
  return (await parts.sources.contains(path)) && (await parts.browser.playlistEntries(path)).length > 1;
}

/** Kodi looks in the library of the media that was asked for, and only for files. */
async function withEntries({ catalogue }: FilesParts, items: MediaItem[], kind: MediaItem['kind']) {
  const wanted = items.filter((item) => item.kind === kind);
  const found = await addEntries(catalogue, wanted);
  const known = new Map(wanted.map((item, index) => [item, found[index]]));
  return items.map((item) => titled(known.get(item) ?? item));
}

/** Outside the library, labels are whole file names whatever the viewer's settings. */
export async function asFileItems(
  parts: FilesParts,
  found: MediaItem[],
  media: Infer<typeof FilesMedia>,
): Promise<MediaItem[]> {
  const playlists = found.filter(({ kind }) => kind === 'playlist');
  const opens = await mapWithin(PLAYLISTS_MS, playlists, (item) => opensAsFolder(parts, item));
  const folders = new Set(playlists.filter((_, index) => opens[index]));
  const items = found.map((item): MediaItem => {
    const kind = folders.has(item) ? 'folder' : item.kind === 'picture' ? 'other' : item.kind;
    return { ...item, kind, label: isSmartPlaylist(item.path) ? item.label : fileNameOf(item.path) };
  });
  if (media === 'video') return withEntries(parts, await parts.states.addTo(items), 'video');
  return media === 'music' ? withEntries(parts, items, 'audio') : items;
}

export function describeFile(item: MediaItem, properties: readonly string[]): DescribedItem {
  if (item.offer) return describeOffer(item, item.offer, properties, 'listed');
  const isSong = item.kind === 'audio' && item.tags !== undefined;
  const isVideo = (item.watched ?? item.tags) !== undefined || schemeOf(item.path) === 'videodb';
  const known = isSong || schemeOf(item.path) === 'musicdb' ? [SONG_VALUES] : isVideo ? [VIDEO_VALUES] : [];
  return {
    ...valuesOf(item, properties, [...known, FILE_VALUES]),
    label: item.label,
    type: isSong ? 'song' : 'unknown',
  };
}
