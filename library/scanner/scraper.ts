import type { Source } from '../source.js';
import type { EpisodeRecord, MovieRecord, MusicVideoRecord, ShowRecord } from '../video/records.js';

export type ScrapedRecord = MovieRecord & ShowRecord & MusicVideoRecord;

/** A result of a search. */
export interface Match {
  url: string;
  title: string;
}

export interface Lead extends Pick<ScrapedRecord, 'uniqueIds'> {
  url: string;
}

/** An entry of a show's episode list. */
export interface ScrapedEpisode {
  url: string;
  season: number;
  episode: number;
  /** `YYYY-MM-DD`. */
  aired?: string;
  title?: string;
}

/**
 * Looks videos up in an online database. It runs on the main thread, and the scanner process asks it. A `url`
 * is whatever the scraper needs to find the same thing again. A rejection goes to the scan report.
 */
export interface Scraper {
  /** Best match first. */
  find(title: string, year?: number): Promise<Match[]>;
  /** What the text of an NFO file points to, if the scraper knows its kind. */
  nfoUrl(text: string): Promise<Lead | undefined>;
  details(url: string): Promise<Partial<ScrapedRecord>>;
  /** `guide` is the show's `episodeGuide`, or else its url. */
  episodeList(guide: string): Promise<ScrapedEpisode[]>;
  episodeDetails(url: string): Promise<Partial<EpisodeRecord>>;
  /** `id` is the record's default unique id. */
  artwork(id: string): Promise<NonNullable<ScrapedRecord['availableArt']>>;
}

/** Starts nothing. What the scraper is asked ends when `signal` aborts. */
export type Scrapers = (source: Source, signal?: AbortSignal) => Scraper | undefined;
