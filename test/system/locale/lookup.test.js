import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { Languages } from '#system/locale/languages.js';
import { msg } from '#system/locale/message.js';
import { Strings } from '#system/locale/strings.js';
import { scratchFolder } from '../../support/scratch.js';
import { DEBIAN_ADDONS, needsDebianPacks, packIn, po, rig } from './rig.js';

const pack = (code, ...rows) => packIn(scratchFolder({ 'resources/strings.po': po(...rows) }), code);

test('our translations are matched by their English text, and values stay as they are', () => {
  const languages = new Languages(assert.fail);
  languages.connect({ chosen: () => 'de_de', packs: () => [] });
  const folder = scratchFolder({
    'resource.language.en_gb/strings.po': po([60000, 'New'], [60001, '{0} of {1}']),
    'resource.language.de_de/strings.po': po([60000, '{0} of {1}', '{1}: {0}'], [60001, 'Gone', 'Weg']),
  });
  const strings = new Strings(languages, folder);
  assert.equal(strings.say(msg('{0} of {1}', '{1} $&', 2)), '2: {1} $&');
  assert.deepEqual(
    [strings.byId(60000), strings.say(msg('New')), strings.say('Gone')],
    ['New', 'New', 'Gone'],
  );
});

test('a string comes from the pack, then from us, then from the English pack', async () => {
  const { strings, choose, addons } = rig(
    pack(
      'de_de',
      [107, 'Yes', 'Jawohl'],
      [106, 'No'],
      [222, 'Something else', 'Anderes'],
      [9000, 'Untranslated'],
    ),
    pack('en_gb', [9001, 'Only in English']),
  );
  await choose('de_de');
  assert.deepEqual(
    [107, 106, 9000, 9001, 9002, 11, 20358, 20029].map((id) => strings.byId(id)),
    ['Jawohl', 'Nein', 'Untranslated', 'Only in English', '', 'Montag', 'Staffel {0:d}', '°C'],
  );
  assert.deepEqual([strings.say(msg('Yes')), strings.say(msg('Cancel'))], ['Jawohl', 'Abbrechen']);
  addons.value = [];
  assert.equal(strings.say(msg('Yes')), 'Ja');
});

test('a pack translates what we say in other words, if it keeps the value', async () => {
  const { strings, choose } = rig(pack('it_it', [20358, 'x', 'Stagione {0:d}'], [12022, 'y', 'Riprendi']));
  await choose('it_it');
  assert.deepEqual(
    [msg('Season {0}', 2), msg('Resume from {0}', '1:00')].map((text) => strings.say(text)),
    ['Stagione 2', 'Resume from 1:00'],
  );
});

test('another region of a language shares its translation, and other languages get English', async () => {
  const { strings, choose } = rig();
  for (const [code, text] of Object.entries({ es_mx: 'Ajustes', fr_ca: 'Paramètres', fi_fi: 'Settings' })) {
    await choose(code);
    assert.equal(strings.say(msg('Settings')), text);
  }
});

test("a skin owns its range of ids, and a pack's points of the compass are not its season and episode", async () => {
  const { strings, choose } = rig(
    pack('it_it', [5, 'Settings', 'Impostazioni'], [31000, 'A', 'B'], [79, 'S', 'Sud']),
  );
  const localize = strings.ofSkin(
    scratchFolder({
      'resource.language.en_gb/strings.po': po([5, 'Mine'], [31000, 'Hat'], [31001, 'Coat'], [31002, 'Shoe']),
      'Resource.Language.it_IT/strings.po': po([31000, 'Hat', 'Cappello'], [31001, 'Shoe', 'Scarpa']),
    }),
  );
  await choose('it_it');
  assert.deepEqual([5, 31000, 31001, 31002, 79].map(localize), [
    'Impostazioni',
    'Cappello',
    'Coat',
    'Scarpa',
    'S',
  ]);
  assert.equal(strings.byId(79), 'Sud');
});

test('a pack that cannot be read is named in the log, and the rest goes on', async () => {
  const folder = scratchFolder({ 'resources/strings.po/x': '', 'resources/langinfo.xml': 'no XML' });
  const { strings, locale, choose, warnings } = rig(packIn(folder, 'my.own'));
  await choose('my.own');
  assert.equal(strings.byId(107), 'Yes');
  assert.match(locale.date(new Date(2002, 11, 1), 'MMMM'), /December/);
  assert.match(locale.region.shortDate, /YYYY/);
  assert.match(warnings.join('\n'), /strings\.po is no ordinary file[^]*langinfo\.xml/);
});

test('every language pack of Debian loads', needsDebianPacks, async (t) => {
  const names = readdirSync(DEBIAN_ADDONS).filter((name) => name.startsWith('resource.language.'));
  const { strings, locale, choose, set, addons, warnings } = rig();
  const date = new Date(2002, 11, 1, 14, 34);
  let translated = 0;
  for (const name of names) {
    const code = name.replace('resource.language.', '');
    addons.value = [...addons.value.slice(-1), packIn(`${DEBIAN_ADDONS}/${name}`, code)];
    await choose(code);
    assert.notEqual(strings.byId(36114), '', code);
    if (strings.say(msg('Settings')) !== 'Settings') translated++;
    for (const { shortDate, longDate } of locale.languages.regions.value)
      for (const pattern of [shortDate, longDate])
        assert.match(locale.date(date, pattern), /^[^']*2002[^']*$/, code);
    assert.match(locale.time(date), /(14|2).34/, code);
  }
  t.diagnostic(`${names.length} packs, of which ${translated} translate "Settings"`);
  assert.ok(translated > 0.8 * names.length);

  addons.value = [...addons.value, packIn(`${DEBIAN_ADDONS}/resource.language.en_gb`, 'en_gb')];
  await choose('en_gb');
  assert.equal(locale.region.name, 'USA (12h)');
  await set('country', 'India (24h)');
  assert.equal(locale.number(12_345_678), '1,23,45,678');
  assert.deepEqual(warnings, []);
});
