export type Modifier = 'ctrl' | 'shift' | 'alt' | 'super';

/** A key going down or up. Devices never report repeats: the keymap layer makes its own. */
export interface KeyEvent {
  /** The key's element name in a `<keyboard>` section of keymap.xml: `a`, `one`, `return`, `play_pause`. */
  key: string;
  pressed: boolean;
  modifiers: readonly Modifier[];
  /** The character that the key types, if it types one. */
  text?: string;
}

/** What the keymap layer needs to know of the GUI. */
export interface KeyTarget {
  /** The keymap sections to look in, in lower case, most specific first. `global` follows them. */
  keymapSections(): readonly string[];
  /** While true, a key that types a character becomes a `text` action and bypasses the keymap. */
  wantsText(): boolean;
  /** Reports activity. Returns true when that ended the screensaver, which uses up the key. */
  wake(): boolean;
}
