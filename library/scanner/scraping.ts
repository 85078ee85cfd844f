import { InputError } from '../../system/logging/errors.js';
import type { Source } from '../library.js';
import type { Job } from './job.js';
import type { Scraper, Scrapers } from './scraper.js';

export interface ScraperQuestion {
  source: Source;
  method: keyof Scraper;
  args: unknown[];
}

/** The main thread's side, where the scrapers are. */
export class Scraping {
  private scrapers: Scrapers = () => undefined;

  use(scrapers: Scrapers): void {
    this.scrapers = scrapers;
  }

  serves(source: Source): boolean {
    return this.scrapers(source) !== undefined;
  }

  async answer({ source, method, args }: ScraperQuestion, signal: AbortSignal): Promise<unknown> {
    const scraper = this.scrapers(source, signal);
    if (!scraper) throw new InputError(`${source.name} no longer has a scraper`);
    return (scraper[method] as (...args: unknown[]) => Promise<unknown>)(...args);
  }
}

/** The scanner process's side. */
export function remoteScraper(job: Job, source: Source): Scraper {
  const remote =
    <R>(method: keyof Scraper) =>
    (...args: unknown[]) =>
      job.ask({ source, method, args } satisfies ScraperQuestion) as Promise<R>;
  return {
    find: remote('find'),
    nfoUrl: remote('nfoUrl'),
    details: remote('details'),
    episodeList: remote('episodeList'),
    episodeDetails: remote('episodeDetails'),
    artwork: remote('artwork'),
  };
}
