import { childNamed, childrenNamed, placeOf, type XmlElement } from '../files/xml.js';
import { SPEED_UNITS, TEMPERATURE_UNITS, type Unit } from './units.js';

/** How dates, times, units and numbers are written, in the patterns and codes of Kodi's langinfo.xml. */
export interface Region {
  name: string;
  /** In lower case, such as `at`. */
  country: string;
  shortDate: string;
  longDate: string;
  time: string;
  /** Empty where the region names none. */
  am: string;
  pm: string;
  temperatureUnit: string;
  speedUnit: string;
  thousands: string;
  /** The digits in each group, from the right. The last size repeats. */
  grouping: readonly number[];
  decimal: string;
}

/** That of a fresh Kodi. */
export const USUAL_REGION: Region = {
  name: 'USA (12h)',
  country: 'us',
  shortDate: 'MM/DD/YYYY',
  longDate: 'DDDD, MMMM D, YYYY',
  time: 'h:mm:ss xx',
  am: 'AM',
  pm: 'PM',
  temperatureUnit: 'f',
  speedUnit: 'mph',
  thousands: ',',
  grouping: [3],
  decimal: '.',
};

type Warn = (problem: string) => void;

function unitIn(element: XmlElement | undefined, units: readonly Unit[], warn: Warn): string | undefined {
  if (!element?.text) return undefined;
  const code = element.text.toLowerCase();
  const unit = units.find((known) => known.code === code || known.symbol.toLowerCase() === code);
  const codes = units.map((known) => known.code).join(', ');
  if (!unit) warn(`${placeOf(element)}: <${element.name}> takes one of ${codes}, and not "${element.text}"`);
  return unit?.code;
}

function readRegion(region: XmlElement, numbers: Numbers, warn: Warn): Region {
  const text = (name: string) => childNamed(region, name)?.text || undefined;
  const pattern = (name: string) => text(name)?.replace(/\s+/g, ' ');
  const { symbolam = '', symbolpm = '' } = childNamed(region, 'time')?.attributes ?? {};
  const thousands = childNamed(region, 'thousandsseparator');
  const grouping = thousands?.attributes.groupingformat?.match(/[1-9]/g)?.map(Number);
  return {
    name: region.attributes.name?.trim() || 'N/A',
    country: region.attributes.locale?.trim().toLowerCase() ?? '',
    shortDate: pattern('dateshort') ?? USUAL_REGION.shortDate,
    longDate: pattern('datelong') ?? USUAL_REGION.longDate,
    time: pattern('time') ?? USUAL_REGION.time,
    am: symbolam.trim(),
    pm: symbolpm.trim(),
    temperatureUnit: unitIn(childNamed(region, 'tempunit'), TEMPERATURE_UNITS, warn) ?? 'c',
    speedUnit: unitIn(childNamed(region, 'speedunit'), SPEED_UNITS, warn) ?? 'kmh',
    // A space as the separator has been trimmed away.
    thousands: thousands ? thousands.text || '\u00a0' : numbers.thousands,
    grouping: grouping ?? numbers.grouping,
    decimal: text('decimalseparator') ?? numbers.decimal,
  };
}

export type Numbers = Pick<Region, 'thousands' | 'grouping' | 'decimal'>;

/** The regions of a langinfo.xml. Most name no separators, and get those of `numbers`. */
export function readRegions(langinfo: XmlElement, numbers: Numbers, warn: Warn): Region[] {
  const regions = childrenNamed(childNamed(langinfo, 'regions') ?? langinfo, 'region');
  return regions.map((region) => readRegion(region, numbers, warn));
}

export function formatNumber(value: number, decimals: number, numbers: Numbers): string {
  const [whole = '', fraction] = Math.abs(value).toFixed(decimals).split('.');
  const groups: string[] = [];
  for (let end = whole.length; end > 0;) {
    const size = numbers.grouping[groups.length] ?? numbers.grouping.at(-1) ?? end;
    groups.unshift(whole.slice(Math.max(0, end - size), end));
    end -= size;
  }
  const digits = groups.join(numbers.thousands) + (fraction ? numbers.decimal + fraction : '');
  return value < 0 && /[1-9]/.test(digits) ? `-${digits}` : digits;
}
