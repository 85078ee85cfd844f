const DIGITS = ['zero', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];

/** From `KeyboardEvent.key` to the name in keymap.xml. Tab and the function keys stay the browser's. */
const NAMES = new Map([
  ...DIGITS.map((name, digit) => [String(digit), name]),
  ...Object.entries({
    ArrowUp: 'up',
    ArrowDown: 'down',
    ArrowLeft: 'left',
    ArrowRight: 'right',
    Enter: 'return',
    Backspace: 'backspace',
    Escape: 'escape',
    Delete: 'delete',
    Home: 'home',
    End: 'end',
    PageUp: 'pageup',
    PageDown: 'pagedown',
    ContextMenu: 'menu',
    MediaPlayPause: 'play_pause',
    MediaStop: 'stop',
    MediaTrackNext: 'next_track',
    MediaTrackPrevious: 'prev_track',
    ' ': 'space',
    '+': 'plus',
    '-': 'minus',
    '=': 'equals',
    ',': 'comma',
    '.': 'period',
    '/': 'forwardslash',
    '\\': 'backslash',
    '[': 'opensquarebracket',
    ']': 'closesquarebracket',
    "'": 'quote',
    ';': 'semicolon',
  }),
]);

/** Undefined for a key that the box has no name for, and for the browser's own shortcuts. */
export function keyNameOf({ key, ctrlKey, altKey, metaKey }) {
  if (ctrlKey || altKey || metaKey) return undefined;
  return /^[a-z]$/i.test(key) ? key.toLowerCase() : NAMES.get(key);
}
