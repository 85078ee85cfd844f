import type { ReadonlySignal } from '@preact/signals-core';
import type { Subscribable } from '../../system/events/topic.js';
import type { Entry, EntryType, MediaItem } from '../items/media-item.js';
import type { Collection, Page, View } from './collection.js';

/** Of the entries of each type, and of the albums of three kinds. A role, in lower case, has 1 if anyone has it. */
export type Counts = Partial<
  Record<EntryType | 'singles' | 'compilations' | 'boxsets' | `role ${string}`, number>
>;

/** The scanned library as a whole. It passes each call to the collection that it concerns. */
export interface Catalogue {
  readonly changed: Subscribable<void>;
  /** Undefined until they have been read, shortly after the start. */
  readonly counts: ReadonlySignal<Counts | undefined>;
  add(collection: Collection): void;
  /** Whether `page` answers for it: a `videodb://` or `musicdb://` path, a node that shows one, or a smart playlist. */
  handles(path: string): boolean;
  page(path: string, view: View, range: { start: number; end: number }): Promise<Page>;
  letters(path: string, view: View): Promise<{ letter: string; index: number }[]>;
  search(text: string, limit: number): Promise<MediaItem[]>;
  item(entry: Entry): Promise<MediaItem | undefined>;
  /** The entries that these files, or the folders of shows, stand for. None while the library cannot be read. */
  identify(paths: readonly string[]): Promise<Map<string, MediaItem>>;
  /** JSON-RPC's properties of each item that is in the library. */
  describe(
    items: readonly MediaItem[],
    properties: readonly string[],
  ): Promise<(Record<string, unknown> | undefined)[]>;
  /** For each of these folders that holds just one movie, that movie's file. */
  moviesIn(folders: string[]): Promise<Map<string, string>>;
  /** Whether a path or URL is the artwork of an entry or a person. */
  holdsArt(path: string): Promise<boolean>;
  /** The files within an item, in playing order: a show's episodes, an artist's songs, or the item itself. */
  filesOf(item: MediaItem): Promise<MediaItem[]>;
}
