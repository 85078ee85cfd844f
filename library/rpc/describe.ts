import type { Catalogue } from '../catalogue/catalogue.js';
import type { MediaItem } from '../items/media-item.js';
import { CUSTOM_SOURCES, customProperties } from './custom-properties.js';
import type { DescribedItem } from './item-fields.js';
import { FILE_VALUES, SONG_VALUES, valuesOf, type Values } from './item-values.js';

const MUSIC = ['song', 'album', 'artist'];

/** What only the item in hand knows. The library gives the rest. */
const OF_THE_FILE: Values = Object.fromEntries(
  ['mediapath', 'dynpath', 'size', 'lastmodified', 'mimetype'].map((name) => [name, FILE_VALUES[name]]),
);

/** Describes the items that are in the library as it does, and leaves the others to `otherwise`. `custom` adds to `customproperties`. */
export async function describeAll(
  catalogue: Catalogue,
  items: readonly MediaItem[],
  properties: readonly string[],
  otherwise: (item: MediaItem) => DescribedItem,
  custom: Record<string, unknown> = {},
): Promise<DescribedItem[]> {
  const described = await catalogue.describe(items, properties);
  const sources = properties.includes('customproperties')
    ? await catalogue.describe(items, CUSTOM_SOURCES)
    : [];
  return items.map((item, index) => {
    const { entry, label } = item;
    const values = described[index];
    if (!entry || !values) return otherwise(item);
    const type = entry.type === 'set' || entry.type === 'season' ? 'unknown' : entry.type;
    // Kodi has one record for all music, so that an album has a song's properties too, and the other way round.
    const blanks = MUSIC.includes(entry.type) ? valuesOf(item, properties, [SONG_VALUES]) : {};
    const known = sources[index];
    const extras = known && { customproperties: { ...custom, ...customProperties(entry, item, known) } };
    return {
      ...blanks,
      ...values,
      ...extras,
      ...valuesOf(item, properties, [OF_THE_FILE]),
      id: entry.id,
      label,
      type,
    };
  });
}

/** Clients see a file that is in the library under its title. */
export const titled = (item: MediaItem): MediaItem =>
  item.entry && item.tags?.title ? { ...item, label: item.tags.title } : item;
