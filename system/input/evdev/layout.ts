import { existsSync, readFileSync } from 'node:fs';
import { bindXkbcommon, KEYCODE_OFFSET, XKB_KEY_DOWN, XKB_KEY_UP, type RuleNames } from './libxkbcommon.js';

const SYSTEM_LAYOUT = '/etc/default/keyboard';
const KEY_NUMLOCK = 69;

/** The console's layout, unless XKB_DEFAULT_LAYOUT names one. What is null, the library takes from there. */
function chosenLayout(): RuleNames {
  const useSystem = !process.env.XKB_DEFAULT_LAYOUT && existsSync(SYSTEM_LAYOUT);
  const file = useSystem ? readFileSync(SYSTEM_LAYOUT, 'utf8') : '';
  const value = (name: string) => new RegExp(`^XKB${name}=["']?([^"'\\s]+)`, 'm').exec(file)?.[1] ?? null;
  return {
    rules: null,
    model: value('MODEL'),
    layout: value('LAYOUT'),
    variant: value('VARIANT'),
    options: value('OPTIONS'),
  };
}

/** Knows which character each key types, given the national layout and the keys that are down or locked. */
export class Layout {
  private readonly xkb = bindXkbcommon();
  private readonly state: bigint;

  constructor() {
    const context = this.xkb.newContext(0);
    const keymap = context && this.xkb.newKeymap(context, chosenLayout(), 0);
    const state = keymap && this.xkb.newState(keymap);
    // The state keeps what it needs of the other two.
    this.xkb.unrefKeymap(keymap);
    this.xkb.unrefContext(context);
    if (!state) throw new Error('the keyboard layout is unknown, or xkb-data is not installed');
    this.state = state;
    this.update(KEY_NUMLOCK, true);
    this.update(KEY_NUMLOCK, false);
  }

  update(code: number, pressed: boolean): void {
    this.xkb.updateKey(this.state, code + KEYCODE_OFFSET, pressed ? XKB_KEY_DOWN : XKB_KEY_UP);
  }

  /** Undefined for a key that types nothing printable. */
  characterOf(code: number): string | undefined {
    const symbol = this.xkb.keySymbol(this.state, code + KEYCODE_OFFSET);
    const character = String.fromCodePoint(this.xkb.codePoint(symbol));
    return /\p{Cc}/u.test(character) ? undefined : character;
  }

  close(): void {
    this.xkb.unrefState(this.state);
  }
}
