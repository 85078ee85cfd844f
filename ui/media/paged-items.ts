import { Revision } from '../../system/events/revision.js';
import type { ItemList, ListItem } from '../controls/list-item.js';

export const PAGE_SIZE = 100;
const MOST_PAGES = 12;
/** The next page is fetched when an item this near to it is looked at. */
const LOOK_AHEAD = 40;

/** A list of any length that holds only the pages near to where it is being looked at. */
export class PagedItems implements ItemList {
  /** By their numbers. One that is on its way holds blank items. */
  private readonly pages = new Map<number, readonly ListItem[]>();
  private readonly arrivals = new Revision();

  constructor(
    readonly length: number,
    first: { start: number; items: ListItem[] },
    private readonly fetch: (start: number) => Promise<ListItem[]>,
  ) {
    for (let at = 0; at < first.items.length; at += PAGE_SIZE) {
      this.pages.set((first.start + at) / PAGE_SIZE, first.items.slice(at, at + PAGE_SIZE));
    }
  }

  at(index: number): ListItem | undefined {
    if (index < 0 || index >= this.length) return undefined;
    this.arrivals.follow();
    for (const near of [
      index,
      Math.max(0, index - LOOK_AHEAD),
      Math.min(this.length - 1, index + LOOK_AHEAD),
    ]) {
      this.request(Math.floor(near / PAGE_SIZE));
    }
    return this.pages.get(Math.floor(index / PAGE_SIZE))?.[index % PAGE_SIZE];
  }

  /** Looks only through the pages that it holds. */
  findIndex(test: (item: ListItem) => boolean): number {
    for (const [page, items] of this.pages) {
      const index = items.findIndex(test);
      if (index >= 0) return page * PAGE_SIZE + index;
    }
    return -1;
  }

  private request(page: number): void {
    if (this.pages.has(page)) return;
    if (this.pages.size >= MOST_PAGES) {
      const [farthest = 0] = [...this.pages.keys()].sort(
        (first, second) => Math.abs(second - page) - Math.abs(first - page),
      );
      this.pages.delete(farthest);
    }
    this.pages.set(
      page,
      Array.from({ length: PAGE_SIZE }, () => ({ label: '' })),
    );
    void this.fetch(page * PAGE_SIZE).then((items) => {
      if (this.pages.has(page)) this.pages.set(page, items);
      this.arrivals.advance();
    });
  }
}
