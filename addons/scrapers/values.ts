// What a scraper gives may have any type and any size, and the library keeps it for good.
import { factInteger, factNames, factNumber, factText, plainText } from '../../library/items/facts.js';
import { parseDate } from '../../library/nfo/values.js';

const LONGEST_NAME = 1000;
const LONGEST_PROSE = 50_000;
const LONGEST_URL = 4000;
/** Also of the url of a match, which may stand in for an episode guide. */
export const LONGEST_GUIDE = 10_000;
/** Of names, actors, seasons and the like. */
export const LONGEST_LIST = 500;
export const MOST_IMAGES = 1000;
const LARGEST_COUNT = 2 ** 31 - 1;
const BEST_RATING = 10;

/** Returns an empty string for what the add-on may not use. */
export type Admit = (path: string) => string;

function text(value: unknown, longest: number): string | undefined {
  const given = factText(value)?.slice(0, longest) ?? '';
  return plainText(given).replaceAll('\0', '').trim() || undefined;
}

export const name = (value: unknown): string | undefined => text(value, LONGEST_NAME);

export const prose = (value: unknown): string | undefined => text(value, LONGEST_PROSE);

export function names(value: unknown): string[] | undefined {
  const all = factNames(value)?.slice(0, LONGEST_LIST) ?? [];
  const distinct = new Set(all.flatMap((one) => name(one) ?? []));
  return distinct.size > 0 ? [...distinct] : undefined;
}

/** Zero counts, and Kodi's -1 for none does not. */
export function count(value: unknown): number | undefined {
  const number = factInteger(typeof value === 'string' ? value.replace(/(?<=\d),(?=\d{3})/g, '') : value);
  return number !== undefined && number >= 0 && number <= LARGEST_COUNT ? number : undefined;
}

export function rating(value: unknown): number | undefined {
  const number = factNumber(value);
  return number !== undefined && number >= 0 ? Math.min(number, BEST_RATING) : undefined;
}

export function date(value: unknown): string | undefined {
  try {
    return parseDate(name(value) ?? '');
  } catch {
    return undefined;
  }
}

export function location(value: unknown, admit: Admit): string | undefined {
  const given = typeof value === 'string' ? value.trim() : '';
  return (given !== '' && given.length <= LONGEST_URL && admit(given)) || undefined;
}
