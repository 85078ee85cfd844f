import { isKeypadKey, keyOfCharacter, shiftMatters } from './keymap/button-names.js';
import type { Binding, Button, Keymap } from './keymap/keymap.js';
import type { KeyEvent, KeyTarget } from './keys.js';
import type { Performer } from './performer.js';
import { words } from '../locale/words.js';

export const LONG_PRESS_MS = 500;
export const REPEAT_DELAY_MS = 400;

const every = (ms: number, actions: string) => words(actions).map((action) => [action, ms] as const);

/** The actions that a held button repeats, and how often. A held Back or Select must not run through menus. */
const REPEAT_MS = new Map([
  ...every(50, 'left right up down scrollup scrolldown text backspace cursorleft cursorright'),
  ...every(80, 'volumeup volumedown'),
  ...every(150, 'pageup pagedown nextletter prevletter moveitemup moveitemdown zoomin zoomout'),
  ...every(150, 'audiodelayplus audiodelayminus subtitledelayplus subtitledelayminus volampup volampdown'),
  ...every(150, 'subtitleshiftup subtitleshiftdown verticalshiftup verticalshiftdown'),
  ...every(250, 'stepforward stepback smallstepback analogseekforward analogseekback'),
  ...every(500, 'bigstepforward bigstepback chapterorbigstepforward chapterorbigstepback'),
]);

interface Meaning extends Binding {
  text?: string;
}

interface Hold {
  key: string;
  timer?: NodeJS.Timeout;
  /** The short press of a key that has a long one too. It runs unless the key stays down. */
  undecided?: string;
}

/** Turns presses into commands through the keymap, and times long presses and repeats. */
export class Buttons {
  /** As on any keyboard, only the key that went down last counts as held. */
  private hold: Hold | undefined;

  constructor(
    private readonly keymap: () => Keymap,
    private readonly target: KeyTarget,
    private readonly performer: Performer,
  ) {}

  /** A press that is over already. */
  tap(button: Button, heldMs: number): void {
    const { short, long } = this.lookUp(button);
    this.performer.wakeAndRun(heldMs >= LONG_PRESS_MS ? (long ?? short) : short);
  }

  key(event: KeyEvent): void {
    if (event.pressed || event.key === this.hold?.key) this.release();
    if (event.pressed) this.press(event);
  }

  stop(): void {
    clearTimeout(this.hold?.timer);
    this.hold = undefined;
  }

  private release(): void {
    const undecided = this.hold?.undecided;
    this.stop();
    this.performer.run(undecided);
  }

  private press(event: KeyEvent): void {
    const { short, long, text } = this.meaningOf(event);
    if (!this.performer.wakeFor(short)) return;
    const hold: Hold = { key: event.key };
    this.hold = hold;
    if (long === undefined) {
      this.repeatAfter(REPEAT_DELAY_MS, hold, event, short);
      this.performer.run(short, text === undefined ? {} : { text });
      return;
    }
    hold.undecided = short;
    this.whenStillHeld(LONG_PRESS_MS, hold, () => {
      this.stop();
      this.performer.run(long);
    });
  }

  private repeatAfter(delayMs: number, hold: Hold, event: KeyEvent, command = ''): void {
    const interval = REPEAT_MS.get(command);
    if (interval === undefined) return;
    this.whenStillHeld(delayMs, hold, () => {
      const { short, text } = this.meaningOf(event);
      // The key has led to a window in which it means something else.
      if (short !== command || !this.performer.wakeFor(command)) return;
      this.repeatAfter(interval, hold, event, command);
      this.performer.run(command, text === undefined ? { repeated: true } : { text, repeated: true });
    });
  }

  private whenStillHeld(delayMs: number, hold: Hold, then: () => void): void {
    // Timers run before input is read. After a busy spell, a release that has been waiting must win.
    hold.timer = setTimeout(
      () => setImmediate(() => setImmediate(() => this.hold === hold && then())),
      delayMs,
    );
  }

  private meaningOf({ key, modifiers, text }: KeyEvent): Meaning {
    const isShortcut = modifiers.includes('ctrl') || modifiers.includes('super');
    if (text && !isShortcut && this.target.wantsText()) return { short: 'text', text };
    // As in Kodi, a key counts as the character that it types: Shift and "=" is `plus`.
    const name = isKeypadKey(key) ? key : (keyOfCharacter(text) ?? key);
    const exact = this.lookUp({ device: 'keyboard', name, modifiers });
    if ((exact.short ?? exact.long) !== undefined || shiftMatters(name)) return exact;
    return this.lookUp({ device: 'keyboard', name, modifiers: modifiers.filter((held) => held !== 'shift') });
  }

  private lookUp(button: Button): Binding {
    return this.keymap().lookUp(this.target.keymapSections(), button);
  }
}
