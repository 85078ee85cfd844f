import { messageOf } from '../../logging/errors.js';
import type { Log } from '../../logging/log.js';
import { isKeypadKey, keyOfCharacter } from '../keymap/button-names.js';
import type { KeyEvent, Modifier } from '../keys.js';
import { KEY_NAMES } from './key-codes.js';
import { Layout } from './layout.js';

/** The right Alt key is missing because most layouts type characters with it. */
const MODIFIER_KEYS: [Modifier, string[]][] = [
  ['ctrl', ['leftctrl', 'rightctrl']],
  ['shift', ['leftshift', 'rightshift']],
  ['alt', ['leftalt']],
  ['super', ['leftwindows', 'rightwindows']],
];

/** Turns the kernel's key codes into key events. All keyboards share one, so that Shift on one counts on all. */
export class KeyTranslator {
  private readonly layout: Layout | undefined;
  /** A key keeps the name that it went down with, whatever happens to the modifiers meanwhile. */
  private readonly down = new Map<number, string>();

  constructor(log: Log) {
    try {
      this.layout = new Layout();
    } catch (error) {
      log.warn(`keyboards navigate but cannot type: ${messageOf(error)}`);
    }
  }

  /** Undefined when nothing changed, or when the key has neither a name nor a character. */
  translate(code: number, pressed: boolean): KeyEvent | undefined {
    if (pressed === this.down.has(code)) return undefined;
    const event = pressed ? this.press(code) : this.release(code);
    this.layout?.update(code, pressed);
    return event.key === '' ? undefined : event;
  }

  close(): void {
    this.layout?.close();
  }

  private press(code: number): KeyEvent {
    const modifiers = this.modifiers();
    const character = this.layout?.characterOf(code);
    // A key of a non-Latin layout keeps the name of its place, so that shortcuts still work.
    const place = KEY_NAMES.get(code) ?? character ?? '';
    const key = isKeypadKey(place) ? place : (keyOfCharacter(character) ?? place);
    this.down.set(code, key);
    const types = modifiers.every((modifier) => modifier === 'shift');
    return { key, pressed: true, modifiers, text: types ? character : undefined };
  }

  private release(code: number): KeyEvent {
    const key = this.down.get(code) ?? '';
    this.down.delete(code);
    return { key, pressed: false, modifiers: this.modifiers() };
  }

  private modifiers(): Modifier[] {
    const held = new Set(this.down.values());
    return MODIFIER_KEYS.filter(([, keys]) => keys.some((key) => held.has(key))).map(
      ([modifier]) => modifier,
    );
  }
}
