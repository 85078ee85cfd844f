import { workerModule } from '../../../system/workers/worker-function.js';
import type { Entry } from '../../items/media-item.js';
import type { LibraryParts } from '../../parts.js';
import { videoSourceOf } from '../../scanner/roots.js';
import type { Search } from '../../scanner/scanner.js';
import type { Match } from '../../scanner/scraper.js';
import type { Scraping } from '../../scanner/scraping.js';
import { parseTitle } from './names.js';

const records = workerModule<typeof import('../write/read-record.js')>(
  new URL('../write/read-record.js', import.meta.url),
);

/** Lets the viewer search with the scraper of an entry's source. */
export async function searchFor(
  { store, sources }: LibraryParts,
  scraping: Scraping,
  entry: Entry,
): Promise<Search | undefined> {
  if (entry.type === 'episode') return undefined;
  const path = (await store.read(records('readRecord'), entry))?.path;
  const source = path && videoSourceOf(sources.all.peek(), entry, path);
  if (!source || !scraping.serves(source)) return undefined;
  return (typed, signal) => {
    const { title, year } = parseTitle(typed);
    return scraping.answer({ source, method: 'find', args: [title, year] }, signal) as Promise<Match[]>;
  };
}
