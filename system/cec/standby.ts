import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { signal } from '@preact/signals-core';
import type { Core } from '../core.js';
import { messageOf } from '../logging/errors.js';
import { number, object, optional, string } from '../rpc/schema.js';
import { JsonFile } from '../storage/json-file.js';

const FORMAT = {
  version: 1,
  schema: object({ standby: optional(object({ since: number(), boot: string() })) }),
};
/** A machine that starts sooner than this after a standby has rebooted, and was not turned on by the viewer. */
const REBOOT_WITHIN_MS = 300_000;

function bootId(): string {
  try {
    return readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
  } catch {
    return '';
  }
}

/** The box's soft standby, which outlasts a restart, and the quiet time in which nothing may wake the TV. */
export class Standby {
  readonly active = signal(false);
  /** The last run ended in standby, and the TV has not said since whether that still holds. */
  inherited = false;
  /** That standby is so recent, or this run so plainly a restart, that the start must not wake the TV. */
  forbidsWakingAtStart = false;
  private since = -Infinity;
  private quietSince = -Infinity;
  private readonly file;
  /** Changes that come while one waits for its turn share its write. */
  private nextWrite?: Promise<void>;

  constructor(
    private readonly core: Core,
    private readonly quietSeconds: { readonly value: number },
  ) {
    this.file = new JsonFile(join(core.home.userdata, 'cec.json'), FORMAT, core);
  }

  /** What is left of the quiet time. */
  get quietMs(): number {
    return this.leftAfter(this.quietSince);
  }

  /** A TV that is turning off may still say that it is on, and still send keys and questions. */
  get isFresh(): boolean {
    return (this.active.peek() || this.inherited) && this.leftAfter(this.since) > 0;
  }

  recall(): void {
    const { standby } = this.file.read() ?? {};
    if (!standby) return;
    // A Pi has no clock, and may start in the past.
    const age = Math.max(0, Date.now() - standby.since);
    this.inherited = true;
    this.forbidsWakingAtStart = standby.boot === bootId() || age < REBOOT_WITHIN_MS;
    this.since = this.quietSince = performance.now() - age;
  }

  startQuietTime(): void {
    this.quietSince = performance.now();
  }

  /** Without an adapter no key can wake a TV, so each may wake the box at once. */
  endQuietTime(): void {
    this.quietSince = -Infinity;
  }

  /** Takes up the last run's standby, with what is left of its quiet time. */
  resume(): void {
    this.inherited = false;
    this.active.value = true;
  }

  /** Resolves once it is on disk. */
  async enter(): Promise<void> {
    this.since = this.quietSince = performance.now();
    if (this.active.peek()) return;
    this.resume();
    await this.save();
  }

  leave(): void {
    if (!this.active.peek() && !this.inherited) return;
    this.inherited = false;
    this.quietSince = -Infinity;
    this.active.value = false;
    void this.save();
  }

  private leftAfter(start: number): number {
    return Math.max(0, start + this.quietSeconds.value * 1000 - performance.now());
  }

  private save(): Promise<void> {
    const build = () => {
      this.nextWrite = undefined;
      return this.active.peek() ? { standby: { since: Date.now(), boot: bootId() } } : {};
    };
    return (this.nextWrite ??= this.file
      .write(build)
      .catch((error: unknown) => this.core.log.error(`the standby cannot be stored: ${messageOf(error)}`)));
  }
}
