// Keeps a tape filled with what mpv is about to play. docs/visualizers.md says why it is done this way.
import { computed, effect } from '@preact/signals-core';
import { messageOf } from '../../system/logging/errors.js';
import type { Log } from '../../system/logging/log.js';
import type { Mpv } from '../mpv/mpv.js';
import type { Deck } from '../playback/deck.js';
import type { Engine } from '../playback/engine.js';
import type { Playback } from '../playback/playback.js';
import type { Transport } from '../playback/transport.js';
import type { SoundTap } from '../player.js';
import { SideDecoder } from './side-decoder.js';
import { Stretches, type CacheState, type Stretch } from './stretches.js';
import { Tape, TAPE_RATE, tapeTime } from './tape.js';

const CHECK_MS = 200;
/** A reading of mpv's clock that took longer than this says too little about when it was true. */
const SLOW_ANSWER_SECONDS = 0.03;
/** Lies between two stretches that do not belong together, so that neither is heard in the other's place. */
const SILENT_SECONDS = 3;
const LONGEST_SECONDS = 9;

interface TapNeeds {
  engine: Engine;
  deck: Deck;
  transport: Transport;
  log: Log;
}

const framesIn = (seconds: number): number => Math.round(seconds * TAPE_RATE);

export class LiveTap implements SoundTap {
  private readonly tape = new Tape();
  readonly memory = this.tape.memory;
  private readonly unwatch: (() => void)[];
  /** How fast the sound goes on, or 0 while none is heard. */
  private readonly speed;
  private decoder?: SideDecoder;
  private stretches = new Stretches();
  /** The frame of the tape at which the file's time is 0. */
  private origin = 0;
  /** The next stretch follows the last one on the tape without a gap. */
  private joins = false;
  private clockIsSet = false;
  private warnedOf?: Playback;
  private checking?: Promise<void>;
  private timer?: NodeJS.Timeout;
  private closed = false;

  constructor(private readonly needs: TapNeeds) {
    const { engine, deck, transport } = needs;
    const { properties } = engine;
    this.speed = computed(() => {
      const isBitstream = properties['audio-params'].value?.format.startsWith('spdif');
      const isSilent = !deck.playback.value || isBitstream === true || properties['paused-for-cache'].value;
      return isSilent ? 0 : transport.audibleSpeed.value;
    });
    this.unwatch = [
      deck.opened.on(({ gapless }) => this.startOver(gapless)),
      transport.sought.on(() => this.startOver(false)),
      engine.events.on(({ type }) => {
        if (type === 'playback-restart') this.checkSoon();
      }),
      effect(() => {
        this.halt();
        if (this.speed.value > 0) this.checkSoon();
      }),
    ];
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const unwatch of this.unwatch) unwatch();
    clearTimeout(this.timer);
    this.halt();
    await this.decoder?.stop();
  }

  private halt(): void {
    this.tape.halt();
    this.clockIsSet = false;
  }

  private startOver(gapless: boolean): void {
    this.stretches = new Stretches();
    this.joins = gapless;
    if (!gapless) this.halt();
  }

  private checkSoon(delayMs = 0): void {
    clearTimeout(this.timer);
    if (this.closed || this.speed.peek() === 0) return;
    this.timer = setTimeout(() => {
      this.checking ??= this.check().finally(() => {
        this.checking = undefined;
        this.checkSoon(this.clockIsSet && !this.joins ? CHECK_MS : CHECK_MS / 5);
      });
    }, delayMs);
  }

  private async check(): Promise<void> {
    const { stretches, needs } = this;
    const { mpv } = needs.engine;
    if (!mpv || needs.deck.loaded.peek()?.type.peek() !== 'audio') return;
    const asked = tapeTime();
    const now = await mpv.get('audio-pts');
    const answered = tapeTime();
    const state = (await mpv.get('demuxer-cache-state')) as CacheState | undefined;
    if (typeof now !== 'number' || !state || stretches !== this.stretches || this.closed) return;

    const stretch = stretches.next(now, state);
    if (stretch?.isFirst) {
      this.origin = this.tape.end + framesIn((this.joins ? 0 : SILENT_SECONDS) - stretch.start);
      this.joins = this.clockIsSet = false;
    }
    const isTimely = answered - asked < SLOW_ANSWER_SECONDS || !this.clockIsSet;
    if (isTimely && stretches.hasBegun) {
      this.tape.run(this.origin + framesIn(now), (asked + answered) / 2, this.speed.peek());
      this.clockIsSet = true;
      if (this.speed.peek() === 0) this.halt();
    }
    if (stretch) await this.copy(mpv, stretch);
  }

  private async copy(mpv: Mpv, { start, end, overlap }: Stretch): Promise<void> {
    const { stretches, needs } = this;
    try {
      this.decoder ??= new SideDecoder();
      const samples = await this.decoder.decode(mpv, start, end);
      const fresh = samples.subarray(2 * framesIn(overlap), 2 * framesIn(LONGEST_SECONDS));
      if (stretches === this.stretches) this.tape.write(this.origin + framesIn(start + overlap), fresh);
    } catch (error) {
      const playback = needs.deck.loaded.peek();
      if (this.closed || stretches !== this.stretches || !playback || playback === this.warnedOf) return;
      this.warnedOf = playback;
      needs.log.warn(`the visualizer cannot hear this sound: ${messageOf(error)}`);
    }
  }
}
