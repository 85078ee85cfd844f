import type { MediaItem } from '../../library/items/media-item.js';
import { textOf, type Formatted } from '../../system/info/registry.js';

/** An entry of a list on screen. Its members may be getters that read signals. */
export interface ListItem {
  readonly label: string | Formatted;
  readonly label2?: string | Formatted;
  readonly icon?: string;
  /** By their names in lower case. */
  readonly properties?: Readonly<Record<string, string>>;
  /** Stands in for that of `media`. */
  readonly art?: MediaItem['art'];
  readonly media?: MediaItem;
  readonly id?: number;
  readonly playing?: boolean;
  /** Marked, as the current choice is. */
  readonly selected?: boolean;
  /** What Select does, unless the window decides otherwise. */
  readonly activate?: () => unknown;
  readonly contextMenu?: () => unknown;
  /** What other actions do on it, by their names. */
  readonly actions?: Readonly<Record<string, (() => unknown) | undefined>>;
}

/** What an item is known by when its list is loaded again. It is empty for one that has not loaded yet. */
export const identityOf = (item: ListItem | undefined): string =>
  item?.media ? `${item.media.entry?.id ?? ''} ${item.media.path}` : textOf(item?.label ?? '');

/** An array, or a list that loads its items as they are looked at. */
export interface ItemList {
  readonly length: number;
  at(index: number): ListItem | undefined;
  findIndex(test: (item: ListItem) => boolean): number;
}

/** Fills the lists whose `<content>` is a path. */
export interface ContentProvider {
  /** It may read signals before it first waits; the list is loaded again when they change. */
  load(path: string, attributes: Record<string, string | undefined>): Promise<ItemList>;
}
