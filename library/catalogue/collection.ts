import type { Subscribable } from '../../system/events/topic.js';
import type { Entry, EntryType, MediaItem } from '../items/media-item.js';

/** Kodi's filter, as JSON-RPC and smart playlists both express it. */
export type Filter =
  { and: Filter[] } | { or: Filter[] } | { field: string; operator: string; value: string | string[] };

/** How a folder of the library is looked at. What is left out is the folder's own default. */
export interface View {
  /** One of JSON-RPC's sort methods. */
  sort?: string;
  descending?: boolean;
  ignoreArticles?: boolean;
  filter?: Filter;
  /** Only the first so many, as a smart playlist may ask. */
  limit?: number;
}

export interface Page {
  /** For the heading, such as the show's or the genre's name. */
  name: string;
  /** Kodi's `Container.Content`: `movies`, `seasons`, `genres` and so on, or empty for a list of nodes. */
  content: string;
  /** Of the whole folder under this view. */
  total: number;
  items: MediaItem[];
}

/** The video library or the music library, as the GUI, the player and `Files.*` see it. */
export interface Collection {
  /** It answers for the paths under `videodb://` or `musicdb://`, which are spelled as Kodi spells them. */
  readonly scheme: 'videodb' | 'musicdb';
  readonly types: readonly EntryType[];
  /** Anything that a list may show has changed, watch state included. A scan fires it often. */
  readonly changed: Subscribable<void>;

  /**
   * Items from `start` up to `end`, sorted, filtered and paged in SQL. They carry `entry`, art, watch state, and
   * the `tags` or `details` that a list shows. A playable one has its file's path, and a folder a path of this
   * scheme. An unknown path or filter field is an InputError.
   */
  page(path: string, view: View, range: { start: number; end: number }): Promise<Page>;
  /** Where each initial letter starts when the folder is sorted by name. Digits and signs are `#`. */
  letters(path: string, view: View): Promise<{ letter: string; index: number }[]>;
  /** Entries of all types whose names contain the text, whatever its case and accents; best first. */
  search(text: string, limit: number): Promise<MediaItem[]>;
  /** With every detail, cast and streams included. */
  item(entry: Entry): Promise<MediaItem | undefined>;
  /** The entries that these files, or the folders of shows, stand for. The first, if a file holds several. */
  identify(paths: readonly string[]): Promise<Map<string, MediaItem>>;
  /** JSON-RPC's properties of each entry, as `Player.GetItem`, `Playlist.GetItems` and `Files.*` give them. */
  describe(
    entries: readonly Entry[],
    properties: readonly string[],
  ): Promise<(Record<string, unknown> | undefined)[]>;
  /** How many entries of each type there are. */
  counts(): Promise<Partial<Record<EntryType, number>>>;
}
