import { words } from '../locale/words.js';

export const REPEAT_DELAY_MS = 400;

const every = (ms: number, actions: string) => words(actions).map((action) => [action, ms] as const);

/** The actions that a held button repeats, and how often. A held Back or Select must not run through menus. */
const REPEAT_MS = new Map([
  ...every(50, 'left right up down scrollup scrolldown text backspace cursorleft cursorright'),
  ...every(80, 'volumeup volumedown'),
  ...every(150, 'pageup pagedown nextletter prevletter moveitemup moveitemdown zoomin zoomout'),
  ...every(150, 'audiodelayplus audiodelayminus subtitledelayplus subtitledelayminus volampup volampdown'),
  ...every(150, 'subtitleshiftup subtitleshiftdown verticalshiftup verticalshiftdown'),
  ...every(250, 'stepforward stepback smallstepback analogseekforward analogseekback'),
  ...every(500, 'bigstepforward bigstepback chapterorbigstepforward chapterorbigstepback'),
]);

const SCROLLING = new Set(words('left right up down scrollup scrolldown pageup pagedown'));
/** Scrolling keeps its pace at first, so that a short hold can be aimed, and then gains speed evenly. */
const STEADY_MS = 1000;
const RAMP_MS = 3000;
const TOP_SPEED = 5;
/** By then something lies on the button. */
export const MAX_REPEATING_MS = 60_000;
/** For a remote that says nothing between down and up: a packet gets lost, or Bluetooth goes out of range. */
export const MAX_UNSEEN_REPEATING_MS = 8000;

export const repeats = (command: string | undefined): command is string => REPEAT_MS.has(command ?? '');

/** The time until the next repeat of a command that has been repeating for `elapsedMs`. */
export function repeatInterval(command: string, elapsedMs: number): number {
  const interval = REPEAT_MS.get(command) ?? Infinity;
  if (!SCROLLING.has(command)) return interval;
  const progress = Math.min(1, Math.max(0, elapsedMs - STEADY_MS) / RAMP_MS);
  return Math.round(interval / (1 + progress * (TOP_SPEED - 1)));
}
