// Numbers, dates and durations as people spell them. Each parser throws an error that says what is wrong.

const MONTHS = [
  /^(jan|ene|gen)/,
  /^fe[bv]/,
  /^(mar|mrz|maa|mrt)/,
  /^(apr|avr|abr)/,
  /^(ma[yig]|mei)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|aou|ago)/,
  /^se[pt]/,
  /^(o[ckt]t|out)/,
  /^nov/,
  /^(de[cz]|dic)/,
];
const MONTHS_IN_YEAR = 12;
const TIME_OF_DAY =
  /[t\s,]+(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*([ap]m)?\s*(z|utc|gmt|[+-]\d\d:?\d\d)?$/;

/** Full-width digits, no-break spaces and typeset dashes become plain ones. */
const plain = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .trim()
    .toLowerCase();

/** `7.5`, `7,5`, `1,234.5` and `1.234,5`, with whatever follows. */
export function parseDecimal(text: string): number {
  const digits = /^[^\d-]*?(-?(?:\d[\d.,]*|[.,]\d+))/.exec(plain(text))?.[1];
  if (digits === undefined) throw new Error('is not a number');
  return parseFloat(
    digits
      .replace(/[.,]+$/, '')
      .replace(/[.,](?=.*[.,])/g, '')
      .replace(',', '.'),
  );
}

/** `1234`, `1,234`, `1.234`, `1 234`, `1'234`, `12,34,567`, `1234.0` and `1.2k`. */
export function parseCount(text: string): number {
  const ungrouped = plain(text).replace(/(?<=\d)[.,\s'’_](?=(\d\d,)*\d{3}(?!\d))/g, '');
  const unit = /\d\s*([km])\b/.exec(ungrouped)?.[1];
  return Math.round(parseDecimal(ungrouped) * (unit === 'k' ? 1e3 : unit === 'm' ? 1e6 : 1));
}

/** From 0 to 10. `7,5`, `7.5/10`, `3 out of 5` and `75%` name their scale, and otherwise it is `max`. */
export function parseRating(text: string, max = 10): number {
  const scale = text.includes('%') ? 100 : Number(/(?:\/|of)\s*(\d+)/i.exec(text)?.[1] ?? max);
  const value = parseDecimal(text);
  if (value < 0 || value > scale || scale === 0) throw new Error(`is not a rating from 0 to ${scale}`);
  return scale === 10 ? value : Number(((value * 10) / scale).toFixed(6));
}

/** In seconds. `102`, `102 min`, `1h 42m`, `1:42`, `1:42:00` and `PT1H42M`; a bare number is minutes. */
export function parseRuntime(text: string): number {
  const spelt = plain(text);
  const [, hours, minutes, seconds] = /^(\d+):(\d\d)(?::(\d\d))?/.exec(spelt) ?? [];
  if (hours !== undefined) {
    // Nothing runs for ten hours, so 42:30 is minutes and seconds.
    if (seconds === undefined && Number(hours) >= 10) return Number(hours) * 60 + Number(minutes);
    return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds ?? 0);
  }
  const parts = [...spelt.replace(/\s*[(/|].*/, '').matchAll(/(\d+(?:[.,]\d+)?)\s*([a-z]*)/g)];
  if (parts.length === 0) throw new Error('is not a length of time');
  const secondsIn = (unit: string) => (/^(h|st|u)/.test(unit) ? 3600 : unit.startsWith('s') ? 1 : 60);
  return Math.round(
    parts.reduce((sum, [, count = '', unit = '']) => sum + parseDecimal(count) * secondsIn(unit), 0),
  );
}

export function parseYear(text: string): number {
  const year = /(?<!\d)(1[5-9]\d\d|2[01]\d\d)(?:\d{4})?(?!\d)/.exec(
    plain(text).replace(/^([12])[.,\s](\d{3})$/, '$1$2'),
  );
  if (!year) throw new Error('is not a year');
  return Number(year[1]);
}

export function parseFlag(text: string): boolean {
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  if (/^(false|no|off|0)$/i.test(text)) return false;
  throw new Error('is neither true nor false');
}

/** `YYYY-MM-DD`, or undefined if there is no such day. */
export function isoDate(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists =
    date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 'YYYY-MM-DD'.length) : undefined;
}

function readDate(spelt: string): string | undefined {
  const numbers = (/^(\d{4})(\d\d)(\d\d)$/.exec(spelt)?.slice(1) ?? spelt.match(/\d+/g) ?? []).map(Number);
  const [first = 0, second = 0, third = 0] = numbers;
  if (numbers.length === 2) {
    // The last, because a weekday such as "mardi" comes first.
    const months = (spelt.match(/[a-z]{3,}/g) ?? []).map(
      (word) => MONTHS.findIndex((name) => name.test(word)) + 1,
    );
    const month = months.findLast((found) => found > 0) ?? 0;
    return isoDate(Math.max(first, second), month, Math.min(first, second));
  }
  if (numbers.length !== 3) return undefined;
  if (first > 31) return isoDate(first, second, third);
  // Nobody who writes dates with dots puts the month first.
  const isDotted = /^\d+\.\s*\d+\./.test(spelt);
  if (second > MONTHS_IN_YEAR) return isoDate(third, first, second);
  if (first > MONTHS_IN_YEAR || first === second || isDotted) return isoDate(third, second, first);
  throw new Error('could be day and month in either order; write it as YYYY-MM-DD');
}

/** `YYYY-MM-DD`. A time of day is dropped. */
export function parseDate(text: string): string {
  const date = readDate(plain(text).replace(TIME_OF_DAY, ''));
  if (!date) throw new Error('is not a date');
  return date;
}

/** Milliseconds since 1970. Without a zone it is local time. */
export function parseMoment(text: string): number {
  const [, hour = '0', minute = '00', second = '00', half, zone = ''] = TIME_OF_DAY.exec(plain(text)) ?? [];
  const hours = half ? (Number(hour) % 12) + (half === 'pm' ? 12 : 0) : Number(hour);
  const time = `${String(hours).padStart(2, '0')}:${minute}:${second}`;
  const moment = Date.parse(`${parseDate(text)}T${time}${/^[a-z]/.test(zone) ? 'Z' : zone}`);
  if (Number.isNaN(moment)) throw new Error('is not a time of day');
  return moment;
}
