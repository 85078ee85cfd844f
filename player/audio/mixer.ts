import { join } from 'node:path';
import { signal, type Signal } from '@preact/signals-core';
import type { Core } from '../../system/core.js';
import { Topic } from '../../system/events/topic.js';
import { boolean, number, object } from '../../system/rpc/schema.js';
import type { Setting } from '../../system/settings/setting.js';
import { JsonFile } from '../../system/storage/json-file.js';
import { clamp } from '../../system/graphics/geometry.js';
import type { Engine } from '../playback/engine.js';

const FORMAT = {
  version: 1,
  schema: object({ volume: number({ minimum: 0, maximum: 100 }), muted: boolean() }),
};

/** As in Kodi, the volume is linear in decibels over this range. */
const RANGE_DB = 60;

export const decibelsOf = (volume: number): number => (volume / 100 - 1) * RANGE_DB;

/** mpv's gain is the cube of its volume. */
const mpvVolumeOf = (volume: number): number =>
  volume > 0 ? 100 * Math.cbrt(10 ** (decibelsOf(volume) / 20)) : 0;

/** Volume and mute. A change is heard at once, and resolves when it is on disk. */
export class Mixer {
  /** From 0 to 100. */
  readonly volume: Signal<number>;
  readonly muted: Signal<boolean>;
  readonly changed = new Topic();
  /** The viewer should be shown the volume. */
  readonly used = new Topic();
  private readonly file: JsonFile<{ volume: number; muted: boolean }>;
  private waitingWrite?: Promise<void>;
  private lastWrite: Promise<unknown> = Promise.resolve();

  constructor(
    core: Core,
    engine: Engine,
    private readonly steps: Setting<number>,
  ) {
    this.file = new JsonFile(join(core.home.userdata, 'volume.json'), FORMAT, core);
    const stored = this.file.read();
    this.volume = signal(stored?.volume ?? 100);
    this.muted = signal(stored?.muted ?? false);
    engine.keep(() => ({ volume: mpvVolumeOf(this.volume.value), mute: this.muted.value }));
  }

  setVolume(volume: number, { shown = true } = {}): Promise<void> {
    this.volume.value = clamp(volume, 0, 100);
    if (shown) this.used.emit();
    return this.save();
  }

  async setMuted(muted: boolean): Promise<void> {
    this.used.emit();
    if (muted === this.muted.peek()) return;
    this.muted.value = muted;
    await this.save();
  }

  /** A volume key also ends muting. */
  async step(direction: 1 | -1): Promise<void> {
    await Promise.all([
      this.setMuted(false),
      this.setVolume(this.volume.peek() + (direction * 100) / this.steps.value),
    ]);
  }

  async saved(): Promise<void> {
    await this.lastWrite;
  }

  /** A held key changes the volume faster than an SD card syncs, so changes share the write that is waiting. */
  private save(): Promise<void> {
    this.changed.emit();
    this.waitingWrite ??= this.file.write(() => {
      this.waitingWrite = undefined;
      return { volume: this.volume.peek(), muted: this.muted.peek() };
    });
    this.lastWrite = this.waitingWrite.catch(() => undefined);
    return this.waitingWrite;
  }
}
