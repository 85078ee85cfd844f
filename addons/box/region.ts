import type { Locale } from '../../system/locale/locale.js';

// prettier-ignore
const DATE_FIELDS: Record<string, string> = {
  DDDD: '%A', ddd: '%a', DD: '%d', D: '%-d', MMMM: '%B', mmm: '%b', MM: '%m', M: '%-m', YYYY: '%Y', YY: '%y',
};
// prettier-ignore
const TIME_FIELDS: Record<string, string> = {
  HH: '%H', H: '%H', hh: '%I', h: '%I', mm: '%M', m: '%M', ss: '%S', s: '%S', xx: '%p',
};

const forStrftime = (pattern: string, fields: Record<string, string>): string =>
  pattern.replace(/([a-z])\1*/gi, (field) => fields[field] ?? field);

/** What `xbmc.getRegion` answers. */
export function regionAnswers({ region, temperatureSymbol, speedSymbol }: Locale): Record<string, string> {
  const { shortDate, longDate, time, am, pm } = region;
  return {
    dateshort: forStrftime(shortDate, DATE_FIELDS),
    // Kodi pads the day of a long date, and add-ons parse dates with this pattern.
    datelong: forStrftime(longDate, { ...DATE_FIELDS, D: '%d' }),
    time: forStrftime(time, TIME_FIELDS),
    dateshortraw: shortDate,
    datelongraw: longDate,
    timeraw: time,
    meridiem: `${am}/${pm}`,
    tempunit: temperatureSymbol,
    speedunit: speedSymbol,
  };
}
