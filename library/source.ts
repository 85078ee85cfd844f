export const SOURCE_CONTENTS = ['movies', 'tvshows', 'musicvideos', 'videos', 'music', 'pictures'] as const;
export type SourceContent = (typeof SOURCE_CONTENTS)[number];

export const SCRAPED_CONTENTS = ['movies', 'tvshows', 'musicvideos', 'albums', 'artists'] as const;
export type ScrapedContent = (typeof SCRAPED_CONTENTS)[number];

/** Kodi's id for using no scraper. */
export const LOCAL_ONLY = 'metadata.local';

export interface ScraperChoice {
  /** An add-on's id, or `LOCAL_ONLY`. */
  readonly addon: string;
  /** Those of its settings that are set for this source. */
  readonly settings?: Record<string, string>;
}

/** A content without a choice follows the default scraper. */
export type ScraperChoices = Partial<Record<ScrapedContent, ScraperChoice>>;

export interface Source {
  readonly name: string;
  /** Absolute, with a slash at the end. */
  readonly path: string;
  readonly content: SourceContent;
  readonly scrapers?: ScraperChoices;
}

/** What scrapers can look up in a source. */
export const scrapedIn = (content: SourceContent): ScrapedContent[] =>
  content === 'music' ? ['albums', 'artists'] : SCRAPED_CONTENTS.filter((scraped) => scraped === content);
