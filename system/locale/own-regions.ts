// The regions of a language whose add-on is not installed, from the locale data that Node.js carries.
import { ENGLISH, languageTag } from './language.js';
import { USUAL_REGION, type Numbers, type Region } from './region.js';

const BRITAIN: Region = {
  ...USUAL_REGION,
  name: 'UK (12h)',
  country: 'gb',
  shortDate: 'DD/MM/YYYY',
  longDate: 'DDDD, D MMMM YYYY',
  temperatureUnit: 'c',
};
const ENGLISH_REGIONS: Region[] = [
  USUAL_REGION,
  { ...USUAL_REGION, name: 'USA (24h)', time: 'HH:mm:ss' },
  BRITAIN,
  { ...BRITAIN, name: 'UK (24h)', time: 'HH:mm:ss' },
  {
    ...BRITAIN,
    name: 'Central Europe',
    country: 'de',
    shortDate: 'YYYY-MM-DD',
    time: 'HH:mm:ss',
    speedUnit: 'kmh',
  },
];
const MORE_COUNTRIES: Partial<Record<string, string[]>> = {
  de_de: ['AT', 'CH'],
  fr_fr: ['BE', 'CH'],
  nl_nl: ['BE'],
};

/** Each of its fields has one digit, which shows whether a format pads it. */
const SAMPLE = new Date(2024, 2, 5, 4, 7, 8);
const WESTERN = { calendar: 'gregory', numberingSystem: 'latn' };

function patternOf(tag: string, options: Intl.DateTimeFormatOptions): string {
  const format = new Intl.DateTimeFormat(tag, { ...WESTERN, ...options });
  const hour = format.resolvedOptions().hour12 ? 'h' : 'H';
  const letters: Partial<Record<string, string>> = { day: 'D', month: 'M', hour, minute: 'm', second: 's' };
  const fixed: Partial<Record<string, string>> = { weekday: 'DDDD', year: 'YYYY', dayPeriod: 'xx' };
  const fields = format.formatToParts(SAMPLE).map(({ type, value }) => {
    const letter = letters[type];
    if (letter) return letter.repeat(/^\d+$/.test(value) ? value.length : 4);
    const literal = value.replace(/\s/g, ' ').replaceAll("'", '’');
    return fixed[type] ?? (/[a-z]/i.test(literal) ? `'${literal}'` : literal);
  });
  return fields.join('');
}

export function numbersOf(tag: string): Numbers {
  const parts = new Intl.NumberFormat(tag, WESTERN).formatToParts(1_234_567_890.5);
  const valuesOf = (wanted: string) => parts.filter(({ type }) => type === wanted).map(({ value }) => value);
  const groups = valuesOf('integer').slice(-2).reverse();
  return {
    thousands: valuesOf('group')[0] ?? '',
    grouping: groups.map((digits) => digits.length),
    decimal: valuesOf('decimal')[0] ?? '.',
  };
}

function regionOf(language: string, country: string): Region {
  const tag = `${language}-${country}`;
  return {
    name: new Intl.DisplayNames(language, { type: 'region' }).of(country) ?? country,
    country: country.toLowerCase(),
    shortDate: patternOf(tag, { day: '2-digit', month: '2-digit', year: 'numeric' }),
    longDate: patternOf(tag, { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' }),
    time: patternOf(tag, { timeStyle: 'medium' }),
    am: '',
    pm: '',
    temperatureUnit: country === 'US' ? 'f' : 'c',
    speedUnit: country === 'US' ? 'mph' : 'kmh',
    ...numbersOf(tag),
  };
}

/** `code` is such as `de_de`. */
export function ownRegions(code: string): Region[] {
  if (code === ENGLISH || code === 'en_us') return ENGLISH_REGIONS;
  const language = languageTag(code);
  const country =
    /_([a-z]{2})\b/.exec(code)?.[1]?.toUpperCase() ?? new Intl.Locale(language).maximize().region;
  return [country ?? '001', ...(MORE_COUNTRIES[code] ?? [])].map((each) => regionOf(language, each));
}
