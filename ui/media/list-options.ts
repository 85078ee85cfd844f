import { signal } from '@preact/signals-core';
import type { Filter, View } from '../../library/catalogue/collection.js';
import { msg, type Message } from '../../system/locale/message.js';
import type { MediaContext } from './context.js';

export interface ListFilter {
  label: Message | string;
  rule: Filter;
}

interface Order {
  sort: string;
  label: Message;
  descending?: true;
}

const NAME: Order = { sort: '', label: msg('Name') };
const ADDED: Order = { sort: 'dateadded', label: msg('Recently added'), descending: true };
const YEAR: Order = { sort: 'year', label: msg('Year'), descending: true };
const RATING: Order = { sort: 'rating', label: msg('Rating'), descending: true };
const PLAYED: Order = { sort: 'lastplayed', label: msg('Last played'), descending: true };
const ARTIST: Order = { sort: 'artist', label: msg('Artist') };
const FILE_ORDERS: Order[] = [
  NAME,
  { sort: 'date', label: msg('Newest first') },
  { sort: 'size', label: msg('Largest first') },
];

/** By content. The first is the folder's own order. */
const ORDERS: Record<string, Order[] | undefined> = {
  files: FILE_ORDERS,
  images: FILE_ORDERS,
  movies: [NAME, ADDED, YEAR, RATING, PLAYED],
  tvshows: [NAME, ADDED, YEAR, RATING, PLAYED],
  musicvideos: [NAME, ARTIST, ADDED, YEAR],
  albums: [NAME, ARTIST, ADDED, YEAR],
  artists: [NAME, ADDED],
  songs: [NAME, ARTIST, ADDED, YEAR, PLAYED],
};

const GENRES: Record<string, string | undefined> = {
  movies: 'videodb://movies/genres/',
  tvshows: 'videodb://tvshows/genres/',
  musicvideos: 'videodb://musicvideos/genres/',
  albums: 'musicdb://genres/',
  songs: 'musicdb://genres/',
};
const WATCHABLE = ['movies', 'tvshows', 'episodes', 'musicvideos'];
const MOST_GENRES = 1000;

/** These have an order of their own, such as a set's by year. */
const FIXED_ORDER = /^\w+db:\/\/(recently|inprogress|nextup|top100|movies\/sets\/\d)|\.xsp$/i;

/** The content that decides a folder's options. It is empty for one that has none, such as the songs of an album. */
export function optionsKindOf({ path, content }: { path: string; content: string }): string {
  return FIXED_ORDER.test(path) || (content === 'songs' && !path.startsWith('musicdb://songs'))
    ? ''
    : content;
}

/** How the viewer wants lists sorted, which is kept for each kind of content, and filtered, which lasts for one folder. */
export class ListOptions {
  readonly filter = signal<ListFilter | undefined>(undefined);

  constructor(private readonly context: MediaContext) {}

  canSort(content: string): boolean {
    return ORDERS[content] !== undefined;
  }

  canFilter(content: string): boolean {
    return WATCHABLE.includes(content) || GENRES[content] !== undefined;
  }

  order(content: string): Order {
    return (
      ORDERS[content]?.find(({ sort }) => sort === this.context.skinSettings.get(`order.${content}`)) ?? NAME
    );
  }

  viewFor(content: string, filter: ListFilter | undefined): View {
    const { sort, descending } = this.order(content);
    const ignoreArticles = this.context.core.settings.find('filelists.ignorethewhensorting')?.value === true;
    return { sort: sort || undefined, descending, ignoreArticles, filter: filter?.rule };
  }

  /** Resolves to whether the viewer chose something, as does `askForFilter`. */
  async askForOrder(content: string): Promise<boolean> {
    const { dialogs, skinSettings } = this.context;
    const orders = ORDERS[content] ?? [];
    const index = await dialogs.choose(
      msg('Sort by'),
      orders.map(({ label }) => label),
      orders.indexOf(this.order(content)),
    );
    const order = orders[index ?? -1];
    if (order) await skinSettings.set(`order.${content}`, order.sort);
    return order !== undefined;
  }

  async askForFilter(content: string): Promise<boolean> {
    const { dialogs, library, windows } = this.context;
    const stillThere = windows.mark();
    const genresPath = GENRES[content];
    const genres = genresPath
      ? (await library.catalogue.page(genresPath, {}, { start: 0, end: MOST_GENRES })).items
      : [];
    if (!stillThere()) return false;
    const byPlayCount = (label: Message, operator: string) => ({
      label,
      rule: { field: 'playcount', operator, value: '0' },
    });
    const filters = [
      undefined,
      ...(WATCHABLE.includes(content)
        ? [byPlayCount(msg('Unwatched'), 'is'), byPlayCount(msg('Watched'), 'greaterthan')]
        : []),
      ...genres.map(({ label }) => ({ label, rule: { field: 'genre', operator: 'is', value: label } })),
    ];
    const current = filters.findIndex(
      (filter) => JSON.stringify(filter) === JSON.stringify(this.filter.value),
    );
    const index = await dialogs.choose(
      msg('Show only'),
      filters.map((filter) => filter?.label ?? msg('Everything')),
      current,
    );
    if (index !== undefined) this.filter.value = filters[index];
    return index !== undefined;
  }
}
