import type { Settings } from '../settings/settings.js';
import { formatDate, formatTime, writeTime } from './clock.js';
import { CALENDAR_IDS, MERIDIEM_IDS } from './common-strings.js';
import { ENGLISH } from './language.js';
import type { Languages } from './languages.js';
import { formatNumber, USUAL_REGION, type Region } from './region.js';
import type { Strings } from './strings.js';
import { SPEED_UNITS, TEMPERATURE_UNITS, unitNamed } from './units.js';

/** The value of a setting that leaves the matter to the region. */
export const REGIONAL = 'regional';

const hasTwelveHours = (pattern: string): boolean => pattern.replace(/'[^']*'/g, '').includes('h');

/** Writes dates, times, numbers and units as the viewer has chosen. Every member reads signals. */
export class Locale {
  constructor(
    readonly languages: Languages,
    private readonly strings: Strings,
    private readonly settings: Pick<Settings, 'find'>,
  ) {}

  /** The region that applies until the viewer chooses one: that of the language's own country. */
  get usualRegion(): Region {
    const [code, regions] = [this.languages.code.value, this.languages.regions.value];
    const isUsual = ({ name, country }: Region) =>
      code === ENGLISH ? name === USUAL_REGION.name : country === code.split(/[_@]/)[1];
    return regions.find(isUsual) ?? regions[0] ?? USUAL_REGION;
  }

  /** The chosen region, with what the viewer has set otherwise. */
  get region(): Region {
    const { languages } = this;
    const name = this.chosen('country');
    const region = languages.regions.value.find((known) => known.name === name) ?? this.usualRegion;
    const translated = (id: number) => languages.entryIn(languages.pack.value, id)?.translated;
    return {
      ...region,
      shortDate: this.chosen('shortdateformat') ?? region.shortDate,
      longDate: this.chosen('longdateformat') ?? region.longDate,
      time: this.timePattern(region),
      am: translated(MERIDIEM_IDS.am) || region.am || USUAL_REGION.am,
      pm: translated(MERIDIEM_IDS.pm) || region.pm || USUAL_REGION.pm,
      temperatureUnit: this.chosen('temperatureunit') ?? region.temperatureUnit,
      speedUnit: this.chosen('speedunit') ?? region.speedUnit,
    };
  }

  get temperatureSymbol(): string {
    return this.strings.byId(unitNamed(TEMPERATURE_UNITS, this.region.temperatureUnit).stringId);
  }

  get speedSymbol(): string {
    return this.strings.byId(unitNamed(SPEED_UNITS, this.region.speedUnit).stringId);
  }

  date(date: Date, pattern = this.region.shortDate): string {
    return formatDate(date, pattern, (unit, length) => {
      const offset = unit === 'month' ? date.getMonth() : (date.getDay() + 6) % 7;
      return this.strings.byId(CALENDAR_IDS[unit][length] + offset);
    });
  }

  /** `pattern` is a skin's, whose hours follow the viewer's clock. Without one there are no seconds. */
  time(date: Date, pattern?: string): string {
    const { region } = this;
    if (pattern) return formatTime(date, pattern, hasTwelveHours(region.time), region);
    return writeTime(date, region.time.replace(/[:.,]s+/, ''), region);
  }

  number(value: number, decimals = 0): string {
    return formatNumber(value, decimals, this.region);
  }

  temperature(celsius: number, code = this.region.temperatureUnit): string {
    const { convert, stringId } = unitNamed(TEMPERATURE_UNITS, code);
    return this.number(convert(celsius)) + this.strings.byId(stringId);
  }

  speed(kmh: number, code = this.region.speedUnit): string {
    const { convert, stringId } = unitNamed(SPEED_UNITS, code);
    return `${this.number(convert(kmh))} ${this.strings.byId(stringId)}`;
  }

  /** Those of the language's pack, each with its separator. */
  get sortTokens(): readonly string[] {
    return this.languages.pack.value?.sortTokens ?? [];
  }

  /** The value of the setting `locale.ID`, unless it leaves the matter to the region. */
  chosen(id: string): string | undefined {
    const value = this.settings.find(`locale.${id}`)?.value;
    return typeof value === 'string' && value !== REGIONAL ? value : undefined;
  }

  private timePattern(region: Region): string {
    const format = this.chosen('timeformat');
    const pattern = format ?? region.time;
    const clock = this.chosen('use24hourclock');
    if (clock === undefined || hasTwelveHours(pattern) === (clock === '12hours')) return pattern;
    if (clock === '12hours') return format ? `${format.replaceAll('H', 'h')} xx` : USUAL_REGION.time;
    return format ? format.replaceAll('h', 'H').replace(' xx', '') : 'HH:mm:ss';
  }
}
