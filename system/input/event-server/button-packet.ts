import { words } from '../../locale/words.js';
import { buttonNamed, byCode, DEVICE_OF_MAP, keyOfCharacter, keyWithCode } from '../keymap/button-names.js';
import type { MappedButton } from '../maps/lircmap.js';
import type { Maps } from '../maps/maps.js';
import type { Fields } from './packet.js';

const FLAGS = {
  name: 0x01,
  down: 0x02,
  amount: 0x08,
  queue: 0x10,
  noRepeat: 0x20,
  virtualKey: 0x40,
  axis: 0x80,
  halfAxis: 0x100,
  unicode: 0x200,
};
const FULL_AMOUNT = 0xffff;
const FIRST_KEYBOARD_CODE = 0xf000;

/** The numbers of Kodi's remote and gamepad buttons, for clients that send no names. */
const REMOTE_CODES = byCode([
  [6, words('mypictures myvideo')],
  [9, words('mymusic')],
  [11, words('select')],
  [22, words('enter')],
  [24, words('livetv')],
  [37, words('start')],
  [40, words('star hash')],
  [44, words('subtitle language')],
  [49, words('mytv')],
  [101, words('recordedtv')],
  [166, words('up down right left')],
  [192, words('mute')],
  [195, words('info power')],
  [198, words('nine eight seven six five four three two one zero')],
  [208, words('volumeplus volumeminus channelplus channelminus')],
  [213, words('display')],
  [216, words('back')],
  [221, words('skipminus')],
  [223, words('skipplus stop')],
  [226, words('reverse forward')],
  [229, words('title pause')],
  [232, words('record')],
  [234, words('play')],
  [246, words('epgsearch menu liveradio clear teletext red green yellow blue playlist')],
]);
const directionsOf = (part: string) => words('up down left right').map((direction) => part + direction);
const GAMEPAD_CODES = byCode([
  [256, words('a b x y black white lefttrigger righttrigger leftthumbstick rightthumbstick')],
  [266, [...directionsOf('rightthumbstick'), ...directionsOf('dpad')]],
  [274, words('start back leftthumbbutton rightthumbbutton leftanalogtrigger rightanalogtrigger')],
  [280, directionsOf('leftthumbstick')],
]);

export interface ButtonPacket {
  /** The map and the name or number, as they were sent. */
  code: string;
  /** Undefined when there is no such button. */
  button: MappedButton | undefined;
  /** The character that it types. */
  text?: string;
  down: boolean;
  /** A button that does not repeat is over at once, and gets no release. */
  repeats: boolean;
  /** Without this, a release is for whichever button is down. */
  queued: boolean;
}

const on = (device: MappedButton['device'], name: string | undefined) =>
  name === undefined ? undefined : { device, name };

function byName(maps: Maps, map: string, name: string): MappedButton | undefined {
  if (/^LI:/i.test(map)) return maps.buttonFor({ source: 'eventserver', sender: map.slice(3), code: name });
  const device = Object.entries(DEVICE_OF_MAP).find(([known]) => known === map.toUpperCase())?.[1];
  return device && on(device, buttonNamed(device, name));
}

function byNumber(map: string, code: number, flags: number): MappedButton | undefined {
  if (flags & FLAGS.virtualKey || code >= FIRST_KEYBOARD_CODE)
    return on('keyboard', keyWithCode(code & 0xff));
  // The numbers of joysticks and custom controllers are their own.
  if (/^(JS|CC)/i.test(map)) return undefined;
  if (map === 'R2') return on('universalremote', buttonNamed('universalremote', `obc${255 - code}`));
  return on('gamepad', GAMEPAD_CODES.get(code)) ?? on('remote', REMOTE_CODES.get(code));
}

/** A stick or a trigger counts as a button that is down from half of its way. */
function isDown(flags: number, amount: number): boolean {
  if (!(flags & FLAGS.down)) return false;
  if (!(flags & FLAGS.amount) || !(flags & (FLAGS.axis | FLAGS.halfAxis))) return true;
  const part = amount / FULL_AMOUNT;
  return (flags & FLAGS.axis ? Math.abs(2 * part - 1) : part) >= 0.5;
}

export function readButton(fields: Fields, maps: Maps): ButtonPacket {
  const [number, flags, amount, map] = [fields.short(), fields.short(), fields.short(), fields.text()];
  const state = {
    down: isDown(flags, amount),
    repeats: !(flags & FLAGS.noRepeat),
    queued: Boolean(flags & FLAGS.queue),
  };
  if (flags & FLAGS.name) {
    const name = fields.text();
    return { ...state, code: `${map}:${name}`, button: byName(maps, map, name) };
  }
  if (!(flags & FLAGS.unicode) || flags & FLAGS.virtualKey)
    return { ...state, code: `${map}:${number}`, button: byNumber(map, number, flags) };
  const character = String.fromCharCode(number);
  const text = /\p{C}/u.test(character) ? undefined : character;
  // Backspace, Return and Escape have their characters' numbers.
  const name = text === undefined ? (number < 0x20 ? keyWithCode(number) : undefined) : keyOfCharacter(text);
  return { ...state, repeats: false, code: 'unicode', text, button: on('keyboard', name ?? text) };
}
