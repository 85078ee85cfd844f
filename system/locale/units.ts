export interface Unit {
  /** As langinfo.xml and Kodi's settings spell it. */
  code: string;
  symbol: string;
  /** Of the symbol, among Kodi's numbered strings. */
  stringId: number;
  /** Takes degrees Celsius, or kilometres per hour. */
  convert: (value: number) => number;
}

const numbered = (firstId: number, rows: [string, string, Unit['convert']][]): Unit[] =>
  rows.map(([code, symbol, convert], index) => ({ code, symbol, convert, stringId: firstId + index }));

export const TEMPERATURE_UNITS = numbered(20027, [
  ['f', '°F', (celsius) => celsius * 1.8 + 32],
  ['k', 'K', (celsius) => celsius + 273.15],
  ['c', '°C', (celsius) => celsius],
  ['re', '°Ré', (celsius) => celsius * 0.8],
  ['ra', '°Ra', (celsius) => (celsius + 273.15) * 1.8],
  ['ro', '°Rø', (celsius) => celsius * 0.525 + 7.5],
  ['de', '°De', (celsius) => (100 - celsius) * 1.5],
  ['n', '°N', (celsius) => celsius * 0.33],
]);

const METRES = { inch: 0.0254, foot: 0.3048, yard: 0.9144, furlong: 201.168, mile: 1609.344, seaMile: 1852 };
const SECONDS = { minute: 60, hour: 3600, fortnight: 14 * 86_400 };
/** The speed in km/h at which each force from 1 to 12 begins. */
const BEAUFORT = [1, 6, 12, 20, 29, 39, 50, 62, 75, 89, 103, 118];

const per = (metres: number, seconds: number) => (kmh: number) => ((kmh / 3.6) * seconds) / metres;

export const SPEED_UNITS = numbered(20200, [
  ['kmh', 'km/h', (kmh) => kmh],
  ['mpmin', 'm/min', per(1, SECONDS.minute)],
  ['mps', 'm/s', per(1, 1)],
  ['fth', 'ft/h', per(METRES.foot, SECONDS.hour)],
  ['ftm', 'ft/min', per(METRES.foot, SECONDS.minute)],
  ['fts', 'ft/s', per(METRES.foot, 1)],
  ['mph', 'mph', per(METRES.mile, SECONDS.hour)],
  ['kts', 'kts', per(METRES.seaMile, SECONDS.hour)],
  ['beaufort', 'Beaufort', (kmh) => BEAUFORT.filter((start) => kmh >= start).length],
  ['inchs', 'inch/s', per(METRES.inch, 1)],
  ['yards', 'yard/s', per(METRES.yard, 1)],
  ['fpf', 'Furlong/Fortnight', per(METRES.furlong, SECONDS.fortnight)],
]);

export function unitNamed(units: readonly Unit[], code: string): Unit {
  const unit = units.find((known) => known.code === code);
  if (!unit) throw new Error(`there is no unit ${code}`);
  return unit;
}
