// What the video library's jobs and the main thread say to each other.
import type { Entry } from '../../items/media-item.js';
import type { Source } from '../../library.js';
import type { Job } from '../../scanner/job.js';

export interface VideoSettings {
  /** The sources that have a scraper. */
  scraped: Source[];
  /** Holds a folder of art for each set. Empty for none. */
  setsFolder: string;
}

export interface EntryChange {
  entry: Entry;
  how: 'added' | 'updated' | 'removed';
}

/** `touched` is a change that clients are not told of. */
export type VideoChange = EntryChange | { how: 'touched' };

export type VideoJob = Job<VideoChange>;

export interface ExportOptions {
  /** The folder for a single file. Without it, each entry gets an NFO file beside it. */
  path?: string;
  overwrite?: boolean;
  images?: boolean;
  actorthumbs?: boolean;
}

/** The data of VideoLibrary.OnExport. */
export interface Exported {
  file?: string;
  root?: string;
  failcount?: number;
}
