import { plainText } from '../../library/items/facts.js';
import type { MediaItem } from '../../library/items/media-item.js';
import type { Formatted } from '../../system/info/registry.js';
import type { ListItem } from '../controls/list-item.js';

/** An add-on's text. Its formatting tags count, and nothing else in it is read. */
export const formatted = (markup: string): string | Formatted =>
  markup.includes('[') ? { markup, text: plainText(markup) } : markup;

/** How an add-on's item looks in a list. */
export function offeredLook(
  { art, offer }: MediaItem,
  { label, label2 }: { label: string; label2: string },
): Pick<ListItem, 'label' | 'label2' | 'properties' | 'art'> {
  return { label: formatted(label), label2: formatted(label2), properties: offer?.properties, art };
}
