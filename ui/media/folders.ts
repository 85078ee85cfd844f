import type { View } from '../../library/catalogue/collection.js';
import type { MediaItem } from '../../library/items/media-item.js';
import { fileNameOf } from '../../library/items/paths.js';
import { sortItems } from '../../library/rpc/sort.js';
import { withSlash } from '../../system/files/names.js';
import { msg } from '../../system/locale/message.js';
import type { ItemList, ListItem } from '../controls/list-item.js';
import type { BrowsedMedia, MediaContext } from './context.js';
import type { FavouriteActions } from './favourite-actions.js';
import type { ItemActions, Listing } from './item-actions.js';
import type { Sorting } from './list-options.js';
import { PAGE_SIZE, PagedItems } from './paged-items.js';
import type { SourceActions } from './source-actions.js';

/** What a window starts with: the parts of the library, and the sources. */
export const ROOT = '';
export const FAVOURITES = 'favourites://';
export const SEARCH = 'search://';

export const PROGRAMS = 'addons://sources/executable/';
const ADDON_FOLDERS = {
  video: 'addons://sources/video/',
  music: 'addons://sources/audio/',
  pictures: 'addons://sources/image/',
};

const MOST_RESULTS = 200;
/** A song that is picked from a long list is queued with this many before it and after it. */
const QUEUE_REACH = 500;

export interface Folder {
  path: string;
  name: string;
  content: string;
  items: ItemList;
  /** Why it could not be read. */
  problem?: string;
  /** The orders that it offers in place of those of its content. */
  sorting?: Sorting;
  /** Makes it anew from what was loaded, for a folder that is costly to load or asks questions. */
  again?: (request: FolderRequest) => Promise<Folder>;
  /** It takes the place of the folder that it was entered from. */
  replaces?: boolean;
  plugin?: {
    id: string;
    category: string;
    properties: Readonly<Record<string, string>>;
    fanart: string;
    /** Whether the viewer may come back to it without the plug-in being run again. */
    cacheToDisc: boolean;
  };
}

export interface FolderRequest extends Omit<Listing, 'siblings'> {
  view: View;
  /** The index that will be shown first. */
  around: number;
  tags: boolean;
  /** Aborts when the viewer cancels. A caller that cannot be cancelled gives none. */
  signal?: AbortSignal;
}

/** Lists the folders of one URL scheme. `immediate` is asked first. */
export interface FolderProvider {
  /** For a folder that is known at once. The window follows the signals that it reads. */
  immediate?(path: string, listing: Pick<Listing, 'media' | 'enter'>): Folder | undefined;
  load?(path: string, request: FolderRequest): Promise<Folder>;
}

export interface MediaActions {
  items: ItemActions;
  sources: SourceActions;
  favourites: FavouriteActions;
}

const LIBRARY_PARTS = {
  video: [
    { type: 'movie', label: msg('Movies'), path: 'videodb://movies/titles/', icon: 'DefaultMovies.png' },
    { type: 'tvshow', label: msg('TV shows'), path: 'videodb://tvshows/titles/', icon: 'DefaultTVShows.png' },
    {
      type: 'musicvideo',
      label: msg('Music videos'),
      path: 'videodb://musicvideos/titles/',
      icon: 'DefaultAudio.png',
    },
  ],
  music: [
    { type: 'artist', label: msg('Artists'), path: 'musicdb://artists/', icon: 'DefaultArtist.png' },
    { type: 'album', label: msg('Albums'), path: 'musicdb://albums/', icon: 'DefaultAlbum.png' },
    { type: 'song', label: msg('Songs'), path: 'musicdb://songs/', icon: 'DefaultAudio.png' },
    { type: 'song', label: msg('Genres'), path: 'musicdb://genres/', icon: 'DefaultGenre.png' },
  ],
  pictures: [],
} as const;

/** Turns any path that a window or a skin's list can show into its items. */
export class Folders {
  private readonly providers = new Map<string, FolderProvider>();

  constructor(
    private readonly context: MediaContext,
    private readonly actions: MediaActions,
  ) {}

  /** `scheme` is in lower case and without its colon, such as `addons`. */
  addProvider(scheme: string, provider: FolderProvider): void {
    this.providers.set(scheme, provider);
  }

