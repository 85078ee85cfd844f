import type { ScrapedContent } from '../../library/source.js';
import type { Addon, AddonStore } from '../store/store.js';

const pointOf = (content: ScrapedContent): string => `xbmc.metadata.scraper.${content}`;

/** The file to run. Kodi's older kind of scraper, which is XML, has none. */
export function entryOf({ manifest }: Addon, content: ScrapedContent): string | undefined {
  const library = manifest.extensions.find(({ point }) => point === pointOf(content))?.library;
  return library && !/\.xml$/i.test(library) ? library : undefined;
}

/** The enabled ones, by name. It is reactive. */
export const scrapersFor = (store: AddonStore, content: ScrapedContent): Addon[] =>
  store.extending(pointOf(content)).filter((addon) => entryOf(addon, content));
