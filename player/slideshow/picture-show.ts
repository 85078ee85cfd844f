import { batch, computed, effect, signal } from '@preact/signals-core';
import type { MediaItem } from '../../library/items/media-item.js';
import { Topic } from '../../system/events/topic.js';
import { clamp } from '../../system/graphics/geometry.js';
import type { Slide, Slideshow } from '../player.js';
import { Playlist } from '../playlists/playlist.js';
import type { PlayerSettings } from '../settings/player-settings.js';

/** Kodi's ten zoom levels. */
const ZOOMS = [1, 1.2, 1.5, 2, 2.8, 4, 6, 9, 13.5, 20];
const UNTOUCHED = { level: 1, pan: { x: 0, y: 0 }, turns: 0 };
const MOVES = { left: { x: -1, y: 0 }, right: { x: 1, y: 0 }, up: { x: 0, y: -1 }, down: { x: 0, y: 1 } };
/** The share of the screen that one press moves a zoomed picture by. */
const PAN_STEP = 0.125;

export type Move = keyof typeof MOVES;

/** Which picture is shown and how. The GUI draws it. */
export class PictureShow implements Slideshow {
  readonly list = new Playlist();
  /** Whether it moves on by itself. */
  readonly running = signal(false);
  /** 1 forwards and -1 backwards. */
  readonly direction = signal<1 | -1>(1);
  readonly events = new Topic<{ type: 'play' | 'pause' | 'stop'; item: MediaItem }>();
  private readonly view = signal(UNTOUCHED);
  private readonly current = computed(() => this.list.current);

  readonly slide = computed((): Slide | undefined => {
    const { level, pan, turns } = this.view.value;
    return this.current.value && { item: this.current.value, zoom: ZOOMS[level - 1] ?? 1, pan, turns };
  });

  readonly upcoming = computed(() =>
    this.current.value ? this.list.items.value[this.list.indexAt(this.direction.value) ?? -1] : undefined,
  );

  constructor(private readonly settings: PlayerSettings['slideshow']) {
    this.list.repeat.value = 'all';
    effect(() => {
      // A picture that the viewer has zoomed into stays.
      if (!this.current.value || !this.running.value || this.view.value.level > 1) return undefined;
      const timer = setTimeout(() => this.step(this.direction.peek()), settings.stayTime.value * 1000);
      return () => clearTimeout(timer);
    });
  }

  get isActive(): boolean {
    return this.current.value !== undefined;
  }

  /** As JSON-RPC reports it. */
  get speed(): number {
    return this.isActive && this.running.value ? this.direction.value : 0;
  }

  get zoomLevel(): number {
    return this.view.value.level;
  }

  start(items: readonly MediaItem[], options: { index: number; running: boolean; shuffled?: boolean }): void {
    const { list } = this;
    batch(() => {
      this.empty();
      list.insert(items);
      list.position.value = Math.max(0, options.index);
      list.setShuffled(options.shuffled ?? (options.running && this.settings.shuffle.value));
      // Shuffling keeps the current picture first, but a folder's first one was nobody's choice.
      if (list.shuffled.peek() && options.index <= 0) list.swap(0, Math.floor(Math.random() * list.size));
      this.show(list.shuffled.peek() ? 0 : list.position.peek(), options.running);
    });
  }

  /** Shows a picture of the list as it is. */
  show(index: number, running = true): void {
    batch(() => {
      this.running.value = running;
      this.direction.value = 1;
      this.turnTo(Math.min(index, this.list.size - 1));
    });
  }

  stop(): void {
    const item = this.current.peek();
    this.list.position.value = -1;
    if (item) this.events.emit({ type: 'stop', item });
  }

  clear(): void {
    this.stop();
    this.empty();
  }

  step(direction: 1 | -1): void {
    if (!this.isActive) return;
    this.direction.value = direction;
    this.turnTo(this.list.indexAt(direction) ?? 0);
  }

  setRunning(running: boolean): void {
    const item = this.current.peek();
    if (!item || running === this.running.peek()) return;
    this.running.value = running;
    if (running) this.direction.value = 1;
    this.events.emit({ type: running ? 'play' : 'pause', item });
  }

  /** From 1 to 10. */
  zoomTo(wanted: number): void {
    const level = clamp(wanted, 1, ZOOMS.length);
    const view = this.view.peek();
    this.view.value = { ...view, level, pan: level === 1 ? UNTOUCHED.pan : view.pan };
  }

  rotate(quarterTurns: 1 | -1): void {
    const view = this.view.peek();
    this.view.value = { ...view, turns: (view.turns + quarterTurns + 4) % 4 };
  }

  /** Moves about a zoomed picture. Otherwise left and right turn to another. */
  move(move: Move): void {
    const { x, y } = MOVES[move];
    const view = this.view.peek();
    const zoom = this.slide.peek()?.zoom ?? 1;
    if (zoom === 1) {
      if (x !== 0) this.step(x > 0 ? 1 : -1);
      return;
    }
    const distance = (2 * PAN_STEP) / (zoom - 1);
    const pan = { x: clamp(view.pan.x + x * distance, -1, 1), y: clamp(view.pan.y + y * distance, -1, 1) };
    this.view.value = { ...view, pan };
  }

  private empty(): void {
    // Kodi announces this even when the list is empty already.
    if (this.list.size === 0) this.list.changed.emit({ type: 'clear' });
    this.list.clear();
    this.list.setShuffled(false);
  }

  private turnTo(index: number): void {
    batch(() => {
      this.list.position.value = index;
      this.view.value = UNTOUCHED;
    });
    const item = this.current.peek();
    if (item) this.events.emit({ type: 'play', item });
  }
}
