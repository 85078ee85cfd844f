import type { ScrapedContent } from '../../library/source.js';
import type { Extension } from '../manifest/manifest.js';
import type { Addon, AddonStore } from '../store/store.js';

const pointOf = (content: ScrapedContent): string => `xbmc.metadata.scraper.${content}`;

/** Undefined for Kodi's older kind of scraper too, which is XML. */
export function scraperExtension({ manifest }: Addon, content: ScrapedContent): Extension | undefined {
  return manifest.extensions.find(
    ({ point, library }) => point === pointOf(content) && library && !/\.xml$/i.test(library),
  );
}

/** The enabled ones, by name. It is reactive. */
export const scrapersFor = (store: AddonStore, content: ScrapedContent): Addon[] =>
  store.extending(pointOf(content)).filter((addon) => scraperExtension(addon, content));
