import { signal } from '@preact/signals-core';
import { Topic } from '../../events/topic.js';
import { TV } from '../addresses.js';
import type { Bus } from './bus.js';
import { POWER } from './messages.js';

export const TV_POWERS = ['on', 'standby', 'unknown'] as const;
export type TvPower = (typeof TV_POWERS)[number];

/** A TV that keeps talking in standby is asked about its power no more often than this. */
const CHECK_INTERVAL_MS = 1000;

/** What is known of the TV's power, and the way to ask. It is asked only when something has happened. */
export class Tv {
  readonly power = signal<TvPower>('unknown');
  /** One of `POWER`. Whether it is to be believed is the listener's to say. */
  readonly reports = new Topic<number>();
  private planned?: { due: number; timer: NodeJS.Timeout };
  private askedAt = -Infinity;

  constructor(private readonly bus: Bus) {
    bus.handle({
      reportPowerStatus: ({ from, operands }) => {
        const status = operands.readUInt8(0);
        if (from === TV && status <= POWER.turningOff) this.reports.emit(status);
      },
    });
  }

  /** Of several wishes the earliest is kept. */
  check(afterMs = 0): void {
    const now = performance.now();
    const due = Math.max(now + afterMs, this.askedAt + CHECK_INTERVAL_MS);
    if (this.planned && this.planned.due <= due) return;
    this.stop();
    const ask = () => {
      this.planned = undefined;
      this.askedAt = performance.now();
      void this.bus.send(TV, 'givePowerStatus');
    };
    this.planned = { due, timer: setTimeout(ask, due - now).unref() };
  }

  stop(): void {
    clearTimeout(this.planned?.timer);
    this.planned = undefined;
  }
}
