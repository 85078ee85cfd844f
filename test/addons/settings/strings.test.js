import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratchFolder } from '../../support/scratch.js';
import { po, poPath, rig } from './rig.js';

function stringsOf(files, language, ...ids) {
  const { store, addon } = rig(files, { language });
  return ids.map((id) => store.string(addon, id));
}

test('English fills in what a translation lacks or has outlived', () => {
  const files = {
    [poPath('en_gb')]: po({ 30000: 'One', 30001: 'Two', 30002: 'Three' }),
    [poPath('de_de')]: po({ 30000: ['One', 'Eins'], 30001: 'Two', 30002: ['Trees', 'Bäume'] }),
  };
  assert.deepEqual(stringsOf(files, 'de_de', 30000, 30001, 30002, 30003), ['Eins', 'Two', 'Three', '']);
  assert.deepEqual(stringsOf(files, 'fr_fr', 30000), ['One']);
});

test("an id that the add-on lacks is the box's", () => {
  assert.deepEqual(stringsOf({}, 'en_gb', 3, 14045, 999_999), ['Videos', '{0:d} s', '']);
});

test('other folders, formats and encodings are found', () => {
  const text = po({ 30000: ['Grüße', 'Grüße'] });
  for (const [path, content, language = 'en_gb'] of [
    [poPath('en_us'), text],
    [poPath('en_GB'), Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    [poPath('fr_fr'), text, 'fr_ca'],
    ['resources/language/English/strings.po', Buffer.from(`"charset=ISO-8859-1"\n${text}`, 'latin1')],
    [
      'resources/language/German/strings.xml',
      '<strings><string id="30000">Grüße</string></strings>',
      'de_de',
    ],
    [
      'resources/language/english/strings.xml',
      '<strings><string><id>30000</id><value>Grüße</value></string></strings>',
    ],
  ]) {
    assert.deepEqual(stringsOf({ [path]: content }, language, 30000), ['Grüße'], path);
  }
});

test('a sloppy file gives its good entries', () => {
  const sloppy = String.raw`stray words
msgctxt "#30000"
msgid "say "hi" \"now\""
msgctxt "#30001"
msgid "never closed
msgstr ""

#~ msgid "old"
msgctxt "#30002"
msgid ""
  "two\n"
"lines"
msgstr ""

msgid "without a number"
msgstr "x"

msgctxt "#30000"
msgid "again"`;
  assert.deepEqual(stringsOf({ [poPath('en_gb')]: sloppy }, 'en_gb', 30000, 30001, 30002), [
    'say "hi" "now"',
    '',
    'two\nlines',
  ]);
});

test('a link out of the add-on is not followed', () => {
  const { store, addon, warnings } = rig({});
  symlinkSync(
    join(scratchFolder({ [poPath('en_gb')]: po({ 30000: 'secret' }) }), 'resources'),
    join(addon.folder, 'resources'),
  );
  assert.equal(store.string(addon, 30000), '');
  assert.match(warnings[0], /leads out of the add-on/);
});
