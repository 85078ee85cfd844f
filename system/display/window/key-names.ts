// The names that keymap.xml gives to SDL's keys.
import { SDL } from './libsdl.js';

const DIGITS = ['zero', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];
const SCANCODE_A = 4;
const SCANCODE_Z = 29;

/** Names for consecutive codes. A dash stands for a code without one. */
function run(first: number, names: string): [number, string][] {
  const entries = names.split(' ').map((name, index): [number, string] => [first + index, name]);
  return entries.filter(([, name]) => name !== '-');
}

const BY_CHARACTER = new Map([
  ...run(0x08, 'backspace tab - - - return'),
  ...run(0x1b, 'escape'),
  ...run(0x20, 'space exclaim doublequote hash dollar percent ampersand quote leftbracket rightbracket'),
  ...run(0x2a, `asterisk plus comma minus period forwardslash ${DIGITS.join(' ')}`),
  ...run(0x3a, 'colon semicolon lessthan equals greaterthan questionmark at'),
  ...run(0x5b, 'opensquarebracket backslash closesquarebracket caret underline leftquote'),
  ...run(0x61, 'a b c d e f g h i j k l m n o p q r s t u v w x y z'),
  ...run(0x7b, 'openbrace pipe closebrace tilde delete'),
]);

const BY_SCANCODE = new Map([
  ...run(
    57,
    'capslock f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 printscreen scrolllock pause insert home pageup',
  ),
  ...run(77, 'end pagedown right left down up numlock numpaddivide numpadtimes numpadminus numpadplus enter'),
  ...run(89, [...DIGITS.slice(1), 'zero', 'period'].map((name) => `numpad${name}`).join(' ')),
  ...run(101, 'menu power - f13 f14 f15'),
  ...run(118, 'menu - browser_stop'),
  ...run(127, 'volume_mute volume_up volume_down'),
  ...run(258, 'next_track prev_track stop play_pause volume_mute launch_media_select - launch_mail'),
  ...run(
    266,
    'launch_app2_pc_icon launch_app1_pc_icon browser_search browser_home browser_back browser_forward',
  ),
  ...run(272, 'browser_stop browser_refresh browser_favorites'),
  ...run(281, 'eject sleep launch_app1_pc_icon launch_app2_pc_icon rewind fastforward'),
]);

/** The name of the key that types this character on a US keyboard, with or without Shift. */
export function characterName(text: string): string | undefined {
  return text.length === 1 ? BY_CHARACTER.get(text.toLowerCase().charCodeAt(0)) : undefined;
}

/** In a layout without Latin letters a letter key is named by its place, so that shortcuts still work. */
export function keyName(keycode: number, scancode: number): string | undefined {
  if (keycode & SDL.SCANCODE_MASK) return BY_SCANCODE.get(keycode & ~SDL.SCANCODE_MASK);
  const isLetter = scancode >= SCANCODE_A && scancode <= SCANCODE_Z;
  return BY_CHARACTER.get(keycode) ?? (isLetter ? BY_CHARACTER.get(0x61 + scancode - SCANCODE_A) : undefined);
}
