import type { Buttons, Stroke } from './buttons.js';
import { Deadline } from './deadline.js';
import { buttonNamed } from './keymap/button-names.js';
import { DEFAULT_TIMEOUT_MS, ECHO_MS, type ButtonEvent, type Origin, type Source } from './presses.js';

/** These may hear the same remote. A client on the network means each press that it sends. */
const RECEIVERS = new Set<Source>(['cec', 'lircd', 'evdev']);

/** One real press, and the paths that have reported it. */
interface Heard {
  stroke: Stroke;
  paths: Set<string>;
  silence: Deadline;
  echoes: Deadline;
}

/** lircd reports a press once, under the name of one remote. */
const pathOf = ({ source, sender = '' }: Origin): string =>
  source === 'lircd' ? source : `${source} ${sender}`;

/** Where every remote's buttons come in. It makes one press of several reports, and ends one that falls silent. */
export class Remotes {
  /** The press that is down on each path. */
  private readonly held = new Map<string, Heard>();
  /** Those that another path may yet report, oldest first. */
  private readonly recent = new Set<Heard>();

  constructor(private readonly buttons: Buttons) {}

  report(event: ButtonEvent): void {
    const { source, sender, code, device = 'remote', phase, timeoutMs = DEFAULT_TIMEOUT_MS } = event;
    const origin = { source, sender, code };
    const name = buttonNamed(device, event.button ?? '');
    const path = pathOf(origin);
    const current = this.held.get(path);
    const isCurrent = current !== undefined && current.stroke.button.name === name;

    if (phase === 'up') {
      if (current && (isCurrent || (event.button ?? code) === undefined)) this.release(current);
    } else if (phase === 'repeat' && isCurrent) {
      this.awaitSilence(current, timeoutMs);
      this.buttons.stillHeld(current.stroke);
    } else {
      if (current) this.release(current);
      if (name === undefined) {
        if (phase === 'down') this.buttons.reportUnused({ ...origin, device, button: undefined });
        return;
      }
      const stroke = { origin, button: { device, name, modifiers: [] }, needsProof: timeoutMs !== Infinity };
      if (phase === 'down') this.press(stroke, timeoutMs);
      else this.resume(stroke, timeoutMs);
    }
  }

  stop(): void {
    for (const { silence, echoes } of [...this.held.values(), ...this.recent]) {
      silence.clear();
      echoes.clear();
    }
    this.held.clear();
    this.recent.clear();
  }

  private press(stroke: Stroke, timeoutMs: number): void {
    const { origin, button } = stroke;
    const path = pathOf(origin);
    const first = RECEIVERS.has(origin.source) ? this.firstReportOf(stroke) : undefined;
    if (first) {
      first.paths.add(path);
      if ([...this.held.values()].includes(first)) this.held.set(path, first);
      this.buttons.reportUnused({ ...origin, device: button.device, button: button.name, usedUp: 'echo' });
      return;
    }
    const heard = this.track(stroke);
    try {
      this.buttons.down(stroke);
    } finally {
      // Both times count from here, because nothing is read while the action runs.
      this.awaitSilence(heard, timeoutMs);
      if (RECEIVERS.has(origin.source)) {
        this.recent.add(heard);
        heard.echoes.set(ECHO_MS, () => this.recent.delete(heard));
      }
    }
  }

  private resume(stroke: Stroke, timeoutMs: number): void {
    this.awaitSilence(this.track(stroke), timeoutMs);
    this.buttons.resume(stroke);
  }

  private firstReportOf({ origin, button }: Stroke): Heard | undefined {
    const path = pathOf(origin);
    return [...this.recent].find(
      ({ stroke, paths }) => stroke.button.name === button.name && !paths.has(path),
    );
  }

  private track(stroke: Stroke): Heard {
    const path = pathOf(stroke.origin);
    const heard = { stroke, paths: new Set([path]), silence: new Deadline(), echoes: new Deadline() };
    this.held.set(path, heard);
    return heard;
  }

  private awaitSilence(heard: Heard, timeoutMs: number): void {
    if (timeoutMs !== Infinity) heard.silence.set(timeoutMs, () => this.release(heard));
  }

  private release(heard: Heard): void {
    heard.silence.clear();
    for (const path of heard.paths) if (this.held.get(path) === heard) this.held.delete(path);
    this.buttons.up(heard.stroke);
  }
}
