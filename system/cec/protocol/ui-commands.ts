import { byCode } from '../../input/keymap/button-names.js';
import { words } from '../../locale/words.js';

/**
 * The button in a keymap's `<remote>` section for each of CEC's UI commands, as Kodi has them, so that users'
 * keymaps carry over. A dash is a command for which a remote has no button, such as a diagonal.
 */
const BUTTONS = byCode([
  [0x00, words('select up down left right - - - - rootmenu title contentsmenu menu back')],
  [0x10, words('topmenu dvdmenu')],
  [0x1d, words('hash - - zero one two three four five six seven eight nine star enter clear')],
  [0x2f, words('menu channelplus channelminus teletext language - info info channelplus channelminus')],
  [0x41, words('volumeplus volumeminus mute play stop pause record reverse forward eject')],
  [0x4b, words('skipplus skipminus stop pause')],
  [0x50, words('- subtitle myvideo guide recordedtv title livetv language language - -')],
  [0x60, words('play pause record pause stop mute mute livetv myvideo - language')],
  [0x71, words('blue red green yellow - teletext')],
  // Samsung's Return and channel list.
  [0x91, words('back - - - - livetv')],
]);

export function buttonOf(command: number): string | undefined {
  const button = BUTTONS.get(command);
  return button === '-' ? undefined : button;
}

export const UI_COMMAND = {
  power: 0x40,
  volumeUp: 0x41,
  volumeDown: 0x42,
  mute: 0x43,
  playFunction: 0x60,
  powerToggle: 0x6b,
  powerOff: 0x6c,
  powerOn: 0x6d,
};
