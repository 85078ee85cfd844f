import { Topic } from '../events/topic.js';
import { Deadline } from './deadline.js';
import { isKeypadKey, keyOfCharacter, shiftMatters } from './keymap/button-names.js';
import type { Binding, Button, Keymap } from './keymap/keymap.js';
import type { KeyEvent, KeyTarget } from './keys.js';
import type { Performing } from './performer.js';
import type { Origin, Press } from './presses.js';
import {
  MAX_REPEATING_MS,
  MAX_UNSEEN_REPEATING_MS,
  REPEAT_DELAY_MS,
  repeatInterval,
  repeats,
} from './repeats.js';

export const LONG_PRESS_MS = 500;

/** One press of a button, from down to up. It is told from others by identity. */
export interface Stroke {
  origin: Origin;
  button: Button;
  /** The character that a key types. */
  text?: string;
  /** Set when the release may never come, so that only `stillHeld` shows that the button is held. */
  needsProof?: boolean;
}

interface Meaning extends Binding {
  button: Button;
  text?: string;
}

interface Hold {
  stroke: Stroke;
  /** The short press of a button that has a long one too. It runs unless the button stays down. */
  undecided?: Meaning;
  /** What is due, and only waits for proof that the button is still down. */
  onProof?: () => void;
}

/** Turns presses into commands through the keymap, and times long presses and repeats. */
export class Buttons {
  readonly presses = new Topic<Press>();
  /** As on any keyboard, only the button that went down last counts as held. */
  private hold: Hold | undefined;
  private readonly deadline = new Deadline();

  constructor(
    private readonly keymap: () => Keymap,
    private readonly target: KeyTarget,
    private readonly performer: Performing,
  ) {}

  /** A press that is over already. */
  tap(stroke: Stroke, heldMs: number): void {
    const meaning = this.meaningOf(stroke);
    const kind = heldMs >= LONG_PRESS_MS && meaning.long !== undefined ? 'long' : 'short';
    if (this.wake(stroke, meaning, meaning[kind])) this.perform(stroke, meaning, kind);
  }

  key({ key, pressed, modifiers, text }: KeyEvent): void {
    const button: Button = { device: 'keyboard', name: key, modifiers };
    const held = this.hold?.stroke;
    if (pressed) this.down({ origin: { source: 'keyboard' }, button, text });
    else if (held?.origin.source === 'keyboard' && held.button.name === key) this.up(held);
  }

  down(stroke: Stroke): void {
    if (this.hold) this.up(this.hold.stroke);
    const meaning = this.meaningOf(stroke);
    if (!this.wake(stroke, meaning, meaning.short)) return;
    if (meaning.long === undefined) {
      this.startRepeating(stroke, meaning.short);
      this.perform(stroke, meaning, 'short');
      return;
    }
    this.whenHeld({ stroke, undecided: meaning }, LONG_PRESS_MS, () => {
      this.stop();
      this.perform(stroke, meaning, 'long');
    });
  }

  /** For a button that turns out to be down, as after a gap in its signal: it may repeat, but is no new press. */
  resume(stroke: Stroke): void {
    if (this.hold) return;
    const { short, long } = this.meaningOf(stroke);
    if (long === undefined) this.startRepeating(stroke, short);
  }

  stillHeld(stroke: Stroke): void {
    if (this.hold?.stroke !== stroke) return;
    const { onProof } = this.hold;
    this.hold.onProof = undefined;
    onProof?.();
  }

  up(stroke: Stroke): void {
    if (this.hold?.stroke !== stroke) return;
    const { undecided } = this.hold;
    this.stop();
    if (undecided) this.perform(stroke, undecided, 'short');
  }

  /** For a press that does not reach the keymap. */
  reportUnused(press: Omit<Press, 'modifiers' | 'kind' | 'action'>): void {
    this.presses.emit({ ...press, modifiers: [], kind: 'short', action: undefined });
  }

  stop(): void {
    this.deadline.clear();
    this.hold = undefined;
  }

  private whenHeld(hold: Hold, delayMs: number, then: () => void): void {
    this.hold = hold;
    this.deadline.set(delayMs, hold.stroke.needsProof ? () => (hold.onProof = then) : then);
  }

  private startRepeating(stroke: Stroke, command: string | undefined): void {
    if (repeats(command)) this.whenHeld({ stroke }, REPEAT_DELAY_MS, () => this.repeat(stroke, command, 0));
  }

  private repeat(stroke: Stroke, command: string, elapsedMs: number): void {
    const meaning = this.meaningOf(stroke);
    const isSeenHeld = stroke.needsProof === true || stroke.origin.source === 'keyboard';
    if (elapsedMs > (isSeenHeld ? MAX_REPEATING_MS : MAX_UNSEEN_REPEATING_MS)) return;
    // The button may have led to a window in which it means something else.
    if (meaning.short !== command || !this.performer.wakeFor(command)) return;
    const interval = repeatInterval(command, elapsedMs);
    this.deadline.set(interval, () => this.repeat(stroke, command, elapsedMs + interval));
    this.perform(stroke, meaning, 'repeat');
  }

  private wake(stroke: Stroke, meaning: Meaning, command: string | undefined): boolean {
    if (this.performer.wakeFor(command)) return true;
    this.report(stroke, meaning, { kind: 'short', action: undefined, usedUp: 'waking' });
    return false;
  }

  private perform(stroke: Stroke, meaning: Meaning, kind: Press['kind']): void {
    const { text } = meaning;
    const action = kind === 'long' ? meaning.long : meaning.short;
    this.report(stroke, meaning, { kind, action });
    this.performer.run(action, {
      ...(text !== undefined && { text }),
      ...(kind === 'repeat' && { repeated: true }),
    });
  }

  private report(
    { origin }: Stroke,
    meaning: Meaning,
    outcome: Pick<Press, 'kind' | 'action' | 'usedUp'>,
  ): void {
    const { device, name, modifiers } = meaning.button;
    // What is typed may be a password.
    const key =
      meaning.text === undefined ? { button: name, modifiers } : { button: 'character', modifiers: [] };
    this.presses.emit({ ...origin, device, ...key, ...outcome });
  }

  private meaningOf({ button, text }: Stroke): Meaning {
    if (button.device !== 'keyboard') return this.lookUp(button);
    const { device, modifiers } = button;
    const isShortcut = modifiers.includes('ctrl') || modifiers.includes('super');
    if (text && !isShortcut && this.target.wantsText()) return { button, short: 'text', text };
    // As in Kodi, a key counts as the character that it types: Shift and "=" is `plus`.
    const name = isKeypadKey(button.name) ? button.name : (keyOfCharacter(text) ?? button.name);
    const exact = this.lookUp({ device, name, modifiers });
    if ((exact.short ?? exact.long) !== undefined || shiftMatters(name)) return exact;
    return this.lookUp({ device, name, modifiers: modifiers.filter((held) => held !== 'shift') });
  }

  private lookUp(button: Button): Meaning {
    return { button, ...this.keymap().lookUp(this.target.keymapSections(), button) };
  }
}
