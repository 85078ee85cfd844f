// Kodi's order of names: punctuation, then numbers by their value, then letters without case or accents.

const NUMBER_DIGITS = 15;
const NUMBER_OR_PUNCTUATION = /(\d{1,15})|[ -/:-@[-`{-\x7f]/g;
/** Latin, Greek and Cyrillic. Short I is a letter of its own, and not an I with an accent. */
const MAY_HAVE_ACCENT = /[\u00c0-\u0438\u043a-\u04ff\u1e00-\u1fff]/g;

/** Keys compare as plain strings do, which is far quicker than comparing names part by part. */
export function naturalKey(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFC')
    .replace(MAY_HAVE_ACCENT, (letter) => (letter === 'ß' ? 's' : letter.normalize('NFD').charAt(0)))
    .replace(
      NUMBER_OR_PUNCTUATION,
      (sign, digits?: string) => digits?.padStart(NUMBER_DIGITS, '0') ?? `\x01${sign}`,
    );
}

export const withoutArticle = (text: string): string => text.replace(/^the[ ._](?=.)/i, '');

/** Drops "The", or else one of a language's sort tokens, such as `Der ` or `L'`. */
export function withoutSortToken(text: string, tokens: readonly string[]): string {
  const begins = (token: string) =>
    text.length > token.length && text.slice(0, token.length).toLowerCase() === token.toLowerCase();
  const token = tokens.find(begins);
  return token ? text.slice(token.length) : withoutArticle(text);
}

export interface Ordering<T> {
  text(item: T): string;
  /** Items for which this holds come first, in either direction. */
  first?: (item: T) => boolean;
  descending?: boolean;
}

/** Items with the same text keep their order. */
export function sortNaturally<T>(items: readonly T[], ordering: Ordering<T>): T[] {
  const after = ordering.descending ? -1 : 1;
  return items
    .map((item) => ({ item, key: naturalKey(ordering.text(item)), group: ordering.first?.(item) ? 0 : 1 }))
    .sort((a, b) => a.group - b.group || (a.key === b.key ? 0 : a.key > b.key ? after : -after))
    .map(({ item }) => item);
}
