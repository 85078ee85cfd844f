// How the Files namespace sees files. Like Kodi's, it reads neither tags nor art for what is not in the library.
import type { Core } from '../../system/core.js';
import { InputError } from '../../system/logging/errors.js';
import { RpcError } from '../../system/rpc/errors.js';
import { withDefault, type Infer } from '../../system/rpc/schema.js';
import { mapWithin } from '../../system/workers/patience.js';
import type { Browser } from '../browsing/browser.js';
import type { WatchStates } from '../history/watch-states.js';
import type { MediaItem } from '../items/media-item.js';
import { extensionOf, fileNameOf } from '../items/paths.js';
import type { Sources } from '../library.js';
import type { DescribedItem } from './item-fields.js';
import { FILE_VALUES, SONG_VALUES, valuesOf, VIDEO_VALUES } from './item-values.js';
import { FilesMedia } from './media.js';

export interface FilesParts {
  core: Core;
  sources: Sources;
  states: WatchStates;
  browser: Browser;
}

export const OptionalMedia = withDefault(FilesMedia, 'files');

const PLAYLISTS_MS = 5000;

/** A path that lies outside the sources gets the same answer as one that does not exist. */
export async function withinSources<T>(
  { core, sources }: FilesParts,
  path: string,
  read: () => Promise<T>,
): Promise<T> {
  try {
    if (await sources.contains(path)) return await read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    core.log.warn(error.message);
  }
  throw new RpcError('invalidParams');
}

/** Kodi presents an m3u or pls file as a folder when it has more than one entry. */
async function opensAsFolder({ browser, sources }: FilesParts, { path, kind }: MediaItem): Promise<boolean> {
  if (kind !== 'playlist' || !['m3u', 'pls'].includes(extensionOf(path))) return false;
  return (await sources.contains(path)) && (await browser.playlistEntries(path)).length > 1;
}

/** Labels are whole file names, whatever the viewer's settings. */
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
    return { ...item, kind, label: fileNameOf(item.path) };
  });
  return media === 'video' ? parts.states.addTo(items) : items;
}

export function describeFile(item: MediaItem, properties: readonly string[]): DescribedItem {
  const isSong = item.kind === 'audio' && item.tags !== undefined;
  const known = isSong ? [SONG_VALUES] : item.watched || item.tags ? [VIDEO_VALUES] : [];
  return {
    ...valuesOf(item, properties, [...known, FILE_VALUES]),
    label: item.label,
    type: isSong ? 'song' : 'unknown',
  };
}
