import type { MediaItem } from '../items/media-item.js';
import type { Page, View } from './collection.js';

export const EVERYTHING = { start: 0, end: 2 ** 31 - 1 };

/** Keeps a slip such as playing the whole library by genre from filling the memory. */
const MOST_FILES = 50_000;

/** The order in which what a folder holds is played, where that is not the order in which it is listed. */
function playingOrder({ entry }: MediaItem): View {
  if (entry?.type === 'set' || entry?.type === 'artist') return { sort: 'year' };
  return {};
}

/** The playable items under a folder of the library, each once. Specials come after a show's seasons. */
export async function filesIn(
  folder: MediaItem,
  list: (path: string, view: View) => Promise<Page>,
): Promise<MediaItem[]> {
  const found = new Map<string, MediaItem>();
  async function visit(parent: MediaItem): Promise<void> {
    const { items } = await list(parent.path, playingOrder(parent));
    const isSpecials = ({ entry, details }: MediaItem) => entry?.type === 'season' && details?.season === 0;
    for (const item of [...items.filter((item) => !isSpecials(item)), ...items.filter(isSpecials)]) {
      if (found.size >= MOST_FILES) return;
      if (item.kind === 'folder') await visit(item);
      // Episodes that share a file are played together.
      else if (!found.has(item.path)) found.set(item.path, item);
    }
  }
  await visit(folder);
  return [...found.values()];
}
