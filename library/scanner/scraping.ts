import { InputError } from '../../system/logging/errors.js';
import type { Source } from '../library.js';
import type { Job } from './job.js';
import { Limiter } from '../../system/workers/limiter.js';
import type { Scraper, Scrapers } from './scraper.js';

export interface ScraperQuestion {
  source: Source;
  method: keyof Scraper;
  args: unknown[];
}

/** Online databases limit the rate of requests. */
const AT_ONCE = 2;

/** The main thread's side, where the scrapers are. */
export class Scraping {
  private scrapers: Scrapers = () => undefined;
  private readonly limiter = new Limiter(AT_ONCE);

  use(scrapers: Scrapers): void {
    this.scrapers = scrapers;
  }

  serves(source: Source): boolean {
    return this.scrapers(source) !== undefined;
  }

  async answer({ source, method, args }: ScraperQuestion): Promise<unknown> {
    const scraper = this.scrapers(source);
    if (!scraper) throw new InputError(`${source.name} no longer has a scraper`);
    return this.limiter.run(() => (scraper[method] as (...args: unknown[]) => Promise<unknown>)(...args));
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
