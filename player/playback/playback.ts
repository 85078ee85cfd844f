import { signal, type Signal } from '@preact/signals-core';
import type { MediaItem } from '../../library/items/media-item.js';
import type { Message } from '../../system/locale/message.js';
import type { PlaybackType } from '../player.js';
import { likelyType, type Source } from './source.js';

export interface StartPoint {
  startSeconds?: number;
  startPercent?: number;
  /** Resuming was asked for, which a plug-in is told even if only it knows from where. */
  resume?: boolean;
}

/** What is to be played. */
export interface Cue extends StartPoint {
  item: MediaItem;
  /** The playlist's own entry, where `item` is what a plug-in has made of it. */
  queued?: MediaItem;
  /** The playlist that it comes from. */
  list: PlaybackType;
  /** False when the playlist moved on by itself. */
  requested: boolean;
}

export interface Ending {
  playback: Playback;
  how: 'finished' | 'failed' | 'stopped' | 'replaced';
  cause?: Message | string;
  /** Whether picture or sound had begun. */
  wasPlaying: boolean;
  /** Whether mpv has gone on to the song that was held ready. */
  followed: boolean;
}

const KEPT_COMPLAINTS = 20;
/** A stated length may be off by this much, as when the subtitles outlast the picture. */
const END_MARGIN = { seconds: 3, share: 0.1 };

/** One file, from its opening to its end. */
export class Playback {
  readonly phase = signal<'opening' | 'loaded' | 'playing' | 'ended'>('opening');
  readonly item: Signal<MediaItem>;
  readonly type: Signal<PlaybackType>;
  /** In seconds. It changes with every frame, so labels read the transport's `elapsed` instead. */
  readonly position: Signal<number>;
  /** In seconds, or 0 while it is unknown. */
  readonly duration = signal(0);
  readonly milestones = new Set<string>();
  /** The entries of mpv's playlist that stand for this file. */
  entries: number[] = [];
  source?: Source;
  /** mpv's latest warnings and errors. */
  complaints: string[] = [];

  constructor(
    readonly cue: Cue,
    readonly gapless: boolean,
  ) {
    this.item = signal(cue.item);
    this.type = signal(likelyType(cue.item.kind));
    this.position = signal(cue.startSeconds ?? 0);
  }

  get isLoaded(): boolean {
    return this.phase.value === 'loaded' || this.phase.value === 'playing';
  }

  hasEnded(): boolean {
    return this.phase.peek() === 'ended';
  }

  isFarFromEnd(): boolean {
    const duration = this.duration.peek();
    return duration - this.position.peek() > Math.max(END_MARGIN.seconds, END_MARGIN.share * duration);
  }

  adopt(source: Source): void {
    const { entry, details, tags, art } = this.cue.item;
    // A file may hold several episodes, and its path alone stands for the first.
    const isAnother = entry !== undefined && entry.id !== source.item.entry?.id;
    this.source = source;
    this.item.value = isAnother ? { ...source.item, entry, details, tags, art } : source.item;
    this.type.value = source.type;
  }

  noteComplaint(text: string): void {
    this.complaints = [...this.complaints.slice(1 - KEPT_COMPLAINTS), text];
  }
}
