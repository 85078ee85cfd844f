import type { ReadonlySignal } from '@preact/signals-core';
import type { Subscribable } from '../system/events/topic.js';
import type { Catalogue } from './catalogue/catalogue.js';
import type { Favourites } from './favourites/favourites.js';
import type { MediaItem, WatchState } from './items/media-item.js';
import type { MusicScrapers } from './music/scan/scraper.js';
import type { OffersSlot } from './offers.js';
import type { Scanner } from './scanner/scanner.js';
import type { ScraperChoices, Source, SourceContent } from './source.js';
import type { Places } from './sources/places.js';

export { SOURCE_CONTENTS, type Source, type SourceContent } from './source.js';

/** Which files a listing shows. `files` shows all. */
export type Media = 'video' | 'music' | 'pictures' | 'files';

/** The folders that the viewer has added. Each change resolves once it is on disk. */
export interface Sources extends Places {
  readonly all: ReadonlySignal<readonly Source[]>;
  /** Reads `all`, so it is reactive too. */
  of(media: Media): Source[];
  /** Named after its folder unless a name is given. Adding one twice changes nothing. `unchecked` takes an absent one too. */
  add(
    content: SourceContent,
    path: string,
    name?: string,
    options?: { unchecked?: boolean; scrapers?: ScraperChoices },
  ): Promise<Source>;
  rename(source: Source, name: string): Promise<void>;
  /** Replaces its choices. They apply from the next scan on. */
  setScrapers(source: Source, scrapers: ScraperChoices): Promise<void>;
  remove(source: Source): Promise<void>;
  /** Whether a path lies in a source, so that a client on the network may see it. */
  contains(path: string): Promise<boolean>;
}

/** A null removes what was stored. */
export interface WatchChange {
  playCount?: number;
  lastPlayed?: number | null;
  resume?: WatchState['resume'] | null;
}

/** Play counts and resume points by path. Each change resolves once it is on disk. */
export interface History {
  /** Carries the path whose state changed. */
  readonly changed: Subscribable<string>;
  /** Sets the given fields and keeps the others. */
  update(path: string, change: WatchChange): Promise<void>;
  /** Videos with a resume point, latest first. */
  inProgress(limit: number): Promise<MediaItem[]>;
  /** Whatever was played, latest first. */
  recent(limit: number): Promise<MediaItem[]>;
}

/** The viewer's media. A call that touches a file rejects with an InputError that names the cause. */
export interface Library {
  readonly sources: Sources;
  readonly history: History;
  readonly catalogue: Catalogue;
  readonly scanner: Scanner;
  readonly favourites: Favourites;
  readonly offers: OffersSlot;
  /**
   * A folder's entries in natural order with folders first, or in their own order those of an m3u or pls file, a
   * smart playlist, a plug-in or a `videodb://` or `musicdb://` path. Files of the library come with their entries.
   * Items carry their art and watch state, and their tags when `tags` is set.
   */
  list(path: string, media: Media, options?: { tags?: boolean }): Promise<MediaItem[]>;
  /** One file, folder or URL, with tags, art and watch state. A URL is not contacted. */
  item(path: string): Promise<MediaItem>;
  /** The same items, with the tags and covers of those songs that can be read. It never rejects. */
  withTags(items: MediaItem[]): Promise<MediaItem[]>;
  /** The same items, with their watch states as they are now. */
  withStates(items: MediaItem[]): Promise<MediaItem[]>;
  /** The files to play for an item: its own, or all parts of a film of the library that has several. */
  partsOf(item: MediaItem): Promise<string[]>;
  /**
   * The encoded bytes of an image: a file, an http(s) URL, or an `image://` URL such as an embedded cover's.
   * It comes from the artwork cache, unless it is to fill `size` and the cached copy has too few pixels for that.
   */
  readImage(path: string, size?: { width: number; height: number }): Promise<Buffer>;
  /** As `readImage`, but rejects what cannot be decoded as a raster image. */
  readArtwork(path: string, size?: { width: number; height: number }): Promise<Buffer>;
  /** Says which scraper, if any, looks up the albums and the artists of a source. `scanner` takes those for videos. */
  useMusicScrapers(scrapers: MusicScrapers): void;
  /** Begins the background work, which is best put off until the first frame. `scan` scans all sources. */
  start(scan: boolean): void;
  stop(): Promise<void>;
}
