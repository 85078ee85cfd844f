import { Revision } from '../events/revision.js';
import { two } from './format.js';
import { USUAL_REGION, type Region } from './region.js';

/** Returns a reactive "now" that moves on at each multiple of `periodMs`, and runs no timer while nothing watches it. */
export function ticking(periodMs: number): () => Date {
  let timer: NodeJS.Timeout | undefined;
  const schedule = () => {
    timer = setTimeout(advance, periodMs - (Date.now() % periodMs)).unref();
  };
  const advance = () => {
    schedule();
    tick.advance();
  };
  const tick: Revision = new Revision({
    // A label that was off screen still holds the time at which it was last read.
    watched: () => (timer = setTimeout(advance, 0).unref()),
    unwatched: () => clearTimeout(timer),
  });
  return () => {
    tick.follow();
    return new Date();
  };
}

type Meridiems = Pick<Region, 'am' | 'pm'>;
type Namer = (unit: 'weekday' | 'month', length: 'long' | 'short') => string;

/** Replaces each run of one of the letters. Text between single quotes stays, and two quotes make one. */
function fillPattern(pattern: string, letters: string, fill: (field: string) => string): string {
  const part = new RegExp(`'((?:[^']|'')*)'?|([${letters}])\\2*`, 'g');
  return pattern.replace(part, (field, quoted?: string) =>
    quoted === undefined ? fill(field) : quoted.replaceAll("''", "'") || "'",
  );
}

/** The time fields of langinfo.xml: `h` for 12 hours, `H` for 24, `m`, `s`, each doubled to pad, and `xx`. */
export function writeTime(date: Date, pattern: string, { am, pm }: Meridiems): string {
  const hours = date.getHours();
  const numbers: Record<string, number> = {
    h: hours % 12 || 12,
    H: hours,
    m: date.getMinutes(),
    s: date.getSeconds(),
  };
  return fillPattern(pattern, 'hHmsx', (field) => {
    const number = numbers[field.charAt(0)];
    if (number === undefined) return hours < 12 ? am : pm;
    return field.length > 1 ? two(number) : String(number);
  }).trim();
}

/** The time fields of a skin, in which the clock and not the letter case decides on 12 or 24 hours. */
export function formatTime(
  date: Date,
  pattern: string,
  twelveHours: boolean,
  meridiems: Meridiems = USUAL_REGION,
): string {
  const fields = pattern.toLowerCase();
  return writeTime(date, twelveHours ? fields : fields.replaceAll('h', 'H').replaceAll('x', ''), meridiems);
}

/** Kodi's date fields. Three or four letters give a name: short in lower case, and in full in upper case. */
export function formatDate(
  date: Date,
  pattern: string,
  nameOf: Namer = (unit, length) => date.toLocaleDateString('en', { [unit]: length }),
): string {
  return fillPattern(pattern, 'dDmMyY', (field) => {
    const letter = field.charAt(0).toLowerCase();
    if (letter === 'y') return String(date.getFullYear()).slice(field.length > 2 ? 0 : 2);
    if (field.length <= 2)
      return String(letter === 'd' ? date.getDate() : date.getMonth() + 1).padStart(field.length, '0');
    return nameOf(letter === 'd' ? 'weekday' : 'month', field === field.toUpperCase() ? 'long' : 'short');
  });
}
