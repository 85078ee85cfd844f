import { signal } from '@preact/signals-core';
import { Revision } from './revision.js';

const LONGEST_ALARM_MS = 3_600_000;

/** The time since something last happened, for conditions that turn true by themselves without polling. */
export class Stopwatch {
  private readonly start = signal(performance.now());
  private readonly alarmsRung = new Revision();
  /** Only the earliest is kept: when it rings, every reader asks again. */
  private alarm?: { due: number; timer: NodeJS.Timeout };

  restart(): void {
    this.start.value = performance.now();
  }

  /** Whoever reads this is computed again when the answer changes. */
  hasReached(milliseconds: number): boolean {
    this.alarmsRung.follow();
    const due = this.start.value + milliseconds;
    const remaining = due - performance.now();
    if (remaining > 0 && due < (this.alarm?.due ?? Infinity)) {
      clearTimeout(this.alarm?.timer);
      const ring = () => {
        this.alarm = undefined;
        this.alarmsRung.advance();
      };
      this.alarm = { due, timer: setTimeout(ring, Math.min(remaining + 1, LONGEST_ALARM_MS)).unref() };
    }
    return remaining <= 0;
  }
}
