import type { EpisodeRecord, MovieRecord, MusicVideoRecord, ShowRecord } from '../video/records.js';

export type ScrapedRecord = MovieRecord & ShowRecord & MusicVideoRecord;

/** An entry of a show's episode list. */
export interface ScrapedEpisode {
  url: string;
  season: number;
  episode: number;
  /** `YYYY-MM-DD`. */
  aired?: string;
}

/**
 * Looks videos up in an online database. It runs on the main thread, and the scanner process asks it. A `url`
 * is whatever the scraper needs to find the same thing again. A rejection goes to the scan report.
 */
export interface Scraper {
  /** Best match first. */
  find(title: string, year?: number): Promise<{ url: string; title: string }[]>;
  /** The url that the text of an NFO file points to, if the scraper knows its kind. */
  nfoUrl(text: string): Promise<string | undefined>;
  details(url: string): Promise<ScrapedRecord>;
  /** `guide` is the show's `episodeGuide`, or else its url. */
  episodeList(guide: string): Promise<ScrapedEpisode[]>;
  episodeDetails(url: string): Promise<EpisodeRecord>;
  /** `id` is the record's default unique id. */
  artwork(id: string): Promise<NonNullable<ScrapedRecord['availableArt']>>;
}

/** Picks by a source's folder and content, such as `movies`. */
export type Scrapers = (source: { path: string; content: string }) => Scraper | undefined;
