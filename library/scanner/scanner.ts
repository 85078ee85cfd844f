import type { ReadonlySignal } from '@preact/signals-core';
import type { Entry, EntryType } from '../items/media-item.js';
import type { Match, Scrapers } from './scraper.js';

export type ScanKind = 'video' | 'music';

export interface ScanStatus {
  kind: ScanKind;
  task: 'scan' | 'clean' | 'export';
  /** What it is at, such as a film's or an album's name. */
  title: string;
  /** From 0 to 1. */
  fraction: number;
}

export interface ScanProblem {
  path: string;
  cause: string;
}

/** The exports of a kind's module; see `KindJobs` in job.ts. */
export type JobName = 'scan' | 'clean' | 'forget' | 'refresh' | 'exportLibrary';

export interface RefreshOptions {
  /** Goes by the file's name, or by the scraper. */
  ignoreNfo?: boolean;
  /** For a show: its episodes too. */
  episodes?: boolean;
  /** Stands in for the title in the file's name. */
  title?: string;
  /** Of the match that the viewer has chosen, which overrules the NFO file. */
  url?: string;
}

/** The main thread's side of a kind of media. `Change` and `Question` are what its jobs send. */
export interface KindHandlers<Change = never, Question = never> {
  /** The module that the scanner process loads. It exports the functions of `KindJobs`. */
  module: URL;
  /** The entries that its `refresh` takes. */
  entries: readonly EntryType[];
  /** Handed to each job as `job.settings`. */
  settings?(): unknown;
  started?(job: JobName): void;
  /** Follows every `started`, also after a failure or `cancel`. `result` is what the job returned, if it did. */
  finished?(job: JobName, result: unknown): void;
  /** What a job gave to `job.announce`, once it is on disk. */
  changed?(changes: Change[], job: JobName): void;
  /** Answers `job.ask`. `signal` aborts when the job is cancelled. */
  answer?(question: Question, signal: AbortSignal): Promise<unknown>;
}

/** Fills the library in a process of its own. Requests wait their turn, and each resolves when it is done. */
export interface ScanQueue {
  /** Undefined while it rests. It changes a few times a second at most. */
  readonly status: ReadonlySignal<ScanStatus | undefined>;
  /** Without a path, every source of that kind. `afresh` refreshes what is in the library already. */
  scan(kind: ScanKind, path?: string, afresh?: boolean): Promise<void>;
  /** Removes the entries whose files are gone from a source that can be reached. */
  clean(kind: ScanKind, options?: { path?: string; content?: string }): Promise<void>;
  /** Reads an entry's files again. */
  refresh(entry: Entry, options?: RefreshOptions): Promise<void>;
  /** `options` go to the kind's `exportLibrary` as they are. */
  export(kind: ScanKind, options: unknown): Promise<void>;
  /** Ends the job at hand, and drops the scans that wait. */
  cancel(): void;
  /** What could not be read, and has not been read since. */
  problems(): Promise<ScanProblem[]>;
  /**
   * Scans all sources if `all`, and otherwise only takes up a scan that a kill has cut short. From now on, a
   * source that is added is scanned, and one that is removed is forgotten.
   */
  start(all: boolean): void;
  stop(): Promise<void>;
  register<Change, Question>(kind: ScanKind, handlers: KindHandlers<Change, Question>): void;
  /** For a request that nobody waits for: its failure goes to the log and the screen. */
  inBackground(request: Promise<void>): void;
}

/** `title` may end with a year. */
export type Search = (title: string, signal: AbortSignal) => Promise<Match[]>;

export interface Scanner extends ScanQueue {
  /** The cover inside a video, or else one of its frames. */
  videoThumbnail(path: string): Promise<Buffer>;
  /** Says which scraper, if any, serves a source. */
  useScrapers(scrapers: Scrapers): void;
  /** For a movie, show or music video whose source has a scraper. */
  searchFor(entry: Entry): Promise<Search | undefined>;
}
