import { words } from '../../locale/words.js';
import { DIGITS } from '../keymap/button-names.js';

/** For each button of `<remote>`, the kernel's key names that mean it, and what older lircd files call it. */
const KEYS_OF_BUTTON: Record<string, string> = {
  up: 'UP',
  down: 'DOWN',
  left: 'LEFT',
  right: 'RIGHT',
  select: 'OK SELECT ENTER KPENTER',
  back: 'BACK EXIT ESC CLOSE CANCEL BACKSPACE LAST',
  start: 'HOME HOMEPAGE MEDIA PROG1 START',
  menu: 'MENU DVD OPTION SETUP',
  title: 'TITLE CONTEXT_MENU COMPOSE',
  rootmenu: 'ROOT_MENU',
  topmenu: 'MEDIA_TOP_MENU',
  info: 'INFO PROPS MORE',
  display: 'FULL_SCREEN ZOOM ASPECT_RATIO SCREEN ANGLE DISPLAY ASPECT',
  clear: 'CLEAR DELETE',
  power: 'POWER POWER2 SLEEP',
  print: 'PRINT',
  eject: 'EJECTCD EJECTCLOSECD EJECT',
  play: 'PLAY PLAYPAUSE PLAYCD',
  pause: 'PAUSE PAUSECD',
  stop: 'STOP STOPCD',
  record: 'RECORD',
  forward: 'FASTFORWARD FORWARD',
  reverse: 'REWIND FASTREVERSE REVERSE',
  skipplus: 'NEXT NEXTSONG SKIP',
  skipminus: 'PREVIOUS PREVIOUSSONG AGAIN REPLAY',
  volumeplus: 'VOLUMEUP VOLUP',
  volumeminus: 'VOLUMEDOWN VOLDOWN',
  mute: 'MUTE',
  channelplus: 'CHANNELUP PAGEUP CHANUP',
  channelminus: 'CHANNELDOWN PAGEDOWN CHANDOWN',
  star: 'NUMERIC_STAR KPASTERISK STAR',
  hash: 'NUMERIC_POUND HASH',
  red: 'RED',
  green: 'GREEN',
  yellow: 'YELLOW',
  blue: 'BLUE',
  subtitle: 'SUBTITLE',
  language: 'LANGUAGE',
  teletext: 'TEXT TELETEXT',
  playlist: 'LIST',
  guide: 'EPG PROGRAM GUIDE',
  mytv: 'TV',
  livetv: 'TUNER',
  liveradio: 'RADIO',
  recordedtv: 'PVR',
  myvideo: 'VIDEO VIDEOS',
  mymusic: 'AUDIO MP3 MUSIC',
  mypictures: 'CAMERA IMAGES MHP PICTURES',
  ...Object.fromEntries(
    DIGITS.map((name, digit) => [name, `${digit} NUMERIC_${digit} KP${digit} ${name.toUpperCase()}`]),
  ),
};

const BUTTON_OF_KEY = new Map(
  Object.entries(KEYS_OF_BUTTON).flatMap(([button, keys]) =>
    words(keys).map((key) => [key, button] as const),
  ),
);

/** The button that a name such as `KEY_OK` means on any remote. */
export const standardButton = (code: string): string | undefined =>
  BUTTON_OF_KEY.get(code.toUpperCase().replace(/^KEY_/, ''));
