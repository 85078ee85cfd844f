import type { Device } from './keymap/keymap.js';
import type { Modifier } from './keys.js';

export type Source = 'cec' | 'lircd' | 'evdev' | 'eventserver' | 'jsonrpc' | 'keyboard';

/** The way by which a press came. */
export interface Origin {
  source: Source;
  /** The remote's name in lircd, the name of an input device or adapter, or a client's. */
  sender?: string;
  /** What the source itself calls the button: `KEY_OK`, or a scancode such as `0x408`. */
  code?: string;
}

/** What a source reports of a remote's button. */
export interface ButtonEvent extends Origin {
  /** Its name in a `<remote>` section. Undefined when no map knows the code. */
  button: string | undefined;
  /** For a button of another section than `<remote>`. */
  device?: Device;
  /** `down` is always a new press. `repeat` says that the button is still down. `up` ends the sender's press. */
  phase: 'down' | 'repeat' | 'up';
  /**
   * With `down` and `repeat`: the silence after which the button counts as released, by default CEC's 550 ms.
   * Until a `repeat` shows that it is held, such a button neither repeats nor makes a long press.
   * `Infinity` is for a source that reports every release, and perhaps no repeats.
   */
  timeoutMs?: number;
}

/** A press and what came of it. */
export interface Press extends Origin {
  device: Device;
  /** Undefined when no map knows the code. */
  button: string | undefined;
  modifiers: readonly Modifier[];
  kind: 'short' | 'long' | 'repeat';
  /** An action or a built-in. Undefined when the keymap has none here, or when the press was used up. */
  action: string | undefined;
  /** Why it did not reach the keymap: it ended the screensaver, came by another path too, or taught a button. */
  usedUp?: 'waking' | 'echo' | 'learning';
}

/** A button as a receiver knows it, before a map has named it. */
export interface CodeEvent extends Required<Origin>, Pick<ButtonEvent, 'phase' | 'timeoutMs'> {
  /** The number behind a key name. A map may give either. */
  scancode?: string;
}

/** An IR remote sends a frame at least every 115 ms while a button is down, and nothing on release. One may be lost. */
export const IR_TIMEOUT_MS = 250;
/** CEC's limit for a follower that hears neither a repeat nor a release. */
export const DEFAULT_TIMEOUT_MS = 550;
/** How long after a press the same one may still arrive by another path. */
export const ECHO_MS = 250;
