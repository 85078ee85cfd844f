import { childNamed, childrenNamed, type XmlElement } from '../../system/files/xml.js';

/** How dates, times and units are written, in the patterns of Kodi's langinfo.xml. */
export interface Region {
  name: string;
  dateshort: string;
  datelong: string;
  time: string;
  meridiem: string;
  tempunit: string;
  speedunit: string;
}

/** That of a fresh Kodi, in which Hearth's own screens are written too. */
export const USUAL_REGION: Region = {
  name: 'USA (12h)',
  dateshort: 'MM/DD/YYYY',
  datelong: 'DDDD, MMMM D, YYYY',
  time: 'h:mm:ss xx',
  meridiem: 'AM/PM',
  tempunit: '°F',
  speedunit: 'mph',
};

const CLOCKS: Record<string, string> = { '12hours': 'h:mm:ss xx', '24hours': 'HH:mm:ss' };
const SPEED_UNITS: Record<string, string> = { kmh: 'km/h', mps: 'm/s', mpmin: 'm/min' };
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

/** The region of a langinfo.xml that lies in `country`, or else its first. */
export function regionIn(langinfo: XmlElement, country: string): Region | undefined {
  const regions = childrenNamed(childNamed(langinfo, 'regions') ?? langinfo, 'region');
  const region = regions.find(({ attributes }) => attributes.locale?.toLowerCase() === country) ?? regions[0];
  if (!region) return undefined;
  const text = (name: string) => childNamed(region, name)?.text || undefined;
  const { symbolam, symbolpm } = childNamed(region, 'time')?.attributes ?? {};
  const temperature = text('tempunit')?.toLowerCase() ?? 'c';
  const speed = text('speedunit')?.toLowerCase() ?? 'kmh';
  return {
    name: region.attributes.name ?? '',
    dateshort: text('dateshort') ?? USUAL_REGION.dateshort,
    datelong: text('datelong') ?? USUAL_REGION.datelong,
    time: text('time') ?? USUAL_REGION.time,
    meridiem: `${symbolam || 'AM'}/${symbolpm || 'PM'}`,
    tempunit: temperature === 'k' ? 'K' : `°${temperature.charAt(0).toUpperCase()}${temperature.slice(1)}`,
    speedunit: SPEED_UNITS[speed] ?? speed,
  };
}

/** What `xbmc.getRegion` answers. `clock` is the value of the setting locale.use24hourclock. */
export function regionAnswers(region: Region, clock: string): Record<string, string> {
  const { dateshort, datelong, meridiem, tempunit, speedunit } = region;
  const time = CLOCKS[clock] ?? region.time;
  return {
    dateshort: forStrftime(dateshort, DATE_FIELDS),
    // Kodi pads the day of a long date, and add-ons parse dates with this pattern.
    datelong: forStrftime(datelong, { ...DATE_FIELDS, D: '%d' }),
    time: forStrftime(time, TIME_FIELDS),
    dateshortraw: dateshort,
    datelongraw: datelong,
    timeraw: time,
    meridiem,
    tempunit,
    speedunit,
  };
}
