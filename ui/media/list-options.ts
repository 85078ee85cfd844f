import { signal } from '@preact/signals-core';
import type { Filter, View } from '../../library/catalogue/collection.js';
import { msg, type Message } from '../../system/locale/message.js';
import type { SkinSettings } from '../skin/skin-settings.js';
import type { MediaContext } from './context.js';

export interface ListFilter {
  label: Message | string;
  rule: Filter;
}

export interface Order {
  sort: string;
  label: Message;
  descending?: boolean;
}

/** A choice of orders, and the skin setting that keeps the viewer's. The first counts until there is one. */
export interface Sorting<T extends Order = Order> {
  orders: readonly [T, ...T[]];
  setting: string;
  reversible?: boolean;
}

interface Sortable {
  path: string;
  content: string;
  sorting?: Sorting;
}

const REVERSED = ' reversed';

export function chosenOrder<T extends Order>(settings: SkinSettings, { orders, setting }: Sorting<T>): T {
  const chosen = String(settings.get(setting) ?? '');
  const order = orders.find(({ sort }) => sort === chosen.replace(REVERSED, '')) ?? orders[0];
  return chosen === order.sort + REVERSED ? { ...order, descending: !order.descending } : order;
}

const NAME: Order = { sort: '', label: msg('Name') };
const ADDED: Order = { sort: 'dateadded', label: msg('Recently added'), descending: true };
const YEAR: Order = { sort: 'year', label: msg('Year'), descending: true };
const RATING: Order = { sort: 'rating', label: msg('Rating'), descending: true };
const PLAYED: Order = { sort: 'lastplayed', label: msg('Last played'), descending: true };
const ARTIST: Order = { sort: 'artist', label: msg('Artist') };
const FILE_ORDERS: Sorting['orders'] = [
  NAME,
  { sort: 'date', label: msg('Newest first') },
  { sort: 'size', label: msg('Largest first') },
];

/** By content. The first is the folder's own order. */
const ORDERS: Record<string, Sorting['orders'] | undefined> = {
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
export function optionsKindOf({ path, content, sorting }: Sortable): string {
  return sorting || FIXED_ORDER.test(path) || (content === 'songs' && !path.startsWith('musicdb://songs'))
    ? ''
    : content;
}

const sortingFor = (content: string): Sorting => ({
  orders: ORDERS[content] ?? [NAME],
  setting: `order.${content}`,
});
const sortingOf = (folder: Sortable): Sorting => folder.sorting ?? sortingFor(optionsKindOf(folder));

/** How the viewer wants lists sorted, which is kept for each kind of content, and filtered, which lasts for one folder. */
export class ListOptions {
  readonly filter = signal<ListFilter | undefined>(undefined);

  constructor(private readonly context: MediaContext) {}

  canSort(folder: Sortable): boolean {
    const { orders, reversible = false } = sortingOf(folder);
    return orders.length > 1 || (reversible && orders[0].sort !== 'none');
  }

  canFilter(content: string): boolean {
    return WATCHABLE.includes(content) || GENRES[content] !== undefined;
  }

  order(content: string): Order {
    return chosenOrder(this.context.skinSettings, sortingFor(content));
  }

  orderOf(folder: Sortable): Order {
    return chosenOrder(this.context.skinSettings, sortingOf(folder));
  }

  viewFor(content: string, filter: ListFilter | undefined): View {
    const { sort, descending } = this.order(content);
    const ignoreArticles = this.context.core.settings.find('filelists.ignorethewhensorting')?.value === true;
    return { sort: sort || undefined, descending, ignoreArticles, filter: filter?.rule };
  }

  /** Resolves to whether something was chosen, as do the methods below. */
  async askForOrder(folder: Sortable): Promise<boolean> {
    const { orders, reversible } = sortingOf(folder);
    const labels = [...orders.map(({ label }) => label), ...(reversible ? [msg('Reverse the order')] : [])];
    const index = await this.context.dialogs.choose(msg('Sort by'), labels, this.placeOfOrder(folder));
    return index === orders.length ? this.reverse(folder) : this.choose(folder, orders[index ?? -1]?.sort);
  }

  /** Takes one of JSON-RPC's names. */
  chooseNamed(folder: Sortable, name: string): Promise<boolean> {
    const order = sortingOf(folder).orders.find(({ sort }) => (sort || 'label') === name);
    return this.choose(folder, order?.sort);
  }

  chooseNeighbour(folder: Sortable, step: 1 | -1): Promise<boolean> {
    const { orders } = sortingOf(folder);
    return this.choose(folder, orders.at((this.placeOfOrder(folder) + step) % orders.length)?.sort);
  }

  reverse(folder: Sortable): Promise<boolean> {
    const { setting, reversible } = sortingOf(folder);
    const reversed = this.orderOf(folder).sort + REVERSED;
    const wanted = this.context.skinSettings.get(setting) === reversed ? this.orderOf(folder).sort : reversed;
    return this.choose(folder, reversible ? wanted : undefined);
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

  private placeOfOrder(folder: Sortable): number {
    return sortingOf(folder).orders.findIndex(({ sort }) => sort === this.orderOf(folder).sort);
  }

  private async choose(folder: Sortable, sort: string | undefined): Promise<boolean> {
    if (sort !== undefined) await this.context.skinSettings.set(sortingOf(folder).setting, sort);
    return sort !== undefined;
  }
}
