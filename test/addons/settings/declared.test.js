import assert from 'node:assert/strict';
import { test } from 'node:test';
import { holds, isEnabled } from '#addons/settings/declared/conditions.js';
import { fitting } from '#addons/settings/declared/values.js';
import { newFormat, po, poPath, rig } from './rig.js';

function declared(xml) {
  const { store, addon, warnings } = rig({
    'resources/settings.xml': xml,
    [poPath('en_gb')]: po({ 30000: 'One', 30001: 'Two' }),
  });
  return Object.assign(store.declared(addon), { warnings });
}
const old = (settings) => declared(`<settings><category label="1">${settings}</category></settings>`);
const factsOf = (declarations, values = {}) => ({
  declarations,
  value: (setting) => values[setting.id] ?? setting.default,
  info: (condition) => condition === 'System.HasAddon(x)',
});

// The types and defaults are those that Kodi 20.1 reports.
const OLD = [
  ['type="bool" default="TRUE"', 'boolean', 'true', 'toggle'],
  ['type="bool" default="1"', 'boolean', 'false', 'toggle'],
  ['type="text" default=" x "', 'string', ' x ', 'text'],
  ['type="number" default="1.5"', 'integer', '0', 'text'],
  ['type="enum" values="a|b" default="1"', 'integer', '1', 'choice'],
  ['type="enum" values="a|b" default="7"', 'integer', '0', 'choice'],
  ['type="labelenum" values="a|b" default="1"', 'string', '1', 'choice'],
  ['type="select" lvalues="30000|30001" default="Two"', 'integer', '0', 'choice'],
  ['type="select" values="a|b" default="b"', 'string', 'b', 'choice'],
  ['type="slider" range="0,0.5,10" default="2.50"', 'number', '2.5', 'slider'],
  ['type="slider" range="5,1,10" option="int" default="70"', 'integer', '70', 'slider'],
  ['type="slider" option="percent" default="7"', 'integer', '7', 'slider'],
  ['type="rangeofnum" rangeend="10" elements="11" default="3"', 'number', '3', 'choice'],
  ['type="folder" default="special://home/x"', 'string', 'special://home/x', 'folder'],
  ['type="image"', 'string', '', 'file'],
  ['type="fileenum" values="resources"', 'string', '', 'names'],
  ['type="date" default="2015-03-12"', 'string', '2015-03-12', 'date'],
  ['type="ipaddress"', 'string', '', 'ip'],
  ['type="addon" addontype="xbmc.python.script"', 'string', '', 'addon'],
  ['type="action" action="x" default="A"', 'string', 'A', 'action'],
  ['default="N"', 'string', 'N', 'text'],
];

test('the old format gives each type its value type, default and editor', () => {
  for (const [attributes, ...wanted] of OLD) {
    const setting = old(`<setting id="X" ${attributes}/>`).find('x');
    assert.deepEqual([setting.type, setting.default, setting.editor.kind], wanted, attributes);
  }
});

test('the old format numbers or words its choices', () => {
  for (const [attributes, wanted] of [
    ['type="enum" values="a|b" entries="10|20"', 'a=10 b=20'],
    ['type="enum" lvalues="30000|30001"', '30000=0 30001=1'],
    ['type="labelenum" lvalues="30000|30001"', '30000=One 30001=Two'],
    ['type="labelenum" values="b|C|a" sort="yes"', 'a=a b=b C=C'],
  ]) {
    const { choices } = old(`<setting id="x" ${attributes}/>`).find('x');
    assert.equal(choices.map(({ label, value }) => `${label}=${value}`).join(' '), wanted);
  }
});

test('old conditions count rows, separators included', () => {
  for (const [condition, wanted] of [
    ['eq(-4,true)', true],
    ['!eq(-4,TRUE)', false],
    ['gt(-2,4) + lt(-2,6)', true],
    ['gt(-2,5) | eq(-1,B)', true],
    ['eq(-1,1)', true],
    ['!eq(1,)', false],
    ['eq(-2,5) + System.HasAddon(y)', false],
    ['System.HasAddon(x)', true],
    ['eq(-3,x)', true],
    ['false', false],
  ]) {
    const declarations = old(`<setting id="on" type="bool" default="true"/><setting type="sep"/>
      <setting id="n" type="number" default="5"/><setting id="l" type="labelenum" values="a|b" default="b"/>
      <setting id="x" type="text" visible="${condition}"/><setting id="t" type="text"/>`);
    assert.equal(holds(declarations.find('x').visible, factsOf(declarations)), wanted, condition);
  }
});

test('new dependencies nest, and a setting is off while its parent is', () => {
  const edit = '<control type="edit"/>';
  const declarations = declared(
    newFormat(`<setting id="n" type="integer"><default>5</default>${edit}</setting>
    <setting id="l" type="list[string]"><default>a|bc</default>${edit}</setting>
    <setting id="x" type="string" parent="y">${edit}<dependencies><dependency type="enable"><or>
      <and><condition setting="n" operator="gt">4</condition><condition setting="l" operator="!contains">b</condition></and>
      <condition on="property" name="InfoBool">System.HasAddon(y)</condition>
    </or></dependency></dependencies></setting>
    <setting id="y" type="string" parent="x">${edit}</setting>`),
  );
  const enabled = (values) =>
    ['x', 'y'].map((id) => isEnabled(declarations.find(id), factsOf(declarations, values)));
  assert.deepEqual(enabled({}), [true, true]);
  assert.deepEqual(enabled({ n: '4' }), [false, false]);
  assert.deepEqual(enabled({ l: 'b' }), [false, false]);
});

test('constraints decide what a setting takes', () => {
  const options = '<options><option>a</option><option>b</option></options>';
  for (const [type, constraints, taken, refused] of [
    ['boolean', '', ['False'], ['', '1']],
    ['integer', '<minimum>1</minimum><maximum>10</maximum>', ['10'], ['0', '7.0', 'x']],
    ['number', '', ['1.5', '1e3'], ['', 'NaN', '0x10']],
    ['string', '', ['y'], ['']],
    ['string', '<allowempty>true</allowempty>', [''], []],
    ['string', options, ['b'], ['c']],
    ['string', `${options}<allownewoption>true</allownewoption>`, ['c'], []],
    [
      'list[string]',
      `${options}<delimiter>,</delimiter><minimumitems>1</minimumitems>`,
      ['b,a'],
      ['', 'a|b'],
    ],
    ['list[integer]', '<maximumitems>2</maximumitems>', ['', '1|2'], ['1|2|3', 'a']],
  ]) {
    const xml = `<setting id="x" type="${type}"><default>9</default><constraints>${constraints}</constraints></setting>`;
    const setting = declared(newFormat(xml)).find('x');
    assert.deepEqual(
      [...taken, ...refused].filter((text) => fitting(setting, text) !== undefined),
      taken,
      xml,
    );
  }
});

test('a default keeps its spaces', () => {
  const xml = '<setting id="x" type="string"><default>Rated </default></setting>';
  assert.equal(declared(newFormat(xml)).find('x').default, 'Rated ');
});

test('a mistake is logged with its line, and the other settings count', () => {
  const declarations = old('\n<setting id="x" type="colour"/><setting id="y" type="text" default="a & b"/>');
  assert.match(declarations.warnings[0], /settings\.xml:2: the setting x has the unknown type "colour"/);
  assert.equal(declarations.find('y').default, 'a & b');
});
