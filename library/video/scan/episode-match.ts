// Finds a file's episode in a scraper's list.
import { searchKey } from '../../query/keys.js';
import type { ScrapedEpisode } from '../../scanner/scraper.js';

/** What the file's name or its NFO file says. */
export interface Clues extends Partial<Omit<ScrapedEpisode, 'url'>> {
  /** Whether the numbers were spelt out, as in `S01E02`. */
  isExplicit?: boolean;
}

/** Of several episodes of one day the title picks one, and otherwise the first is taken, as in Kodi. */
export function matchEpisode(list: ScrapedEpisode[], clues: Clues): ScrapedEpisode | undefined {
  const wanted = searchKey(clues.title ?? '');
  const titled = wanted ? list.filter(({ title = '' }) => searchKey(title) === wanted) : [];
  // A title that several episodes have, such as "Finale", says nothing.
  const byTitle = titled.length === 1 ? titled[0] : undefined;
  if (clues.aired) {
    const ofDay = list.filter(({ aired }) => aired === clues.aired);
    return ofDay.find((episode) => titled.includes(episode)) ?? ofDay[0] ?? byTitle;
  }
  const byNumber = list.find(({ season, episode }) => season === clues.season && episode === clues.episode);
  return clues.isExplicit ? (byNumber ?? byTitle) : (byTitle ?? byNumber);
}
