// The names that keymap.xml has for the buttons of each device.
import { numbered } from '../word-lists.js';
import type { Device } from './keymap.js';
import { words } from '../../locale/words.js';

export const DIGITS = words('zero one two three four five six seven eight nine');
const LETTERS = words('a b c d e f g h i j k l m n o p q r s t u v w x y z');

/** Runs of Kodi's virtual key codes, by the first code of each. A character's code is that of ASCII. */
const KEY_RUNS: [number, string[]][] = [
  [0x08, words('backspace tab')],
  [0x0d, words('return')],
  [0x1b, words('escape')],
  [0x20, words('space exclaim doublequote hash dollar percent ampersand quote leftbracket rightbracket')],
  [0x2a, words('asterisk plus comma minus period forwardslash')],
  [0x30, DIGITS],
  [0x3a, words('colon semicolon lessthan equals greaterthan questionmark at')],
  [0x41, LETTERS],
  [0x5b, words('opensquarebracket backslash closesquarebracket caret underline leftquote')],
  [0x61, words('numpaddivide numpadtimes numpadminus numpadplus enter numpadperiod')],
  [0x70, DIGITS.map((digit) => `numpad${digit}`)],
  [0x7b, words('openbrace pipe closebrace tilde')],
  [0x80, words('up down left right pageup pagedown insert delete home end')],
  [0x90, numbered('f', 1, 24)],
  [0xb0, words('back forward refresh stop search favorites home').map((name) => `browser_${name}`)],
  [0xb7, words('volume_mute volume_down volume_up next_track prev_track stop play_pause')],
  [0xbe, words('launch_mail launch_media_select launch_app1_pc_icon launch_app2_pc_icon')],
  [0xc2, words('launch_file_browser launch_media_center rewind fastforward record')],
  [0xd0, words('leftctrl rightctrl leftshift rightshift leftalt rightalt leftwindows rightwindows')],
  [0xd8, words('menu capslock numlock printscreen scrolllock pause power sleep guide settings info')],
  [0xe3, words('red green yellow blue zoom text favorites homepage config epg subtitle ok')],
];

/** Maps each code of some runs to its name. */
export const byCode = (runs: [number, string[]][]): Map<number, string> =>
  new Map(runs.flatMap(([first, names]) => names.map((name, index) => [first + index, name] as const)));

const KEYS = byCode(KEY_RUNS);

const REMOTE_BUTTONS = words(`
  left right up down select back menu info display title enter clear start power print eject
  play pause stop reverse forward skipplus skipminus record volumeplus volumeminus mute
  channelplus channelminus star hash red green yellow blue subtitle language teletext playlist
  mytv mymusic mypictures myvideo recordedtv guide livetv liveradio epgsearch
  contentsmenu rootmenu topmenu dvdmenu
`);

const DIRECTIONS = words('up down left right');
const GAMEPAD_SIDE = [
  ...words('trigger analogtrigger thumbbutton thumbstick'),
  ...DIRECTIONS.map((direction) => `thumbstick${direction}`),
];
const GAMEPAD_BUTTONS = [
  ...words('a b x y white black start back'),
  ...DIRECTIONS.map((direction) => `dpad${direction}`),
  ...GAMEPAD_SIDE.flatMap((part) => [`left${part}`, `right${part}`]),
];

function withAliases(names: Iterable<string>, aliases: Record<string, string> = {}): Map<string, string> {
  return new Map([...[...names].map((name) => [name, name] as const), ...Object.entries(aliases)]);
}

const BUTTONS: Record<Device, Map<string, string>> = {
  keyboard: withAliases(KEYS.values(), { esc: 'escape' }),
  remote: withAliases([...REMOTE_BUTTONS, ...DIGITS], {
    pageplus: 'channelplus',
    pageminus: 'channelminus',
    xbox: 'display',
  }),
  gamepad: withAliases(GAMEPAD_BUTTONS),
  universalremote: withAliases(numbered('obc', 0, 254)),
};

/** What clients call the devices. */
export const DEVICE_OF_MAP = { KB: 'keyboard', XG: 'gamepad', R1: 'remote', R2: 'universalremote' } as const;

export const isDevice = (name: string): name is Device => Object.hasOwn(BUTTONS, name);

/** The canonical name of a button, however it is spelled. Undefined when the device has no such button. */
export function buttonNamed(device: Device, spelling: string): string | undefined {
  return BUTTONS[device].get(spelling.toLowerCase().replace(/^obc0+(?=\d)/, 'obc'));
}

export const keyWithCode = (code: number): string | undefined => KEYS.get(code);

/** The key that stands for a printable ASCII character: `plus` for "+", `a` for "A". */
export function keyOfCharacter(text: string | undefined): string | undefined {
  return text !== undefined && /^[ -~]$/.test(text) ? KEYS.get(text.toUpperCase().charCodeAt(0)) : undefined;
}

export const isKeypadKey = (key: string): boolean => key.startsWith('numpad');

/** Shift makes another key of these. With any other it only picks a character, or is held by accident. */
export const shiftMatters = (key: string): boolean => /^([a-z]|f\d+)$/.test(key);
