import type { MediaItem } from '../../library/items/media-item.js';
import { fileNameOf, withoutExtension } from '../../library/items/paths.js';

/** What to call an item in large letters: its tagged title, or its name without the extension. */
export function titleOf({ tags, kind, label, path }: MediaItem): string {
  return tags?.title ?? (kind !== 'folder' && label === fileNameOf(path) ? withoutExtension(label) : label);
}
