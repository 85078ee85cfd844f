import { ItemDataSchema, type ItemData } from '../../../addons/items/item-data.js';
import type { Addon } from '../../../addons/store/store.js';
import { InputError } from '../../../system/logging/errors.js';
import { string, union } from '../../../system/rpc/schema.js';
import type { ListItem } from '../../controls/list-item.js';
import type { AddonContext } from '../context.js';
import { toListItem } from '../items/to-list-item.js';
import { labelOf } from './labels.js';

export const MOST_ITEMS = 50_000;

/** A label alone, or a ListItem. */
export const EntrySchema = union(string(), ItemDataSchema);

export function checkItemCount(count: number): void {
  if (count > MOST_ITEMS) throw new InputError(`a list may have ${MOST_ITEMS} items`);
}

export function itemOf(context: AddonContext, addon: Addon, entry: string | ItemData): ListItem {
  if (typeof entry === 'string') return { label: labelOf(context, addon, entry) };
  const item = toListItem(entry, addon, context.addons.guard);
  const [label, label2] = [entry.label, entry.label2].map((text) => labelOf(context, addon, text));
  return { ...item, label: label ?? '', label2 };
}
