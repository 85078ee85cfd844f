import { computed, signal } from '@preact/signals-core';
import type { PlaybackType } from '../player.js';
import type { PlayerSettings } from '../settings/player-settings.js';
import type { Deck } from './deck.js';
import type { Engine } from './engine.js';
import type { Transport } from './transport.js';

export type Direction = 1 | -1;

/** Kodi's fixed jumps in seconds. */
const JUMPS = { video: { small: 30, big: 600 }, audio: { small: 10, big: 60 } };
/** In a video shorter than two big jumps, they are these shares of its length. */
const SHORT_VIDEO_JUMPS = { small: 0.02, big: 0.1 };
/** Within this many seconds of a chapter's start, going back means the chapter before. */
const CHAPTER_GRACE_SECONDS = 5;

/** The ways of seeking that a remote has: steps that add up, fixed jumps, and chapters. */
export class Seeker {
  /** In seconds: the seek that the presses so far add up to. */
  readonly pending = signal(0);
  readonly chapters = computed(() => {
    const chapters = (this.deck.loaded.value && this.engine.properties['chapter-list'].value) ?? [];
    return chapters.map(({ title = '', time }) => ({ title, start: Math.max(0, time) }));
  });
  /** From 0, or -1 before the first chapter. */
  readonly chapter = computed(() => {
    const position = this.deck.playback.value?.position.value ?? 0;
    // A seek to a chapter may land a frame before it.
    return this.chapters.value.findLastIndex(({ start }) => start <= position + 0.1);
  });
  private presses = 0;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly engine: Engine,
    private readonly deck: Deck,
    private readonly transport: Transport,
    private readonly settings: PlayerSettings['seeking'],
  ) {
    deck.ended.on(() => this.cancel());
  }

  /** Each press within the delay moves on to the next size in the list of steps. */
  step(direction: Direction): void {
    if (!this.transport.canSeek.peek()) return;
    const { steps, delay } = this.settings[this.type];
    const presses = this.presses + direction;
    const sizes = steps.value.filter((size) => size * presses > 0).sort((a, b) => Math.abs(a) - Math.abs(b));
    this.presses = Math.sign(presses) * Math.min(Math.abs(presses), sizes.length);
    this.pending.value = sizes[Math.abs(this.presses) - 1] ?? 0;
    clearTimeout(this.timer);
    if (delay.value === 0) this.commit();
    else this.timer = setTimeout(() => this.commit(), delay.value);
  }

  jump(direction: Direction, size: 'small' | 'big'): Promise<void> {
    const duration = this.transport.duration.peek();
    const isShort = this.type === 'video' && duration <= 2 * JUMPS.video.big;
    return this.transport.seekBy(
      direction * (isShort ? duration * SHORT_VIDEO_JUMPS[size] : JUMPS[this.type][size]),
    );
  }

  /** Returns false when there is no chapter in that direction. */
  skipChapter(direction: Direction): boolean {
    const chapters = this.chapters.peek();
    const index = this.chapter.peek();
    const intoChapter = this.transport.position - (chapters[index]?.start ?? 0);
    const target = chapters[direction < 0 && intoChapter > CHAPTER_GRACE_SECONDS ? index : index + direction];
    if (target) void this.transport.seekTo(target.start);
    return target !== undefined;
  }

  private get type(): PlaybackType {
    return this.deck.playback.peek()?.type.peek() ?? 'video';
  }

  private commit(): void {
    const offset = this.pending.peek();
    if (offset !== 0) void this.transport.seekBy(offset);
    this.cancel();
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.presses = 0;
    this.pending.value = 0;
  }
}
