// Reads what add-ons say of an item, as leniently as Kodi does.

const FORMATTING = /\[(?:\/?(?:B|I|LIGHT|UPPERCASE|LOWERCASE|CAPITALIZE|TABS)|COLOR[ =][^\][]*|\/COLOR)]/g;

/** Without Kodi's formatting tags. */
export const plainText = (markup: string): string =>
  markup.includes('[') ? markup.replace(FORMATTING, '').replaceAll('[CR]', '\n') : markup;

export function factText(value: unknown): string | undefined {
  if (Array.isArray(value)) return factNames(value)?.join(' / ');
  return typeof value === 'number' ? String(value) : (typeof value === 'string' && value) || undefined;
}

/** Of a text it takes the number at the start, so "90 min" is 90. */
export function factNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' ? parseFloat(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

export function factInteger(value: unknown): number | undefined {
  const number = factNumber(value);
  return number && Math.trunc(number);
}

/** Takes a list, or one text with slashes between the names. */
export function factNames(value: unknown): string[] | undefined {
  if (!Array.isArray(value)) return factText(value)?.split(' / ');
  return value.filter((name) => typeof name === 'string' || typeof name === 'number').map(String);
}

/** Takes `2024-03-09`, with or without a time, and `09.03.2024`. Gives milliseconds since 1970. */
export function factTime(value: unknown): number | undefined {
  if (value === undefined) return undefined;
  const text = factText(value)?.replace(/^(\d\d)[.-](\d\d)[.-](\d{4})/, '$3-$2-$1');
  const [, day, time = '00:00'] = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d\S*))?/.exec(text ?? '') ?? [];
  return (day && Date.parse(`${day}T${time}`)) || undefined;
}

/** Without the members that are undefined, so that it can be spread over another. */
export function given<T extends object>(values: T): Partial<T> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;
}
