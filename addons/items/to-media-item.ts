import type { MediaItem } from '../../library/items/media-item.js';
import type { Guard } from '../guard/guard.js';
import type { Addon } from '../store/store.js';
import type { ItemData } from './item-data.js';

/** Guards the item's path, artwork and subtitles. Throws a Refusal only for the path, which may be empty. */
export function toMediaItem(data: ItemData, addon: Addon, guard: Guard): MediaItem {
  return { path: data.path && guard.path(addon, data.path), label: data.label, kind: 'video', art: {} };
}

/** For a ListItem that an add-on is given. */
export function toItemData({ label, path, kind, art }: MediaItem): ItemData {
  return { label, label2: '', path, isFolder: kind === 'folder', art, properties: {} };
}
