import { effect } from '@preact/signals-core';
import type { History, WatchChange } from '../../library/library.js';
import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import { messageOf } from '../../system/logging/errors.js';
import { channelIdIn } from '../live/paths.js';
import type { Deck } from './deck.js';
import type { Ending, Playback } from './playback.js';
import type { Transport } from './transport.js';

/** Kodi's thresholds. */
const RESUME_FROM_SECONDS = 180;
const RESUME_UNTIL_SHARE = 0.92;
const PLAYED_FROM_SHARE = 0.9;

/** The most that a power cut can lose. */
const SAVE_EVERY_MS = 30_000;

/** Stores resume points, play counts and when a file was last played. */
export class Progress {
  private writes: Promise<unknown> = Promise.resolve();
  private seekable = false;
  private lastCounted?: { path: string; playCount: number };

  constructor(
    private readonly core: Core,
    private readonly history: History,
    deck: Deck,
    transport: Transport,
  ) {
    deck.started.on(() => (this.seekable = transport.canSeek.peek()));
    deck.ended.on((ending) => this.saveEnding(ending));
    transport.speedChanged.on(({ to }) => {
      if (to === 0) this.saveResumePoint(deck.loaded.peek());
    });
    effect(() => {
      const playback = deck.loaded.value;
      if (playback?.type.value !== 'video' || transport.speed.value === 0) return undefined;
      const timer = setInterval(() => this.saveResumePoint(playback), SAVE_EVERY_MS);
      return () => clearInterval(timer);
    });
  }

  /** Resolves once everything so far is on disk. */
  async saved(): Promise<void> {
    await this.writes;
  }

  private resumePoint({ position, duration, type }: Playback): WatchChange['resume'] {
    const point = { position: position.peek(), total: duration.peek() };
    const inRange = point.position > RESUME_FROM_SECONDS && point.position < point.total * RESUME_UNTIL_SHARE;
    return type.peek() === 'video' && this.seekable && inRange ? point : null;
  }

  private saveResumePoint(playback: Playback | undefined): void {
    const resume = playback && this.resumePoint(playback);
    if (resume) this.save(playback, { resume, lastPlayed: Date.now() });
  }

  private saveEnding({ playback, how, wasPlaying }: Ending): void {
    if (!wasPlaying) return;
    const duration = playback.duration.peek();
    const nearEnd = this.seekable && duration > 0 && playback.position.peek() >= duration * PLAYED_FROM_SHARE;
    // As in Kodi, a song of the library that was skipped does not count as lately played.
    if (playback.item.peek().entry?.type === 'song' && how !== 'finished' && !nearEnd) return;
    const resume = how === 'finished' ? null : this.resumePoint(playback);
    this.save(playback, {
      lastPlayed: Date.now(),
      // A failure early on must not wipe out the point that an earlier sitting reached.
      ...(resume === null && how === 'failed' ? {} : { resume }),
      ...(how === 'finished' || nearEnd ? { playCount: this.countPlay(playback) } : {}),
    });
  }

  private countPlay({ item, gapless }: Playback): number {
    const { path, watched } = item.peek();
    // A song that repeats without a gap was looked up before its last play was counted.
    const before = gapless && this.lastCounted?.path === path ? this.lastCounted : watched;
    this.lastCounted = { path, playCount: (before?.playCount ?? 0) + 1 };
    return this.lastCounted.playCount;
  }

  private save(playback: Playback, change: WatchChange): void {
    if (channelIdIn(playback.cue.item.path) !== undefined) return;
    const write = this.history.update(playback.item.peek().path, change).catch((error: unknown) => {
      this.core.log.error(error, 'the watch state was not saved');
      this.core.notices.emit({
        icon: 'error',
        title: msg('Your place was not saved'),
        text: messageOf(error),
      });
    });
    this.writes = Promise.all([this.writes, write]).then(() => undefined);
  }
}
