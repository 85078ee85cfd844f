import type { Guard } from '../../../addons/guard/guard.js';
import type { ItemData } from '../../../addons/items/item-data.js';
import { guarded, offeredItem } from '../../../addons/items/to-media-item.js';
import type { Addon } from '../../../addons/store/store.js';
import type { ListItem } from '../../controls/list-item.js';
import { offeredLook } from '../../media/offered-look.js';

/**
 * An add-on's item for a dialog or for a window of its own: labels, properties, guarded artwork and infos. Its path
 * is only text here, and has not been guarded.
 */
export function toListItem(data: ItemData, addon: Addon, guard: Guard): ListItem {
  const media = { ...offeredItem(guarded({ ...data, path: '' }, addon, guard), addon), path: data.path };
  return { ...offeredLook(media, data), icon: media.art.icon ?? '', media, selected: data.selected };
}
