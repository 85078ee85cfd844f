import { InputError } from '../../../system/logging/errors.js';
import type { Source } from '../../source.js';
import type { Match } from '../../scanner/scraper.js';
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
  /** Best match first, and only those that are good enough to be taken unseen. */
  find(sought: Sought): Promise<Match[]>;
  /** The url that the text of an NFO file points to, if the scraper knows its kind. */
  nfoUrl(text: string): Promise<string | undefined>;
  /** The url for a MusicBrainz id. */
  resolveId(id: string): Promise<string | undefined>;
  details(url: string): Promise<AlbumFacts & ArtistFacts>;
}

/** Starts nothing. What the scraper is asked ends when `signal` aborts. */
export type MusicScrapers = (
  source: Source,
  type: Sought['type'],
  signal?: AbortSignal,
) => MusicScraper | undefined;

export interface Question extends Sought {
  source: Source;
  /** The whole of its NFO file. */
  nfoText: string;
  /** The NFO file describes it, so that only a URL in there leads to the scraper. */
  isDescribed: boolean;
}

export interface MusicSettings {
  /** What is looked up, by the path of the source. */
  scraped: Record<string, Sought['type'][]>;
}

/** In Kodi's order: the URL in the NFO file, the MusicBrainz id, the name. */
export async function scrape(scrapers: MusicScrapers, question: Question, signal: AbortSignal) {
  const { source, nfoText, isDescribed, ...sought } = question;
  const scraper = scrapers(source, sought.type, signal);
  if (!scraper) throw new InputError(`${source.name} no longer has a scraper`);
  let url = nfoText.trim() && (await scraper.nfoUrl(nfoText));
  if (!url && isDescribed) return {};
  url ||= sought.musicBrainzId && (await scraper.resolveId(sought.musicBrainzId));
  url ||= (await scraper.find(sought))[0]?.url;
  if (!url) throw new InputError('the scraper found nothing');
  return scraper.details(url);
}
