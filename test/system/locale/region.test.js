import assert from 'node:assert/strict';
import { test } from 'node:test';
import { writeTime } from '#system/locale/clock.js';
import { CODES } from '#system/locale/language.js';
import { ownRegions } from '#system/locale/own-regions.js';
import { SPEED_UNITS, TEMPERATURE_UNITS } from '#system/locale/units.js';
import { scratchFolder } from '../../support/scratch.js';
import { packIn, rig } from './rig.js';

const SUNDAY = new Date(2002, 11, 1, 14, 34, 5);
const LANGINFO = `<language locale="nl"><regions>
  <region name="België" locale="BE">
    <dateshort>D/M/YY</dateshort><time symbolAM="vm" symbolPM="nm">xx h.mm.ss</time>
    <tempunit>Re</tempunit><speedunit>knots</speedunit>
    <thousandsseparator groupingformat="\\3\\2"> </thousandsseparator><decimalseparator>·</decimalseparator>
  </region>
  <region name="Nederland" locale="NL"><dateshort>DD-MM-YYYY</dateshort><time>H:mm:ss</time></region>
</regions></language>`;

test('every date and time code', async () => {
  const { locale, choose } = rig();
  const dates = {
    'DD/MM/YY': '01/12/02',
    'DDDD, D MMMM YYYY': 'Sunday, 1 December 2002',
    'ddd mmm M': 'Sun Dec 12',
    "D' de 'MMMM 'o''clock'": "1 de December o'clock",
  };
  for (const [pattern, text] of Object.entries(dates)) assert.equal(locale.date(SUNDAY, pattern), text);
  const times = { 'h:mm xx': '2:34 PM', 'HH:mm': '14:34', 'hh m s ss': '02 34 5 05', "H 'h' mm": '14 h 34' };
  for (const [pattern, text] of Object.entries(times))
    assert.equal(writeTime(SUNDAY, pattern, locale.region), text);
  await choose('fr_fr');
  assert.equal(locale.date(SUNDAY, 'DDDD, D MMMM YYYY, mmm'), 'dimanche, 1 décembre 2002, déc.');
});

test('all units', () => {
  const { locale } = rig();
  assert.equal(
    TEMPERATURE_UNITS.map(({ code }) => locale.temperature(100, code)).join(' '),
    '212°F 373K 100°C 80°Ré 672°Ra 60°Rø 0°De 33°N',
  );
  assert.equal(
    SPEED_UNITS.map(({ code }) => locale.speed(36, code)).join('; '),
    '36 km/h; 600 m/min; 10 m/s; 118,110 ft/h; 1,969 ft/min; 33 ft/s; 22 mph; 19 kts; 5 Beaufort; 394 inch/s; ' +
      '11 yard/s; 60,129 Furlong/Fortnight',
  );
  assert.deepEqual([locale.temperature(-0.2, 'c'), locale.temperature(-40)], ['0°C', '-40°F']);
});

test("a pack's regions, and the settings that overrule them", async () => {
  const { locale, settings, choose, set, warnings } = rig(
    packIn(scratchFolder({ 'resources/langinfo.xml': LANGINFO }), 'nl_nl'),
  );
  const sample = () =>
    [locale.date(SUNDAY), locale.time(SUNDAY), locale.number(1234567.5, 1), locale.temperature(20)].join(
      ' | ',
    );
  assert.equal(sample(), '12/01/2002 | 2:34 PM | 1,234,567.5 | 68°F');
  await choose('nl_nl');
  assert.equal(settings.find('locale.country').value, 'Nederland');
  assert.equal(sample(), '01-12-2002 | 14:34 | 1.234.567,5 | 20°C');
  await set('country', 'België');
  assert.equal(sample(), '1/12/02 | nm 2.34 | 12\u00a034\u00a0567·5 | 16°Ré');
  assert.match(warnings[0], /langinfo\.xml:4: <speedunit> takes one of kmh, .* not "knots"/);
  await set('shortdateformat', 'YYYY-MM-DD');
  await set('use24hourclock', '24hours');
  await set('temperatureunit', 'k');
  assert.match(sample(), /^2002-12-01 \| 14:34 .* 293K$/);
  await assert.rejects(set('country', 'Atlantis'), /takes one of "België", "Nederland"/);
  await choose('en_gb');
  assert.equal(settings.find('locale.country').value, 'USA (12h)');
});

test('a language has a region without its pack', async () => {
  const { locale, choose } = rig();
  const expected = {
    de_de: '01.12.2002 Sonntag, 1. Dezember 2002 14:34',
    es_es: '01/12/2002 domingo, 1 de diciembre de 2002 14:34',
  };
  for (const [code, text] of Object.entries(expected)) {
    await choose(code);
    assert.equal(
      `${locale.date(SUNDAY)} ${locale.date(SUNDAY, locale.region.longDate)} ${locale.time(SUNDAY)}`,
      text,
    );
  }
  for (const code of CODES) assert.match(ownRegions(code)[0].time, /h.*m/i, code);
});