  /** The folders that are known at once. It reads signals, so it is reactive. */
  immediate(path: string, { media, enter }: Pick<Listing, 'media' | 'enter'>): Folder | undefined {
    const { strings } = this.context.core;
    if (path === FAVOURITES)
      return {
        path,
        name: strings.say(msg('Favourites')),
        content: 'favourites',
        items: this.actions.favourites.listItems(),
      };
    if (path !== ROOT) return this.providerOf(path)?.immediate?.(path, { media, enter });
    const sources = this.actions.sources.listItems(media, (source) => enter(source.path));
    const addons = {
      label: strings.say(msg('Add-ons')),
      icon: 'DefaultAddon.png',
      activate: () => enter(ADDON_FOLDERS[media]),
    };
    return { path, name: '', content: '', items: [...this.libraryParts(media, enter), ...sources, addons] };
  }

  async load(path: string, request: FolderRequest): Promise<Folder> {
    const { core, library } = this.context;
    const provider = this.providerOf(path);
    if (provider?.load) return provider.load(path, request);
    if (path.startsWith(SEARCH)) {
      const text = path.slice(SEARCH.length);
      const found = await library.catalogue.search(text, MOST_RESULTS);
      return {
        path,
        name: core.strings.say(msg('Results for “{0}”', text)),
        content: 'mixed',
        items: this.listItems(found, request),
      };
    }
    return library.catalogue.handles(path) ? this.fromLibrary(path, request) : this.fromDisk(path, request);
  }

  listItems(items: readonly MediaItem[], listing: Omit<Listing, 'siblings'>): ListItem[] {
    const withSiblings = { ...listing, siblings: () => Promise.resolve(items) };
    return items.map((item) => this.actions.items.listItem(item, withSiblings));
  }

  private providerOf(path: string): FolderProvider | undefined {
    return this.providers.get(/^(\w+):\/\//.exec(path)?.[1]?.toLowerCase() ?? '');
  }

  private libraryParts(media: BrowsedMedia, enter: Listing['enter']): ListItem[] {
    const { core, library } = this.context;
    const parts = LIBRARY_PARTS[media].filter(({ type }) => library.catalogue.counts.value?.[type]);
    const playlists = {
      label: msg('Playlists'),
      path: `special://${media}playlists/`,
      icon: 'DefaultPlaylist.png',
    };
    return [...parts, ...(parts.length > 0 ? [playlists] : [])].map(({ label, path, icon }) => ({
      label: core.strings.say(label),
      icon,
      activate: () => enter(path),
    }));
  }

  private async fromLibrary(path: string, request: FolderRequest): Promise<Folder> {
    const { catalogue } = this.context.library;
    const range = (start: number, end: number) =>
      catalogue.page(path, request.view, { start: Math.max(0, start), end });
    const listed = (items: MediaItem[], start: number) =>
      items.map((item, offset) => {
        const siblings = async () =>
          (await range(start + offset - QUEUE_REACH, start + offset + QUEUE_REACH)).items;
        return this.actions.items.listItem(item, { ...request, siblings });
      });
    const start = Math.max(0, Math.round(request.around / PAGE_SIZE) - 1) * PAGE_SIZE;
    const { name, content, total, items } = await range(start, start + 2 * PAGE_SIZE);
    const fetch = async (from: number) => listed((await range(from, from + PAGE_SIZE)).items, from);
    return {
      path,
      name,
      content,
      items: new PagedItems(total, { start, items: listed(items, start) }, fetch),
    };
  }

  private async fromDisk(asked: string, request: FolderRequest): Promise<Folder> {
    const { library } = this.context;
    const { media, tags, view } = request;
    const found = await library.list(asked, media, { tags });
    const path = found.some((item) => item.path.startsWith(withSlash(asked))) ? withSlash(asked) : asked;
    const method = (['date', 'size'] as const).find((name) => name === view.sort);
    const items = method
      ? sortItems(found, { method, order: 'descending', ignorearticle: false, useartistsortname: false })
      : found;
    const source = library.sources.of(media).find((candidate) => candidate.path === path);
    const playlists =
      path.startsWith('special://') && /playlists\/?$/.test(path)
        ? this.context.core.strings.say(msg('Playlists'))
        : undefined;
    return {
      path,
      name: source?.name ?? playlists ?? fileNameOf(path),
      content: media === 'pictures' ? 'images' : 'files',
      items: this.listItems(items, request),
    };
  }
}
