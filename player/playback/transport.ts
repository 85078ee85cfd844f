import { computed, effect, signal } from '@preact/signals-core';
import { Topic } from '../../system/events/topic.js';
import { clamp } from '../../system/graphics/geometry.js';
import type { Deck } from './deck.js';
import type { Engine } from './engine.js';
import type { Playback } from './playback.js';

export const SPEEDS = [-32, -16, -8, -4, -2, -1, 0, 1, 2, 4, 8, 16, 32] as const;
const TOP_SPEED = 32;
const TEMPO = { minimum: 0.8, maximum: 1.5 };
/** Beyond double speed, and backwards, playback hops from key frame to key frame at this pace. */
const HOP_MS = 250;

const hops = (speed: number): boolean => speed < 0 || speed > 2;

/** Pause, speed and position of whatever the deck plays. */
export class Transport {
  /** 0 is paused. */
  readonly speed = signal(1);
  /** Slightly faster or slower playback, with sound at its usual pitch. */
  readonly tempo = signal(1);
  /** How fast the sound goes on, or 0 while mpv is paused. */
  readonly audibleSpeed = computed(() => {
    if (this.isHeld() || this.speed.value === 0 || hops(this.speed.value)) return 0;
    return this.speed.value === 2 ? 2 : this.tempo.value;
  });
  /** In whole seconds. */
  readonly elapsed = computed(() => Math.floor(this.deck.playback.value?.position.value ?? 0));
  readonly duration = computed(() => this.deck.playback.value?.duration.value ?? 0);
  readonly canSeek = computed(() => Boolean(this.deck.loaded.value && this.engine.properties.seekable.value));
  /** How far into the file mpv has read ahead, from 0 to 100. */
  readonly cachedPercent = computed(() => {
    if (!this.deck.loaded.value || this.duration.value === 0) return 0;
    const cached = Math.floor(this.engine.properties['demuxer-cache-time'].value ?? 0);
    return Math.min(100, (100 * Math.max(cached, this.elapsed.value)) / this.duration.value);
  });
  readonly speedChanged = new Topic<{ from: number; to: number }>();
  readonly sought = new Topic<{ time: number; offset: number }>();
  /** Until mpv has answered these, the times that it reports are from before. */
  private seeksUnderWay = 0;

  constructor(
    private readonly engine: Engine,
    private readonly deck: Deck,
  ) {
    engine.keep(() => ({
      pause: this.audibleSpeed.value === 0,
      speed: this.speed.value === 2 ? 2 : this.tempo.value,
    }));
    engine.properties['time-pos'].subscribe((time) => {
      const playback = deck.loaded.peek();
      if (!playback || time === undefined || this.seeksUnderWay > 0 || hops(this.speed.peek())) return;
      playback.position.value = Math.max(0, time);
    });
    engine.properties.duration.subscribe((duration) => {
      const playback = deck.loaded.peek();
      if (playback && duration !== undefined) playback.duration.value = duration;
    });
    deck.opened.on(({ gapless }) => {
      this.speed.value = 1;
      if (!gapless) this.tempo.value = 1;
    });
    effect(() => {
      const playback = deck.loaded.value;
      return playback && hops(this.speed.value) ? this.startHopping(playback, this.speed.value) : undefined;
    });
  }

  /** In seconds, as exact as it is known. Reading it subscribes to nothing. */
  get position(): number {
    return this.deck.playback.peek()?.position.peek() ?? 0;
  }

  setSpeed(to: number): void {
    const from = this.speed.peek();
    const needsSeeking = to !== 0 && to !== 1;
    if (to === from || !this.deck.playback.peek() || (needsSeeking && !this.canSeek.peek())) return;
    if (hops(from) && !hops(to)) void this.moveTo(this.position, 'exact');
    this.speed.value = to;
    this.speedChanged.emit({ from, to });
  }

  /** From any other speed it returns to normal play. */
  playOrPause(): void {
    this.setSpeed(this.speed.peek() === 1 ? 0 : 1);
  }

  /** Doubles the speed in that direction or halves it in the other. Past the fastest comes normal play. */
  wind(direction: 1 | -1): void {
    const speed = this.speed.peek();
    if (speed === 0) return;
    if (speed === 1) {
      this.setSpeed(2 * direction);
      return;
    }
    const next = Math.sign(speed) === direction ? speed * 2 : speed / 2;
    this.setSpeed(Math.abs(next) <= 1 || Math.abs(next) > TOP_SPEED ? 1 : next);
  }

  setTempo(tempo: number): void {
    this.tempo.value = clamp(Math.round(tempo * 100) / 100, TEMPO.minimum, TEMPO.maximum);
  }

  async seekTo(seconds: number): Promise<void> {
    if (!this.canSeek.peek()) return;
    const time = clamp(seconds, 0, this.duration.peek() || Infinity);
    const offset = time - this.position;
    const moved = this.moveTo(time, 'exact');
    // In Kodi, paused music plays on after a seek, and paused video does not.
    if (this.deck.playback.peek()?.type.peek() === 'audio') this.setSpeed(1);
    this.sought.emit({ time, offset });
    await moved;
  }

  seekBy(seconds: number): Promise<void> {
    return this.seekTo(this.position + seconds);
  }

  seekToPercent(percent: number): Promise<void> {
    return this.seekTo((this.duration.peek() * percent) / 100);
  }

  /** A file stays paused until its tracks are chosen, which also silences the one that it replaces. */
  private isHeld(): boolean {
    const playback = this.deck.playback.value;
    return (
      playback !== undefined && !playback.gapless && ['opening', 'loaded'].includes(playback.phase.value)
    );
  }

  private async moveTo(target: number, precision: 'exact' | 'keyframes'): Promise<void> {
    const playback = this.deck.loaded.peek();
    if (!playback) return;
    playback.position.value = target;
    this.seeksUnderWay++;
    await this.engine.attempt((mpv) => mpv.command('seek', { target, flags: `absolute+${precision}` }));
    this.seeksUnderWay--;
  }

  private startHopping(playback: Playback, speed: number): () => void {
    let last = performance.now();
    const hop = () => {
      const now = performance.now();
      const end = playback.duration.peek();
      const target = clamp(this.position + (speed * (now - last)) / 1000, 0, end);
      last = now;
      if (target > 0 && target < end) return void this.moveTo(target, 'keyframes');
      playback.position.value = target;
      this.setSpeed(1);
    };
    const timer = setInterval(hop, HOP_MS);
    return () => clearInterval(timer);
  }
}
