import type { ReadonlySignal } from '@preact/signals-core';
import type { MediaItem } from '../library/items/media-item.js';
import type { Subscribable } from '../system/events/topic.js';
import type { Message } from '../system/locale/message.js';

export type PlaybackType = 'audio' | 'video';

/** The name of the render-thread layer that shows the video, with its subtitles and black bars. */
export const VIDEO_LAYER = 'video';

export interface Track {
  /** From 0, among the tracks of its kind. */
  readonly index: number;
  readonly name: string;
  /** The code that the file gives, such as `eng`, or empty. */
  readonly language: string;
  readonly codec: string;
  readonly channels?: number;
  readonly selected: boolean;
}

/** What can be changed about the file that is playing. */
export interface PlaybackOptions {
  readonly audioTracks: ReadonlySignal<readonly Track[]>;
  readonly subtitleTracks: ReadonlySignal<readonly Track[]>;
  readonly subtitlesShown: ReadonlySignal<boolean>;
  /** In seconds, with Kodi's signs. */
  readonly audioDelay: ReadonlySignal<number>;
  readonly subtitleDelay: ReadonlySignal<number>;
  readonly viewModes: readonly { id: string; label: Message }[];
  readonly viewMode: ReadonlySignal<string>;
  readonly chapters: ReadonlySignal<readonly { title: string; start: number }[]>;
  selectAudio(index: number): Promise<void>;
  selectSubtitle(index: number): Promise<void>;
  showSubtitles(shown: boolean): Promise<void>;
  /** Loads a subtitle file, selects it and shows it. */
  addSubtitle(path: string): Promise<void>;
  setAudioDelay(seconds: number): Promise<void>;
  setSubtitleDelay(seconds: number): Promise<void>;
  setViewMode(id: string): Promise<void>;
}

/** The audio or the video playlist, in playing order. */
export interface Queue {
  readonly items: ReadonlySignal<readonly MediaItem[]>;
  /** The index of the item that is playing, or -1. */
  readonly position: ReadonlySignal<number>;
  play(index: number): Promise<void>;
  remove(index: number): void;
  swap(first: number, second: number): void;
  clear(): void;
}

export interface Slide {
  readonly item: MediaItem;
  /** 1 fits the picture to the screen. */
  readonly zoom: number;
  /** From -1 to 1: how far a zoomed picture is moved towards its right and bottom edges. */
  readonly pan: { x: number; y: number };
  /** Clockwise quarter turns on top of the picture's EXIF orientation. */
  readonly turns: number;
}

export interface Slideshow {
  /** Undefined while no pictures are shown. */
  readonly slide: ReadonlySignal<Slide | undefined>;
  /** The picture after this one, so that it can be decoded ahead. */
  readonly upcoming: ReadonlySignal<MediaItem | undefined>;
  /** Shows `items[index]`, and moves on by itself when `running`. */
  start(items: readonly MediaItem[], options: { index: number; running: boolean }): void;
  stop(): void;
}

/** The music that is being heard, for a visualizer. Neither volume nor ReplayGain changes it. */
export interface SoundTap {
  /** Any thread may read it through a Tape. */
  readonly memory: SharedArrayBuffer;
  close(): Promise<void>;
}

/**
 * Playback, as the GUI sees it. Transport keys, volume and the time on screen go through the actions,
 * built-ins and info labels that the player registers.
 */
export interface Player {
  /** Set from the moment a file is opened until playback ends. It stays set between the items of a playlist. */
  readonly current: ReadonlySignal<{ item: MediaItem; type: PlaybackType } | undefined>;
  /** Picture or sound has begun. `requested` is false when a playlist moved on by itself. */
  readonly started: Subscribable<{ type: PlaybackType; requested: boolean }>;
  /** Set while the viewer waits for a plug-in to say what to play. Aborting it stops the plug-in. */
  readonly resolving: ReadonlySignal<AbortController | undefined>;
  readonly paused: ReadonlySignal<boolean>;
  readonly options: PlaybackOptions;
  readonly queues: Readonly<Record<PlaybackType, Queue>>;
  readonly slideshow: Slideshow;
  /** Fires on every use of the volume, also one that leaves it at its limit. */
  readonly volumeUsed: Subscribable<void>;
  /**
   * Replaces the playlist and plays `items[index]`. Folders and playlist files are expanded. A failure is
   * shown as a notice, and does not reject.
   */
  play(
    items: readonly MediaItem[],
    options?: { index?: number; startSeconds?: number; shuffled?: boolean },
  ): Promise<void>;
  /** Adds to the end of the playlist that suits the item, or after the playing one when `next`. */
  enqueue(item: MediaItem, next: boolean): Promise<void>;
  seekTo(seconds: number): Promise<void>;
  /** It follows from song to song until it is closed. */
  tapSound(): Promise<SoundTap>;
  /** Stores the resume point and releases libmpv. */
  shutDown(): Promise<void>;
}
