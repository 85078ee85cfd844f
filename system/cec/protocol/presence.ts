import { computed } from '@preact/signals-core';
import { BROADCAST, TV } from '../addresses.js';
import type { Standby } from '../standby.js';
import type { Bus } from './bus.js';
import { POWER, type Message } from './messages.js';
import { Route } from './route.js';
import { Tv } from './tv.js';
import { WakeUp } from './wake-up.js';

/** CEC gives a device one second to answer. */
const ANSWER_WAIT_MS = 1500;

/**
 * When the box sleeps, and when it may speak up. Only `activate` can wake a TV. Otherwise the box calls itself
 * the active source only to a TV that is known to be on.
 */
export class Presence {
  readonly tv: Tv;
  readonly route: Route;
  readonly asleep;
  readonly isActiveSource = computed(() => this.route.isOurs.value && !this.asleep.value);
  private readonly wakeUp: WakeUp;
  /** The TV's last report. Once it has been seen off, its word that it is on is no leftover. */
  private reported: number | undefined;
  /** What is to be done once the TV is known to be on. */
  private pending: 'claim' | 'offer' | undefined;
  private offering?: NodeJS.Timeout;

  constructor(
    private readonly bus: Bus,
    private readonly standby: Standby,
  ) {
    this.asleep = standby.active;
    this.tv = new Tv(bus);
    this.route = new Route(bus);
    this.wakeUp = new WakeUp(bus, this.tv, this.route);
    bus.handle({ standby: ({ from, to }) => void this.sleep(from === TV || to === BROADCAST) });
    this.tv.reports.on((status) => this.onReport(status));
    this.route.chosen.on((message) => this.onChosen(message));
    this.route.sought.on(() => this.claimIfOn());
    bus.heard.on((message) => this.onHeard(message));
  }

  get isWakingTv(): boolean {
    return this.wakeUp.underWay;
  }

  /** Turns the TV on and to the box. Resolves to whether the TV heard it. */
  activate(): Promise<boolean> {
    this.cancelPlans();
    this.reported = undefined;
    this.standby.leave();
    return this.wakeUp.begin();
  }

  /** Puts the box in standby, and takes back whatever might wake the TV. */
  sleep(tvToo = false): Promise<void> {
    this.cancelPlans();
    this.bus.dropWaiting();
    this.reported = undefined;
    if (tvToo) this.tv.power.value = 'standby';
    return this.standby.enter();
  }

  /** The box has an address. With `offer` it takes the screen of a TV that is on, if no other source has it. */
  connected(offer: boolean): void {
    if (offer && !this.asleep.peek()) this.pending ??= 'offer';
    this.tv.check();
  }

  /** Many TVs drop the line as they turn off, some without a word. */
  disconnected(): void {
    this.standby.startQuietTime();
    clearTimeout(this.offering);
    this.bus.dropWaiting();
    if (!this.asleep.peek()) this.tv.power.value = 'unknown';
  }

  /** A power key. Any but the one that only turns on may be the very press that is turning the TV off. */
  turnedOnBy(sender: number, unmistakable: boolean): void {
    if (this.standby.isFresh && !unmistakable) return;
    this.standby.leave();
    if (sender === TV) this.tv.check();
  }

  /** A key that ends the standby is used up by that. */
  admitsKeyFrom(sender: number): boolean {
    if (this.standby.isFresh) return false;
    const wasAsleep = this.asleep.peek();
    this.standby.leave();
    if (sender === TV) {
      this.tv.power.value = 'on';
      this.route.assumeOurs();
    }
    return !wasAsleep;
  }

  stop(): void {
    this.cancelPlans();
    this.tv.stop();
  }

  private cancelPlans(): void {
    this.pending = undefined;
    clearTimeout(this.offering);
    this.wakeUp.cancel();
  }

  private onReport(status: number): void {
    const { standby, reported } = this;
    if (status === POWER.standby || status === POWER.turningOff) {
      if (this.wakeUp.underWay) return;
      this.tv.power.value = 'standby';
      // Some TVs always say standby, so only a change counts.
      if (reported === POWER.on && !this.asleep.peek()) void this.sleep(true);
      else if (standby.inherited) standby.resume();
      if (this.pending === 'claim') this.pending = undefined;
      this.reported = status;
    } else if (standby.isFresh && reported !== POWER.standby) {
      this.tv.check(standby.quietMs);
    } else {
      this.reported = POWER.on;
      const wasOn = this.tv.power.peek() === 'on';
      this.tv.power.value = 'on';
      // A box that was put to sleep by itself stays so beside a TV that has been on all along.
      if (!wasOn || this.pending === 'claim') standby.leave();
      this.doPending();
    }
  }

  private doPending(): void {
    const { pending, standby } = this;
    if (pending && standby.quietMs > 0) {
      this.tv.check(standby.quietMs);
      return;
    }
    this.pending = undefined;
    if (pending === 'claim' && this.route.isOurs.peek()) this.route.claim();
    else if (pending === 'offer') this.offer();
  }

  private offer(): void {
    const isFree = () => this.route.isOurs.peek() || this.route.shown.peek() === undefined;
    if (!isFree()) return;
    this.bus.tell(BROADCAST, 'requestActiveSource');
    clearTimeout(this.offering);
    this.offering = setTimeout(() => isFree() && this.route.claim(), ANSWER_WAIT_MS).unref();
  }

  private onChosen({ from }: Message): void {
    // Only a TV that is on chooses an input. A receiver may well do so beside one that is off.
    if (from === TV && !this.standby.isFresh) {
      this.tv.power.value = 'on';
      this.standby.leave();
    }
    this.claimIfOn();
  }

  private claimIfOn(): void {
    if (!this.asleep.peek() && !this.standby.inherited && this.tv.power.peek() === 'on') {
      this.pending = undefined;
      this.route.claim();
    } else {
      this.pending = 'claim';
      this.tv.check();
    }
  }

  /** No message says that a TV has come on, but each has something to say when it does. */
  private onHeard({ name, from }: Message): void {
    const isAnswer = name === 'reportPowerStatus' || name === 'featureAbort';
    if (from !== TV || isAnswer || name === 'standby') return;
    // Nor does every TV say that it turns off, but it then tends to go back to its own tuner.
    if (this.tv.power.peek() !== 'on' || name === 'activeSource') this.tv.check();
  }
}
