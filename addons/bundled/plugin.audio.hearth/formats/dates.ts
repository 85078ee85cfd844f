/** JavaScript knows the zones of the United States only. */
const ZONES: Record<string, string | undefined> = {
  BST: '+0100',
  CET: '+0100',
  CEST: '+0200',
  EET: '+0200',
  EEST: '+0300',
  MSK: '+0300',
  JST: '+0900',
  AEST: '+1000',
  AEDT: '+1100',
  NZST: '+1200',
  NZDT: '+1300',
};

/** Undefined rather than a guess: 01/02/2024 is two different days, and `Date.parse` finds a date in "Part 1". */
export function parseDate(given = ''): number | undefined {
  // The day's name says nothing, and is often not in English.
  const text = given.trim().replace(/^\p{L}+\.?,\s*/u, '');
  const isClear = /^\d{4}[-/]\d\d?[-/]\d|\d[ -]+[a-z]{3,}\.?,?[ -]+\d\d|[a-z]{3} \d\d?,? \d{4}/i.test(text);
  if (!isClear) return undefined;
  const withOffset = text.replace(/\b[A-Z]{3,4}$/, (zone) => ZONES[zone] ?? zone);
  return [withOffset, text.replace(/\s[a-z]+$/i, ' GMT')].map(Date.parse).find(Number.isFinite);
}
