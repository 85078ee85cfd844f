import { batch, computed, signal } from '@preact/signals-core';
import type { MediaItem } from '../../library/items/media-item.js';
import { Topic } from '../../system/events/topic.js';

export const REPEATS = ['off', 'one', 'all'] as const;
export type Repeat = (typeof REPEATS)[number];

export type PlaylistChange =
  | { type: 'add'; item: MediaItem; position: number }
  | { type: 'remove'; position: number }
  | { type: 'clear' }
  | { type: 'repeat'; repeat: Repeat }
  | { type: 'shuffle'; shuffled: boolean };

export function inRandomOrder<T>(values: readonly T[]): T[] {
  return values
    .map((value) => ({ value, key: Math.random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ value }) => value);
}

/** Items in playing order, with a cursor that stays on its item when the list changes around it. */
export class Playlist {
  /** Each is an object of its own, also when one file is listed twice. */
  readonly items = signal<readonly MediaItem[]>([]);
  /** `items`, with what has been read about them since they were added. */
  readonly shown = computed(() => {
    const { of } = this.descriptions.value;
    return this.items.value.map((item) => of.get(item) ?? item);
  });
  /** The index of the item that is playing, or -1. */
  readonly position = signal(-1);
  readonly repeat = signal<Repeat>('off');
  readonly shuffled = signal(false);
  readonly changed = new Topic<PlaylistChange>();
  /** The order to go back to. It may hold items that have since been removed. */
  private unshuffled: readonly MediaItem[] = [];
  /** Kept apart from the items, whose identity marks the place in the list. */
  private readonly descriptions = signal({ of: new WeakMap<MediaItem, MediaItem>() });

  get size(): number {
    return this.items.value.length;
  }

  get current(): MediaItem | undefined {
    return this.items.value[this.position.value];
  }

  /** Returns the list's own copies of the items. */
  insert(items: readonly MediaItem[], at = Infinity): MediaItem[] {
    const before = this.items.peek();
    const position = Math.min(at, before.length);
    const copies = items.map((item) => ({ ...item }));
    const shuffled = this.shuffled.peek();
    if (shuffled) this.unshuffled = [...this.unshuffled, ...copies];
    const added = shuffled ? inRandomOrder(copies) : copies;
    this.arrange([...before.slice(0, position), ...added, ...before.slice(position)]);
    added.forEach((item, index) => this.changed.emit({ type: 'add', item, position: position + index }));
    return copies;
  }

  /** Has each of these items shown as its counterpart in `fuller`. */
  describe(items: readonly MediaItem[], fuller: readonly MediaItem[]): void {
    const { of } = this.descriptions.peek();
    items.forEach((item, index) => of.set(item, fuller[index] ?? item));
    this.descriptions.value = { of };
  }

  /** Kodi announces a removal even when there is nothing at that position. */
  remove(position: number): void {
    this.arrange(this.items.peek().toSpliced(position, 1));
    this.changed.emit({ type: 'remove', position });
  }

  swap(first: number, second: number): void {
    const items = this.items.peek();
    const [a, b] = [items[first], items[second]];
    if (a && b) this.arrange(items.with(first, b).with(second, a));
  }

  clear(): void {
    if (this.items.peek().length === 0) return;
    this.unshuffled = [];
    this.arrange([]);
    this.changed.emit({ type: 'clear' });
  }

  setRepeat(repeat: Repeat): void {
    this.repeat.value = repeat;
    this.changed.emit({ type: 'repeat', repeat });
  }

  cycleRepeat(): void {
    this.setRepeat(({ off: 'all', all: 'one', one: 'off' } as const)[this.repeat.peek()]);
  }

  setShuffled(shuffled: boolean): void {
    if (shuffled === this.shuffled.peek()) return;
    const items = this.items.peek();
    if (shuffled) {
      this.unshuffled = items;
      this.arrange(inRandomOrder(items));
      // The playing item goes first, so that every other is still to come.
      this.swap(0, this.position.peek());
    } else {
      const present = new Set(items);
      this.arrange(this.unshuffled.filter((item) => present.has(item)));
    }
    this.shuffled.value = shuffled;
    this.changed.emit({ type: 'shuffle', shuffled });
  }

  /** The index that far from the current item, round the end if the whole list repeats. */
  indexAt(offset: number): number | undefined {
    const index = this.position.value + offset;
    if (this.size > 0 && this.repeat.value === 'all') return ((index % this.size) + this.size) % this.size;
    return index >= 0 && index < this.size ? index : undefined;
  }

  private arrange(items: readonly MediaItem[]): void {
    const current = this.items.peek()[this.position.peek()];
    batch(() => {
      this.items.value = items;
      this.position.value = current ? items.indexOf(current) : -1;
    });
  }
}
