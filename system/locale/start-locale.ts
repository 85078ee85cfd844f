import type { Core } from '../core.js';
import type { SettingDefinition, SettingOption } from '../settings/setting.js';
import { writeTime } from './clock.js';
import { CODES, ENGLISH, nameInBoth, PACK_PREFIX, REGIONAL_CATEGORY } from './language.js';
import type { LanguageSources } from './languages.js';
import { REGIONAL } from './locale.js';
import { msg } from './message.js';
import { SPEED_UNITS, TEMPERATURE_UNITS } from './units.js';

/** Formats are offered by example. Its day cannot be taken for a month, and its hour shows padding. */
const SAMPLE = { date: new Date(2025, 0, 31, 9, 5), early: new Date(2025, 2, 4), celsius: 20, kmh: 50 };

const ORDERS = ['DD/MM/YYYY', 'MM/DD/YYYY', 'YYYY/MM/DD', 'D/M/YYYY', 'M/D/YYYY', 'YYYY/M/D'];
const SHORT_DATES = ['/', '-', '.'].flatMap((mark) => ORDERS.map((order) => order.replaceAll('/', mark)));
const LONG_DATES = ['DDDD, ', 'DDDD ', ''].flatMap((weekday) =>
  ['D MMMM YYYY', 'DD MMMM YYYY', 'D. MMMM YYYY', 'DD. MMMM YYYY', 'MMMM D, YYYY', 'MMMM DD, YYYY'].map(
    (rest) => weekday + rest,
  ),
);
const TIMES = ['H:mm:ss', 'HH:mm:ss', 'h:mm:ss', 'hh:mm:ss', 'h:mm:ss xx', 'hh:mm:ss xx'];

/** Labels take time to work out, and checking a stored value needs none. */
const lazily = (values: readonly string[], labelOf: (value: string) => string): SettingOption[] =>
  values.map((value) => ({
    value,
    get label() {
      return labelOf(value);
    },
  }));

function defineLanguage({ settings, locale }: Core, packs: LanguageSources['packs']): void {
  const others = () => packs().filter(({ code }) => !CODES.includes(code));
  const language = settings.define({
    id: 'locale.language',
    category: REGIONAL_CATEGORY,
    label: msg('Language'),
    help: msg(
      'Hearth speaks English, German, French and Spanish. A language add-on translates part of it into others.',
    ),
    default: PACK_PREFIX + ENGLISH,
    options: () => [
      ...lazily(
        CODES.map((code) => PACK_PREFIX + code),
        (id) => nameInBoth(id.slice(PACK_PREFIX.length)),
      ),
      ...others().map(({ code, name }) => ({ value: PACK_PREFIX + code, label: name })),
    ],
  });
  locale.languages.connect({ packs, chosen: () => language.value.slice(PACK_PREFIX.length) });
}

function defineFormats({ settings, locale }: Core): void {
  const define = (
    definition: Pick<SettingDefinition, 'id' | 'label' | 'help' | 'level'>,
    options: SettingOption[],
  ) =>
    settings.define({
      category: REGIONAL_CATEGORY,
      default: REGIONAL,
      level: 'advanced',
      options: () => [{ label: msg('As usual in the region'), value: REGIONAL }, ...options],
      ...definition,
    });
  const codes = (units: { code: string }[]) => units.map(({ code }) => code);

  define(
    {
      id: 'locale.use24hourclock',
      label: msg('Clock'),
      help: msg('How the time of day is written.'),
      level: 'basic',
    },
    [
      { label: msg('12 hours'), value: '12hours' },
      { label: msg('24 hours'), value: '24hours' },
    ],
  );
  define(
    { id: 'locale.timeformat', label: msg('Time format'), help: msg('How the time of day is written.') },
    lazily(TIMES, (pattern) => `${writeTime(SAMPLE.date, pattern, locale.region)} (${pattern})`),
  );
  define(
    {
      id: 'locale.shortdateformat',
      label: msg('Short dates'),
      help: msg('How a date is written in figures.'),
    },
    lazily(SHORT_DATES, (pattern) => locale.date(SAMPLE.date, pattern)),
  );
  define(
    { id: 'locale.longdateformat', label: msg('Long dates'), help: msg('How a date is written in words.') },
    lazily(LONG_DATES, (pattern) => locale.date(SAMPLE.early, pattern)),
  );
  const help = msg('Add-ons use it, for the weather for instance.');
  define(
    { id: 'locale.temperatureunit', label: msg('Temperature unit'), help },
    lazily(codes(TEMPERATURE_UNITS), (code) => locale.temperature(SAMPLE.celsius, code)),
  );
  define(
    { id: 'locale.speedunit', label: msg('Speed unit'), help },
    lazily(codes(SPEED_UNITS), (code) => locale.speed(SAMPLE.kmh, code)),
  );
}

/** Defines the language and the region. `packs` gives the installed language add-ons, and may read signals. */
export function startLocale(core: Core, packs: LanguageSources['packs']): void {
  const { settings, locale, info } = core;
  defineLanguage(core, packs);
  settings.define({
    id: 'locale.country',
    category: REGIONAL_CATEGORY,
    label: msg('Region'),
    help: msg('Decides how dates, times and numbers are written.'),
    get default() {
      return locale.usualRegion.name;
    },
    options: () => locale.languages.regions.value.map(({ name }) => ({ label: name, value: name })),
  });
  defineFormats(core);
  info.labels.add({ 'System.TemperatureUnits': () => locale.temperatureSymbol });
}
