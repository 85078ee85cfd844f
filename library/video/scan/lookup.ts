import { isWithin } from '../../../system/files/names.js';
import { normalPath, parentPath, resolvePath } from '../../../system/files/paths.js';
import { messageOf } from '../../../system/logging/errors.js';
import { isUrl } from '../../items/paths.js';
import type { Source } from '../../library.js';
import { readNfo } from '../../nfo/read-nfo.js';
import type { RefreshOptions } from '../../scanner/scanner.js';
import type { ScrapedEpisode, Scraper } from '../../scanner/scraper.js';
import { remoteScraper } from '../../scanner/scraping.js';
import type { EpisodeRecord } from '../records.js';
import { defaultAmong, type AnyRecord } from '../stored.js';
import type { Located } from './companions.js';
import type { VideoJob, VideoSettings } from './messages.js';
import { recordFrom, withoutGaps, type Known } from './nfo-record.js';

export interface Described<T> {
  value: T;
  /** False if a file or the scraper failed, so that the next scan should try again. */
  complete: boolean;
}

export interface NfoContent extends Described<Known[]> {
  /** What stands outside the elements, such as a URL. */
  rest: string;
}

/** Gathers what NFO files and the scraper know about the videos of one source. */
export class Lookup {
  readonly scraper?: Scraper;
  private readonly guides = new Map<string, Promise<ScrapedEpisode[]>>();

  constructor(
    private readonly job: VideoJob,
    private readonly source: Source,
    private readonly options: RefreshOptions = {},
  ) {
    if ((job.settings as VideoSettings).scraped.includes(source.path))
      this.scraper = remoteScraper(job, source);
  }

  async readNfo(nfo: Located | undefined, rootName: string): Promise<NfoContent> {
    if (!nfo || this.options.ignoreNfo) return { value: [], rest: '', complete: true };
    const read = await readNfo(this.job, nfo.path, rootName);
    const value = read?.roots.map((root) =>
      recordFrom(root, (reference) => this.resolve(nfo.path, reference)),
    );
    return { value: value ?? [], rest: read?.rest ?? '', complete: read !== undefined };
  }

  /** Of a movie, show or music video. The NFO file overrules the scraper, and that the name. */
  async describe(
    path: string,
    named: AnyRecord,
    nfo: Located | undefined,
    rootName: string,
  ): Promise<Described<AnyRecord>> {
    const { value, rest, complete } = await this.readNfo(nfo, rootName);
    const [own] = value;
    const fallback = { ...named, title: this.options.title || named.title };
    const scraped = await this.scrape(path, async (scraper) => {
      let url = rest ? await scraper.nfoUrl(rest) : undefined;
      if (!url && !own?.title) url = (await scraper.find(fallback.title, fallback.year))[0]?.url;
      return url === undefined ? undefined : this.details(scraper, url, rootName);
    });
    // A number in the name may be part of the title, so a file that gives the title is trusted on the year too.
    const base = own?.title ? { title: own.title } : fallback;
    return { value: { ...base, ...scraped.value, ...own }, complete: complete && scraped.complete };
  }

  /** By its date if `aired` is given, and otherwise by its numbers. */
  episode(
    path: string,
    guide: string | undefined,
    wanted: Omit<ScrapedEpisode, 'url'>,
  ): Promise<Described<EpisodeRecord | undefined>> {
    return this.scrape(path, async (scraper) => {
      if (guide === undefined) return undefined;
      const list = this.guides.get(guide) ?? scraper.episodeList(guide);
      this.guides.set(guide, list);
      const found = (await list).find(({ season, episode, aired }) =>
        wanted.aired ? aired === wanted.aired : season === wanted.season && episode === wanted.episode,
      );
      return found && withoutGaps(await scraper.episodeDetails(found.url));
    });
  }

  private async details(scraper: Scraper, url: string, rootName: string): Promise<Known> {
    const record = withoutGaps(await scraper.details(url));
    const id = defaultAmong(record.uniqueIds)?.value;
    if (id && !record.availableArt) record.availableArt = await scraper.artwork(id);
    return rootName === 'tvshow' ? { episodeGuide: url, ...record } : record;
  }

  private async scrape<T>(
    path: string,
    work: (scraper: Scraper) => Promise<T>,
  ): Promise<Described<T | undefined>> {
    try {
      return { value: this.scraper && (await work(this.scraper)), complete: true };
    } catch (error) {
      this.job.report(path, `could not be looked up: ${messageOf(error)}`);
      return { value: undefined, complete: false };
    }
  }

  /** Clients may fetch the library's art, so an NFO file must not make art of a file outside the sources. */
  private resolve(nfo: string, reference: string): string | undefined {
    if (/^(https?|plugin):\/\//i.test(reference)) return reference;
    if (reference === '' || /^[a-z]:\\/i.test(reference)) return undefined;
    const isAbsolute = isUrl(reference) || reference.startsWith('/');
    const path = isAbsolute
      ? normalPath(reference)
      : resolvePath(parentPath(nfo), reference.replaceAll('\\', '/'));
    return [this.source, ...this.job.sources].some((source) => isWithin(source.path, path))
      ? path
      : undefined;
  }
}
