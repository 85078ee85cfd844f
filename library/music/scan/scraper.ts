import type { Source } from '../../library.js';
import type { AlbumFacts, ArtistFacts } from '../records.js';

export interface Sought {
  type: 'album' | 'artist';
  title: string;
  /** Of an album. */
  artist?: string;
  musicBrainzId?: string;
}

/**
 * Looks albums and artists up in an online database, as `Scraper` does videos. It runs on the main thread, and the
 * scanner process asks it. A rejection goes to the scan report.
 */
export interface MusicScraper {
  /** Best match first. */
  find(sought: Sought): Promise<{ url: string; title: string }[]>;
  /** The url that the text of an NFO file points to, if the scraper knows its kind. */
  nfoUrl(text: string): Promise<string | undefined>;
  details(url: string): Promise<AlbumFacts & ArtistFacts>;
}

export type MusicScrapers = (source: Source, type: Sought['type']) => MusicScraper | undefined;

export interface Question extends Sought {
  source: Source;
  /** What stands in the NFO file outside its XML. */
  nfoText: string;
}

export interface MusicSettings {
  /** The paths of the sources that have a scraper. */
  scraped: string[];
}

export async function scrape(scrapers: MusicScrapers, { source, nfoText, ...sought }: Question) {
  const scraper = scrapers(source, sought.type);
  if (!scraper) return undefined;
  const url = (nfoText && (await scraper.nfoUrl(nfoText))) || (await scraper.find(sought))[0]?.url;
  return url ? scraper.details(url) : undefined;
}
