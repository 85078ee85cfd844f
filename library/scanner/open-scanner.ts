import type { Entry } from '../items/media-item.js';
import type { LibraryParts } from '../parts.js';
import { addVideoScanning } from '../video/scan/register.js';
import { searchFor } from '../video/scan/search.js';
import { addScannerCommands } from './commands.js';
import { Queue } from './queue.js';
import type { Scanner } from './scanner.js';
import type { Scrapers } from './scraper.js';
import { Scraping } from './scraping.js';
import { Thumbnails } from './thumbnails.js';

/** Starts nothing: the scanner process comes with the first request. */
export function openScanner(parts: LibraryParts): Scanner {
  const queue = new Queue(parts);
  const thumbnails = new Thumbnails(parts.core, parts.files);
  const scraping = new Scraping();
  addVideoScanning(parts, queue, scraping);
  addScannerCommands(parts.core, queue);
  return Object.assign(queue, {
    videoThumbnail: (path: string) => thumbnails.of(path),
    useScrapers: (scrapers: Scrapers) => scraping.use(scrapers),
    searchFor: (entry: Entry) => searchFor(parts, scraping, entry),
  });
}
