import { signal } from '@preact/signals-core';
import { clamp } from '../../system/graphics/geometry.js';
import type { Deck } from '../playback/deck.js';
import type { Engine } from '../playback/engine.js';

/** Kodi's steps and limits, in seconds. */
const KINDS = {
  audio: { option: 'audio-delay', step: 0.025, limit: 10 },
  subtitle: { option: 'sub-delay', step: 0.1, limit: 60 },
};

/** How far sound or subtitles run ahead of the picture, which is Kodi's sign and the opposite of mpv's. */
export class Delay {
  readonly seconds = signal(0);
  readonly step: number;
  readonly limit: number;

  constructor(kind: keyof typeof KINDS, engine: Engine, deck: Deck) {
    const { option, step, limit } = KINDS[kind];
    this.step = step;
    this.limit = limit;
    engine.keep(() => ({ [option]: -this.seconds.value }));
    deck.ended.on(() => (this.seconds.value = 0));
  }

  set(seconds: number): void {
    this.seconds.value = clamp(Math.round(seconds * 1000) / 1000, -this.limit, this.limit);
  }

  nudge(direction: 1 | -1): void {
    this.set(this.seconds.peek() + direction * this.step);
  }
}
