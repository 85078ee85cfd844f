import { signal } from '@preact/signals-core';
import { Topic } from '../../system/events/topic.js';
import type { Files } from '../../system/files/files.js';
import { InputError } from '../../system/logging/errors.js';
import { workerModule } from '../../system/workers/worker-function.js';
import type { Entry, MediaItem } from '../items/media-item.js';
import type { LibraryStore } from '../storage/store.js';
import type { Catalogue, Counts } from './catalogue.js';
import type { Collection, Page, View } from './collection.js';
import { EVERYTHING, filesIn } from './files-in.js';
import { isSmartPlaylist, schemeOf } from './library-paths.js';
import { behindNode } from './nodes.js';
import { SmartPlaylists } from './smart/smart-playlists.js';

const queries = workerModule<typeof import('./queries.js')>(new URL('./queries.js', import.meta.url));

/** Takes from each list in turn, so that the best of each come first. */
function interleaved<T>(lists: T[][]): T[] {
  return lists
    .flatMap((list) => list.map((value, rank) => ({ value, rank })))
    .sort((a, b) => a.rank - b.rank)
    .map(({ value }) => value);
}

export class Collections implements Catalogue {
  readonly changed = new Topic();
  readonly counts = signal<Counts | undefined>(undefined);
  private readonly all: Collection[] = [];
  private readonly playlists: SmartPlaylists;
  private counting: 'no' | 'yes' | 'again' | 'stopped' = 'no';

  constructor(
    private readonly store: LibraryStore,
    files: Files,
  ) {
    this.playlists = new SmartPlaylists(files, this);
  }

  add(collection: Collection): void {
    this.all.push(collection);
    collection.changed.on(() => {
      void this.count();
      this.changed.emit();
    });
  }

  start(): void {
    void this.count();
  }

  stop(): void {
    this.counting = 'stopped';
  }

  handles(path: string): boolean {
    return schemeOf(behindNode(path)) !== undefined || isSmartPlaylist(path);
  }

  async page(path: string, view: View, range: { start: number; end: number }): Promise<Page> {
    return this.collectionAt(path).page(behindNode(path), view, range);
  }

  async letters(path: string, view: View): Promise<{ letter: string; index: number }[]> {
    return this.collectionAt(path).letters(behindNode(path), view);
  }

  async search(text: string, limit: number): Promise<MediaItem[]> {
    const found = await Promise.all(this.filled().map((collection) => collection.search(text, limit)));
    return interleaved(found).slice(0, limit);
  }

  async item(entry: Entry): Promise<MediaItem | undefined> {
    return this.filled()
      .find(({ types }) => types.includes(entry.type))
      ?.item(entry);
  }

  async identify(paths: readonly string[]): Promise<Map<string, MediaItem>> {
    if (paths.length === 0) return new Map();
    // The store has told the viewer what is wrong with it, and files can be browsed and played without it.
    const found = this.filled().map((collection) => collection.identify(paths).catch(() => []));
    return new Map((await Promise.all(found)).flatMap((items) => [...items]));
  }

  async describe(items: readonly MediaItem[], properties: readonly string[]) {
    const described = new Map<Entry | undefined, Record<string, unknown> | undefined>();
    for (const collection of this.filled()) {
      const entries = items.flatMap(({ entry }) =>
        entry && collection.types.includes(entry.type) ? entry : [],
      );
      const values = entries.length > 0 ? await collection.describe(entries, properties) : [];
      entries.forEach((entry, index) => described.set(entry, values[index]));
    }
    return items.map(({ entry }) => described.get(entry));
  }

  async moviesIn(folders: string[]): Promise<Map<string, string>> {
    const none = new Map<string, string>();
    return this.store.exists ? this.store.read(queries('moviesIn'), folders).catch(() => none) : none;
  }

  async holdsArt(path: string): Promise<boolean> {
    return this.store.exists && this.store.read(queries('holdsArt'), path);
  }

  async filesOf(item: MediaItem): Promise<MediaItem[]> {
    if (!this.handles(item.path)) return [item];
    return filesIn(item, (path, view) => this.page(path, view, EVERYTHING));
  }

  /** None before anything was stored, so that a box without a library never starts the library thread. */
  private filled(): Collection[] {
    return this.store.exists ? this.all : [];
  }

  private collectionAt(path: string): Pick<Collection, 'page' | 'letters'> {
    if (isSmartPlaylist(path)) return this.playlists;
    const collection = this.all.find(({ scheme }) => scheme === schemeOf(behindNode(path)));
    if (!collection) throw new InputError(`${path} is not a folder of the library`);
    return collection;
  }

  /** Changes that come while it counts cause one more count. */
  private async count(): Promise<void> {
    if (this.counting === 'yes') this.counting = 'again';
    if (this.counting !== 'no') return;
    this.counting = 'yes';
    const asked = this.filled().map((collection) => collection.counts());
    if (asked.length > 0) asked.push(this.store.read(queries('musicKinds')));
    const parts = await Promise.all(asked.map((part) => part.catch(() => ({}))));
    const counts = Object.assign({}, ...parts) as Counts;
    if (JSON.stringify(counts) !== JSON.stringify(this.counts.peek())) this.counts.value = counts;
    this.finishCount();
  }

  private finishCount(): void {
    const again = this.counting === 'again';
    if (this.counting !== 'stopped') this.counting = 'no';
    if (again) void this.count();
  }
}
