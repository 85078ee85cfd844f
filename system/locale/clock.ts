import { Revision } from '../events/revision.js';
import { two } from './format.js';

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

/** Kodi's time fields: `h`, `hh`, `mm`, `ss`, and `xx` for AM or PM. */
export function formatTime(date: Date, pattern: string, twelveHours: boolean): string {
  const hours = twelveHours ? date.getHours() % 12 || 12 : date.getHours();
  const fields: Record<string, string> = {
    h: String(hours),
    hh: two(hours),
    m: String(date.getMinutes()),
    mm: two(date.getMinutes()),
    ss: two(date.getSeconds()),
    xx: twelveHours ? (['AM', 'PM'][Math.floor(date.getHours() / 12)] ?? '') : '',
  };
  return pattern
    .toLowerCase()
    .replace(/hh?|mm?|ss|xx/g, (field) => fields[field] ?? field)
    .trim();
}

/** Kodi's date fields. Three or four letters give a name: short in lower case, and in full in upper case. */
export function formatDate(date: Date, pattern: string): string {
  return pattern.replace(/d+|m+|y+/gi, (field) => {
    const letter = field.charAt(0).toLowerCase();
    if (letter === 'y') return String(date.getFullYear()).slice(field.length > 2 ? 0 : 2);
    if (field.length <= 2)
      return String(letter === 'd' ? date.getDate() : date.getMonth() + 1).padStart(field.length, '0');
    const length = field === field.toUpperCase() ? 'long' : 'short';
    return date.toLocaleDateString('en', letter === 'd' ? { weekday: length } : { month: length });
  });
}
