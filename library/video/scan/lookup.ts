import { isWithin } from '../../../system/files/names.js';
import { normalPath, parentPath, resolvePath } from '../../../system/files/paths.js';
import { InputError, messageOf } from '../../../system/logging/errors.js';
import { isUrl } from '../../items/paths.js';
import type { Source } from '../../library.js';
import { readNfo } from '../../nfo/read-nfo.js';
import type { RefreshOptions } from '../../scanner/scanner.js';
import type { Lead, ScrapedEpisode, Scraper } from '../../scanner/scraper.js';
import { remoteScraper } from '../../scanner/scraping.js';
import { defaultAmong, type AnyRecord } from '../stored.js';
import type { Located } from './companions.js';
import { matchEpisode, type Clues } from './episode-match.js';
import { underNfo } from './merge.js';
import type { VideoJob, VideoSettings } from './messages.js';
import { parseTitle } from './names.js';
import { bareGuide, recordFrom, withoutGaps, type Known } from './nfo-record.js';

/** Of the entries of one file, or of a show. */
export interface Description {
  /** What the name and the NFO file give. */
  local: AnyRecord[];
  /** The same with what the scraper has added, if it has. */
  scraped?: AnyRecord[];
  /** False if the NFO file could not be read. */
  isRead: boolean;
  /** Whether the NFO file gives the title. */
  isNamed: boolean;
  /** The scraper failed or found nothing, which is also how most of them answer during an outage. */
  isMissed: boolean;
}

interface NfoContent {
  records: Known[];
  isRead: boolean;
  text?: string;
  /** What stands outside the elements, such as a URL. */
  rest?: string;
}

/** Gathers what NFO files and the scraper know about the videos of one source. */
export class Lookup {
  readonly scraper?: Scraper;
  /** The folders of the shows that the scraper has found episodes for. */
  readonly grownShows = new Set<string>();
  /** Why the scraper has not described a path. */
  readonly problems = new Map<string, string>();
  private readonly guides = new Map<string, Promise<ScrapedEpisode[]>>();
  private readonly artworks = new Map<string, ReturnType<Scraper['artwork']>>();

  /** The title and the url among the options are for `options.path` alone. */
  constructor(
    private readonly job: VideoJob,
    private readonly source: Source,
    private readonly options: RefreshOptions & { path?: string } = {},
  ) {
    const { scraped } = job.settings as VideoSettings;
    if (scraped.some(({ path, content }) => path === source.path && content === source.content))
      this.scraper = remoteScraper(job, source);
  }

  async readNfo(nfo: Located | undefined, rootName: string): Promise<NfoContent> {
    if (!nfo || this.options.ignoreNfo) return { records: [], isRead: true };
    const read = await readNfo(this.job, nfo.path, rootName);
    if (!read) return { records: [], isRead: false };
    const records = read.roots.map((root) =>
      recordFrom(root, (reference) => this.resolve(nfo.path, reference)),
    );
    return { records, isRead: true, text: read.text, rest: read.rest };
  }

  /** Of a movie, show or music video. The NFO file overrules the scraper, and that the name. */
  async describe(
    path: string,
    named: AnyRecord,
    file: Located | undefined,
    type: string,
  ): Promise<Description> {
    const { title, url: chosen } = this.options;
    const { records, isRead, text, rest } = await this.readNfo(chosen ? undefined : file, type);
    const [own = {}] = records;
    // A number in the name may be part of the title, so a file that gives the title is trusted on the year too.
    const base = own.title ? { title: own.title } : { ...named, title: title || named.title };
    const isNamed = Boolean(own.title);
    const description = { local: [{ ...base, ...own }], isRead, isNamed, isMissed: false };
    if (!this.scraper || !isRead) return description;
    const found = await this.ask(path, async (scraper) => {
      let lead = chosen === undefined ? undefined : { url: chosen };
      if (text?.trim()) lead = await scraper.nfoUrl(text);
      if (!lead && isNamed) return undefined;
      lead ??= await this.search(
        scraper,
        title ? parseTitle(title) : { ...named, year: own.year ?? named.year },
      );
      return {
        ...(type === 'tvshow' && { episodeGuide: lead.url }),
        ...(await this.details(scraper, path, lead)),
      };
    });
    if (found) return { ...description, scraped: [underNfo({ ...base, ...found }, own)] };
    return { ...description, isMissed: this.problems.has(path) || Boolean(rest) };
  }

  episode(path: string, guide: string, clues: Clues): Promise<AnyRecord | undefined> {
    const title = (path === this.options.path && this.options.title) || undefined;
    return this.ask(path, async (scraper) => {
      const list = this.guides.get(guide) ?? scraper.episodeList(bareGuide(guide));
      this.guides.set(guide, list);
      const listed = matchEpisode(await list, title ? { ...clues, title, isExplicit: false } : clues);
      if (!listed) throw new InputError("it is not in the scraper's list of episodes");
      const { url, aired: premiered, ...numbered } = listed;
      const details = withoutGaps(await scraper.episodeDetails(url));
      return {
        ...numbered,
        premiered,
        ...details,
        title: details.title || listed.title || `Episode ${listed.episode}`,
      };
    });
  }

  /** By the record's default unique id. A failure costs only the images. */
  async artwork(path: string, { uniqueIds }: Known): Promise<AnyRecord['availableArt']> {
    const id = defaultAmong(uniqueIds)?.value;
    if (!id || !this.scraper) return undefined;
    const offers =
      this.artworks.get(id) ??
      this.scraper.artwork(id).catch((error: unknown) => {
        this.job.report(path, `its artwork could not be looked up: ${messageOf(error)}`);
        return [];
      });
    this.artworks.set(id, offers);
    return offers;
  }

  /** As Kodi does, it takes the first match, and tries again without hyphens. */
  private async search(scraper: Scraper, { title, year, artists = [] }: AnyRecord): Promise<Lead> {
    const sought = [...artists, title].join(' - ');
    for (const spelling of new Set([sought, sought.replace(/\s*-\s*/g, ' ')])) {
      const [match] = await scraper.find(spelling, year);
      if (match) return match;
    }
    throw new InputError(`the scraper found nothing for "${sought}"`);
  }

  private async details(scraper: Scraper, path: string, { url, uniqueIds }: Lead): Promise<Known> {
    const record = withoutGaps({ uniqueIds, ...withoutGaps(await scraper.details(url)) });
    return { ...record, availableArt: record.availableArt ?? (await this.artwork(path, record)) };
  }

  private async ask<T>(path: string, work: (scraper: Scraper) => Promise<T>): Promise<T | undefined> {
    try {
      return this.scraper && (await work(this.scraper));
    } catch (error) {
      const problem = `could not be looked up: ${messageOf(error)}`;
      this.problems.set(path, problem);
      this.job.report(path, problem);
      return undefined;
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
