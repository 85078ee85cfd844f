// The names that keymap.xml gives to SDL's keys.
import { byCode, keyOfCharacter } from '../../input/keymap/button-names.js';
import { numbered } from '../../input/word-lists.js';
import { SDL } from './libsdl.js';
import { words } from '../../locale/words.js';

const LETTER_SCANCODES = { first: 4, last: 29 };

const CONTROL_CHARACTERS = byCode([
  [0x08, words('backspace tab')],
  [0x0d, words('return')],
  [0x1b, words('escape')],
  [0x7f, words('delete')],
]);

const BY_SCANCODE = byCode([
  [57, ['capslock', ...numbered('f', 1, 12)]],
  [70, words('printscreen scrolllock pause insert home pageup delete end pagedown right left down up')],
  [83, words('numlock numpaddivide numpadtimes numpadminus numpadplus enter')],
  [89, words('one two three four five six seven eight nine zero period').map((name) => `numpad${name}`)],
  [101, words('menu power')],
  [104, numbered('f', 13, 24)],
  [118, words('menu')],
  [120, words('stop')],
  [127, words('volume_mute volume_up volume_down')],
  [258, words('next_track prev_track stop play_pause volume_mute launch_media_select')],
  [265, words('launch_mail')],
  [268, words('search home back forward stop refresh favorites').map((name) => `browser_${name}`)],
  [282, words('sleep launch_app1_pc_icon launch_app2_pc_icon rewind fastforward')],
]);

/** A key that types an ASCII character is named after it, as in Kodi: Shift and = is `plus`. */
export function keyName(keycode: number, scancode: number, text?: string): string | undefined {
  if (keycode & SDL.SCANCODE_MASK) return BY_SCANCODE.get(keycode & ~SDL.SCANCODE_MASK);
  // In a layout without Latin letters a letter key is named by its place, so that shortcuts still work.
  const { first, last } = LETTER_SCANCODES;
  const place = scancode >= first && scancode <= last ? String.fromCharCode(0x61 + scancode - first) : text;
  return (
    CONTROL_CHARACTERS.get(keycode) ??
    keyOfCharacter(text) ??
    keyOfCharacter(String.fromCodePoint(keycode)) ??
    keyOfCharacter(place) ??
    text
  );
}
