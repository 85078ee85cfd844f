import { TV } from '../addresses.js';
import type { Bus } from './bus.js';
import { POWER } from './messages.js';
import type { Route } from './route.js';
import type { Tv } from './tv.js';

/** A TV may take this long to start, and hears nothing meanwhile. */
const CHECKS = 15;
const CHECK_EVERY_MS = 2000;

/** One Touch Play: turns the TV on, and claims its screen once more when it has started. */
export class WakeUp {
  private attempt?: { checks: number; heard: boolean; answered: boolean; timer?: NodeJS.Timeout };

  constructor(
    private readonly bus: Bus,
    private readonly tv: Tv,
    private readonly route: Route,
  ) {
    tv.reports.on((status) => {
      if (!this.attempt) return;
      this.attempt.answered = true;
      if (status === POWER.on) this.finish();
    });
  }

  get underWay(): boolean {
    return this.attempt !== undefined;
  }

  /** Resolves to whether the TV acknowledged it. */
  async begin(): Promise<boolean> {
    this.cancel();
    const attempt = { checks: 0, heard: false, answered: false };
    const wasOn = this.tv.power.peek() === 'on';
    if (!wasOn) this.attempt = attempt;
    const sent = this.bus.send(TV, 'imageViewOn');
    this.route.claim();
    attempt.heard = (await sent) === 'acknowledged';
    if (this.attempt === attempt) this.check();
    return attempt.heard;
  }

  cancel(): void {
    clearTimeout(this.attempt?.timer);
    this.attempt = undefined;
  }

  private check(): void {
    const { attempt } = this;
    if (!attempt) return;
    if (attempt.checks++ < CHECKS) {
      this.tv.check();
      attempt.timer = setTimeout(() => this.check(), CHECK_EVERY_MS).unref();
      return;
    }
    this.cancel();
    // One that never tells its power has to be taken at its acknowledgement.
    if (attempt.heard && !attempt.answered) this.tv.power.value = 'on';
  }

  private finish(): void {
    this.cancel();
    this.route.claim();
  }
}
