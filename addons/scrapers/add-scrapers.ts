import { LOCAL_ONLY, type ScrapedContent, type Source } from '../../library/source.js';
import type { AddonKit } from '../parts.js';
import type { Addon } from '../store/store.js';
import { musicScraper, videoScraper } from './actions.js';
import { scrapersFor } from './installed.js';
import { ScraperRuns } from './runs.js';
import { defineScraperSettings } from './scraper-settings.js';

type Values = Record<string, string>;

/** What the screens need to let the viewer choose. What it reads is reactive. */
export interface InstalledScrapers {
  for(content: ScrapedContent): Addon[];
  /** The id of the one that a source without a choice uses, or `LOCAL_ONLY`. */
  defaultFor(content: ScrapedContent): string;
  /** The GUI provides it. Resolves to a source's settings with the viewer's changes, unless they cancel. */
  editSettings?: (addon: Addon, values: Values) => Promise<Values | undefined>;
}

/** Lets the scanner ask the scraper add-ons. */
export function addScrapers(kit: AddonKit): InstalledScrapers {
  const { core, store, guard, library } = kit;
  const settings = defineScraperSettings(core.settings, store);
  const runs = new ScraperRuns(kit, settings.timeLimit);
  const actorFor = ({ scrapers }: Source, content: ScrapedContent, signal?: AbortSignal) => {
    const choice = scrapers?.[content] ?? { addon: settings.defaultFor(content) };
    return choice.addon === LOCAL_ONLY ? undefined : runs.actor(choice, content, signal);
  };
  library.scanner.useScrapers((source, signal) => {
    const { content } = source;
    if (content !== 'movies' && content !== 'tvshows' && content !== 'musicvideos') return undefined;
    const act = actorFor(source, content, signal);
    return act && videoScraper(act, content, guard);
  });
  library.useMusicScrapers((source, type, signal) => {
    const act = actorFor(source, `${type}s`, signal);
    return act && musicScraper(act, type, guard);
  });
  return {
    for: (content) => scrapersFor(store, content),
    defaultFor: (content) => settings.defaultFor(content),
  };
}
