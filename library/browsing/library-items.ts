// What the scanned library adds to browsing.
import { parentPath } from '../../system/files/paths.js';
import { withSlash } from '../../system/files/names.js';
import { InputError } from '../../system/logging/errors.js';
import type { Catalogue } from '../catalogue/catalogue.js';
import type { EntryType, MediaItem } from '../items/media-item.js';
import { canonicalPath } from '../items/paths.js';

const FIRST = { start: 0, end: 1 };

const FILE_TYPES = new Map<string, EntryType>([
  ['movies', 'movie'],
  ['episodes', 'episode'],
  ['musicvideos', 'musicvideo'],
  ['songs', 'song'],
]);

/** The file stays what it is, and gains what the library knows of it. */
export function withEntry(file: MediaItem, { entry, details, tags, art, watched }: MediaItem): MediaItem {
  return { ...file, entry, details, art, tags: { ...file.tags, ...tags }, watched: watched ?? file.watched };
}

export async function addEntries(catalogue: Catalogue, items: MediaItem[]): Promise<MediaItem[]> {
  const candidates = items.filter(({ kind }) => kind !== 'picture' && kind !== 'other');
  const known = await catalogue.identify(candidates.map(({ path }) => canonicalPath(path)));
  if (known.size === 0) return items;
  return items.map((item) => {
    const found = known.get(canonicalPath(item.path));
    return found ? withEntry(item, found) : item;
  });
}

/** A folder of the library, or a file by its id, as in `videodb://movies/titles/7` and `musicdb://songs/7.mp3`. */
export async function itemInLibrary(catalogue: Catalogue, path: string): Promise<MediaItem> {
  const [place = ''] = path.split('?');
  const id = /\/(\d+)(\.\w+)?$/.exec(place)?.[1];
  const type = id && FILE_TYPES.get((await catalogue.page(parentPath(place), {}, FIRST)).content);
  if (type) {
    const item = await catalogue.item({ type, id: Number(id) });
    if (!item) throw new InputError(`${path} is not in the library`);
    return item;
  }
  const folder = place === path ? withSlash(path) : path;
  return { path: folder, label: (await catalogue.page(folder, {}, FIRST)).name, kind: 'folder', art: {} };
}
