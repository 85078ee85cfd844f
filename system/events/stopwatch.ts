import { signal } from '@preact/signals-core';
import { Revision } from './revision.js';

const LONGEST_ALARM_MS = 3_600_000;
const MOST_ALARMS = 64;

/** The time since something last happened, for conditions that turn true by themselves without polling. */
export class Stopwatch {
  private readonly start = signal(performance.now());
  private readonly alarmsRung = new Revision();
  private readonly alarms = new Set<number>();

  restart(): void {
    this.start.value = performance.now();
  }

  /** Whoever reads this is computed again when the answer changes. */
  hasReached(milliseconds: number): boolean {
    this.alarmsRung.follow();
    const remaining = this.start.value + milliseconds - performance.now();
    if (remaining > 0 && !this.alarms.has(milliseconds) && this.alarms.size < MOST_ALARMS) {
      this.alarms.add(milliseconds);
      const ring = () => {
        this.alarms.delete(milliseconds);
        this.alarmsRung.advance();
      };
      setTimeout(ring, Math.min(remaining + 1, LONGEST_ALARM_MS)).unref();
    }
    return remaining <= 0;
  }
}
