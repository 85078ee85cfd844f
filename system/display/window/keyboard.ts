import { keyOfCharacter } from '../../input/keymap/button-names.js';
import type { KeyEvent, Modifier } from '../../input/keys.js';
import { keyName } from './key-names.js';
import { SDL } from './libsdl.js';

interface KeyChange {
  kind: 'down' | 'repeat' | 'up';
  scancode: number;
  keycode: number;
  modifiers: number;
}

export type KeyStroke = KeyChange | { kind: 'text'; text: string } | { kind: 'focusLost' };

const MODIFIERS: readonly [Modifier, number][] = [
  ['ctrl', SDL.KMOD_CTRL],
  ['shift', SDL.KMOD_SHIFT],
  ['alt', SDL.KMOD_ALT],
  ['super', SDL.KMOD_GUI],
];

function press({ keycode, scancode, modifiers: mask }: KeyChange, text?: string): KeyEvent | undefined {
  const modifiers = MODIFIERS.filter(([, bits]) => mask & bits).map(([name]) => name);
  const key = keyName(keycode, scancode, text);
  return key === undefined ? undefined : { key, pressed: true, modifiers, ...(text && { text }) };
}

const release = ({ key, modifiers }: KeyEvent): KeyEvent => ({ key, pressed: false, modifiers });

/** Text from a dead key, a compose sequence or an input method has no key of its own. */
function typed(text: string): KeyEvent[] {
  return Array.from(text).flatMap((character) => {
    const down = {
      key: keyOfCharacter(character) ?? character,
      pressed: true,
      modifiers: [],
      text: character,
    };
    return [down, release(down)];
  });
}

/** Turns SDL's strokes into key events. SDL reports a key's text in a second stroke, right after the key. */
export class Keyboard {
  /** By scan code, so that a key goes up under the name it went down with. */
  private readonly held = new Map<number, KeyEvent>();

  translate(strokes: readonly KeyStroke[]): KeyEvent[] {
    return strokes.flatMap((stroke, index) => {
      switch (stroke.kind) {
        case 'down': {
          const next = strokes[index + 1];
          const event = press(stroke, next?.kind === 'text' ? next.text : undefined);
          if (event) this.held.set(stroke.scancode, event);
          return event ?? [];
        }
        case 'text': {
          const previous = strokes[index - 1]?.kind;
          return previous === 'down' || previous === 'repeat' ? [] : typed(stroke.text);
        }
        case 'repeat':
          return [];
        case 'up':
          return this.letGo([stroke.scancode]);
        case 'focusLost':
          return this.letGo([...this.held.keys()]);
      }
    });
  }

  private letGo(scancodes: number[]): KeyEvent[] {
    return scancodes.flatMap((scancode) => {
      const event = this.held.get(scancode);
      this.held.delete(scancode);
      return event ? release(event) : [];
    });
  }
}
