import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { newFormat, po, poPath } from '../addons/settings/rig.js';
import { MODULE, reported, SCRIPT, SERVICE, startBoxWith } from '../support/addons.js';
import { pick, walkTo } from '../support/gui.js';
import { scratchFolder } from '../support/scratch.js';

const hex = (text) => Buffer.from(text).toString('hex');

/** Reports the value of the expression that it is given, or the name of its exception. */
const EVALUATE = `import sys, xbmcaddon
from probe import report
addon = xbmcaddon.Addon()
settings = addon.getSettings()
other = xbmcaddon.Addon
try:
    value = eval(bytes.fromhex(sys.argv[2]).decode())
except Exception as error:
    value = type(error).__name__
report(sys.argv[1], value)
`;
const WATCH = `import xbmc, xbmcaddon
from probe import report
addon = xbmcaddon.Addon()
class Watcher(xbmc.Monitor):
    def onSettingsChanged(self):
        report('heard-' + addon.getSetting('quality'))
watcher = Watcher()
report('started', addon.getSetting('quality'))
watcher.waitForAbort()
`;
const OLD = `<settings>
<category label="30000">
  <setting id="on" type="bool" label="[B]Sign in[/B]" default="false"/>
  <setting id="user" type="text" label="User" visible="eq(-1,true)" subsetting="true"/>
  <setting id="secret" type="text" option="hidden" label="Secret" default="hunter2" enable="eq(-2,true)"/>
  <setting type="lsep" label="Picture"/>
  <setting id="quality" type="enum" label="Quality" lvalues="30001|30002" default="0"/>
  <setting id="volume" type="slider" label="Volume" option="percent" range="0,5,100" default="50"/>
</category>
<category label="Places">
  <setting id="file" type="file" label="File" mask=".txt"/>
  <setting id="target" type="folder" label="Target" option="writeable"/>
  <setting id="theme" type="fileenum" label="Theme" values="themes" mask=".css" option="hideext"/>
  <setting id="helper" type="addon" label="Helper" addontype="xbmc.python.module"/>
  <setting id="day" type="date" label="Day" default="2020-01-02"/>
  <setting type="action" label="Stop the box" action="Quit"/>
  <setting type="action" label="Finish" action="RunScript($ID,finished,${hex('addon.getSetting("file")')})" option="close"/>
</category></settings>`;
const setting = (id, type, inside) =>
  `<setting id="${id}" type="${type}" label="${id}" help="30000">${inside}</setting>`;
const NEW = newFormat(
  [
    setting(
      'count',
      'integer',
      `<default>5</default><constraints><minimum>1</minimum><maximum>10</maximum></constraints>
      <control type="edit" format="integer"><formatlabel>14045</formatlabel></control>`,
    ),
    setting(
      'letters',
      'list[string]',
      `<default>a</default><constraints><delimiter>,</delimiter>
      <options><option>a</option><option>b</option></options></constraints><control type="list" format="string"/>`,
    ),
    setting('rare', 'boolean', '<level>2</level><default>true</default><control type="toggle"/>'),
    setting(
      'ratio',
      'number',
      '<level>4</level><default>1.5</default><control type="edit" format="number"/>',
    ),
  ].join(''),
);
const limits = (inside) => `<constraints>${inside}</constraints>`;
const EDITORS = newFormat(
  [
    setting('time', 'time', '<control type="button" format="time"/>'),
    setting('ip', 'string', '<control type="edit" format="ip"/>'),
    setting('pin', 'string', '<control type="edit" format="md5"><verifynew>true</verifynew></control>'),
    setting('url', 'urlencodedstring', '<control type="edit" format="urlencoded"/>'),
    setting('ink', 'string', '<control type="colorbutton"/>'),
    setting(
      'free',
      'string',
      `${limits('<options><option>a</option></options><allownewoption>true</allownewoption>')}<control type="list"/>`,
    ),
    setting(
      'step',
      'number',
      `${limits('<minimum>0</minimum><step>0.1</step><maximum>0.3</maximum>')}<control type="spinner"><format>%.2f</format></control>`,
    ),
    setting(
      'span',
      'list[integer]',
      `<default>2|8</default>${limits('<maximum>9</maximum>')}<control type="range"/>`,
    ),
  ].join(''),
);
const ONE_VALUE = {
  'resources/settings.xml': '<settings><setting id="key" type="text" default="k"/></settings>',
};

const media = scratchFolder({ 'notes.txt': 'n', 'other.bin': 'o' });
let box;
let runs = 0;

/** Resolves once the script has been started, to a function that waits for its value. */
async function start(addonid, expression) {
  const name = `run${++runs}`;
  await box.call('Addons.ExecuteAddon', { addonid, params: [name, hex(expression)] });
  return () => reported(box, addonid, name);
}
const evaluate = async (id, expression) => (await start(id, expression))();
const focused = (wanted) => box.untilLabel('System.CurrentControl', wanted);

async function open(id, expression = 'None') {
  const closed = await start(id, `addon.openSettings() or ${expression}`);
  await box.until('Window.IsActive(addonsettings)');
  return closed;
}

async function pressButton(name) {
  await box.press('right');
  await walkTo(box, 'left', name);
  await box.press('select');
}

async function inDialog(name, act) {
  await box.until(`Window.IsActive(${name})`);
  await act();
  await box.until(`!Window.IsActive(${name})`);
}
const choose = (wanted) => inDialog('selectdialog', () => pick(box, wanted));
const type = (dialog, text) => inDialog(dialog, () => box.call('Input.SendText', { text }));

before(async () => {
  const script = (id, files, more) => ({ id, files: { 'main.py': EVALUATE, ...files }, ...more });
  const strings = {
    [poPath('en_gb')]: po({ 30000: 'Account', 30001: 'Low', 30002: 'High' }),
    [poPath('de_de')]: po({ 30000: ['Account', 'Konto'] }),
  };
  const oldFiles = {
    ...strings,
    'resources/settings.xml': OLD,
    'watch.py': WATCH,
    'themes/dark.css': '',
    'themes/a.txt': '',
  };
  box = await startBoxWith(
    [
      script('script.old', oldFiles, { extension: SCRIPT + SERVICE.replace('main.py', 'watch.py') }),
      script(
        'script.new',
        { ...strings, 'resources/settings.xml': NEW },
        { requires: ['script.module.used', 'script.plain'] },
      ),
      script('script.editors', { 'resources/settings.xml': EDITORS }),
      script('script.plain', ONE_VALUE),
      script('script.reader', {}, { permissions: ['addon-data'] }),
      script('script.writer', {}, { permissions: ['addon-data', 'control'] }),
      { id: 'script.module.used', extension: MODULE, files: ONE_VALUE },
    ],
    { args: ['--source', `videos=${media}`] },
  );
});
after(() => box.stop());

test("xbmcaddon answers with Kodi's types and exceptions", async () => {
  for (const [expression, wanted] of [
    [
      '[addon.getAddonInfo(key) for key in ("ID", "profile", "type")]',
      ['script.new', 'special://profile/addon_data/script.new/', 'xbmc.python.script'],
    ],
    ['addon.getAddonInfo("colour")', 'RuntimeError'],
    ['other("no.such")', 'RuntimeError'],
    ['[addon.getLocalizedString(n) for n in (30000, 30999, 3)]', ['Account', '', 'Videos']],
    [
      '[addon.getSetting("COUNT"), addon.getSetting("none"), addon.getSettingBool("rare"), settings.getNumber("ratio")]',
      ['5', '', true, 1.5],
    ],
    ['addon.getSettingString("count")', 'TypeError'],
    ['addon.setSettingInt("count", 11)', 'TypeError'],
    ['addon.setSetting("count", 7)', 'TypeError'],
    ['[addon.setSetting("count", "many"), settings.getInt("count")]', [null, 5]],
    [
      '[addon.getSetting("new"), addon.setSettingInt(id="new", value=3), addon.getSetting("new")]',
      ['', true, '3'],
    ],
    ['settings.setInt("newer", 3)', 'TypeError'],
    [
      '[settings.setStringList("letters", v) or settings.getStringList("letters") for v in ([], ["a"])]',
      [[], ['a']],
    ],
    ['settings.setStringList("letters", ["z"])', 'TypeError'],
  ]) {
    assert.deepEqual(await evaluate('script.new', expression), wanted, expression);
  }
});

test("another add-on's values need a permission, unless it is a module in use or a stand-in", async () => {
  const change = (id) => `other("${id}").setSetting("key", "v") or other("${id}").getSetting("key")`;
  for (const [caller, expression, wanted] of [
    ['script.new', 'other("script.old").getLocalizedString(30001)', 'Low'],
    ['script.new', 'other("script.plain").getSetting("key")', 'PermissionError'],
    ['script.new', 'other("script.plain").openSettings()', 'PermissionError'],
    ['script.plain', 'other("script.module.used").getSetting("key")', 'PermissionError'],
    ['script.new', change('script.module.used'), 'v'],
    ['script.plain', change('inputstream.adaptive'), 'v'],
    ['script.reader', 'other("script.plain").getSetting("key")', 'k'],
    ['script.reader', change('script.plain'), 'PermissionError'],
    ['script.writer', change('script.plain'), 'v'],
  ]) {
    assert.equal(await evaluate(caller, expression), wanted, `${caller}: ${expression}`);
  }
});

test('rows follow their conditions, and OK stores the changes and tells the service', async () => {
  assert.equal(await reported(box, 'script.old', 'started'), '0');
  const closed = await open('script.old', '[addon.getSetting(id) for id in ("on", "user", "volume")]');
  await focused('Sign in ( )');
  await box.press('down');
  await focused('Quality (Low)');
  await box.press('up', 'select', 'down', 'select');
  await type('virtualkeyboard', '[B]me');
  await focused(/^\s+User \(\[B]me\)$/);
  await walkTo(box, 'down', 'Secret (••••••••)');
  await pick(box, 'Quality (Low)');
  await choose('High');
  await pick(box, 'Volume (50 %)');
  await inDialog('sliderdialog', () => box.press('right', 'select'));
  await pressButton('OK');
  assert.deepEqual(await closed(), ['true', '[B]me', '55']);
  await reported(box, 'script.old', 'heard-1');
  assert.match(
    readFileSync(join(box.home, 'userdata/addon_data/script.old/settings.xml'), 'utf8'),
    /"quality">1</,
  );
});

test('Defaults can be undone by Cancel, and what the add-on stores meanwhile shows', async () => {
  const closed = await open('script.old', '[addon.getSetting(id) for id in ("on", "volume")]');
  await pressButton('Defaults');
  await box.press('up');
  await focused('Sign in ( )');
  await evaluate('script.old', 'addon.setSettingInt("volume", 80)');
  await walkTo(box, 'down', 'Volume (80 %)');
  await pressButton('Cancel');
  assert.deepEqual(await closed(), ['true', '80']);
});

test('pickers offer what the add-on may use, and actions pass the guard', async () => {
  const closed = await open('script.old', '[addon.getSetting(id) for id in ("theme", "helper", "day")]');
  await box.press('left');
  await pick(box, 'Places');
  await pick(box, 'File');
  await box.until('Window.IsActive(selectdialog)');
  await box.press('select');
  await focused('Up one folder');
  assert.equal(await box.label('Container(3).NumItems'), '2');
  await choose('notes.txt');
  await pick(box, 'Target');
  await focused('Files of script.old');
  assert.equal(await box.label('Container(3).NumItems'), '1');
  await box.press('back');
  await pick(box, 'Theme');
  await choose('dark');
  await pick(box, 'Helper');
  await choose('script.module.used');
  await pick(box, 'Day (2020-01-02)');
  await type('numericinput', '31/12/2021');
  await pick(box, 'Stop the box');
  await pick(box, 'Finish');
  assert.deepEqual(await closed(), ['dark', 'script.module.used', '2021-12-31']);
  assert.equal(await reported(box, 'script.old', 'finished'), join(media, 'notes.txt'));
});

test('the new format has help, limits, lists and levels', async () => {
  const closed = await open('script.new', '[addon.getSetting(id) for id in ("count", "letters", "rare")]');
  await focused('count (5 s)');
  assert.equal(await box.label('Control.GetLabel(6)'), 'Account');
  await box.press('select');
  await type('numericinput', '11');
  await inDialog('okdialog', async () => {
    assert.equal(await box.label('Control.GetLabel(9)'), 'It takes a number from 1 to 10.');
    await box.press('select');
  });
  await pick(box, 'letters (a)');
  await inDialog('selectdialog', () => box.press('down', 'select', 'right', 'select'));
  await box.press('down');
  await focused('OK');
  await walkTo(box, 'left', 'Level: Standard');
  await box.press('select');
  await focused('Level: Advanced');
  await box.press('up');
  await pick(box, 'rare (*)');
  await pressButton('OK');
  assert.deepEqual(await closed(), ['5', 'a,b', 'false']);
});

test('each kind of control stores its value as Kodi does', async () => {
  const closed = await open(
    'script.editors',
    '[addon.getSetting(id) for id in "time ip pin url ink free step span".split()]',
  );
  const send = (text) => box.call('Input.SendText', { text });
  for (const [row, dialog, answer] of [
    ['time', 'numericinput', () => send('07:30')],
    ['ip', 'numericinput', () => send('10.0.0.2')],
    ['pin', 'virtualkeyboard', () => send('a').then(() => send('a'))],
    ['url', 'virtualkeyboard', () => send('a b')],
    ['ink', 'dialogcolorpicker', () => box.press('select')],
    ['free', 'selectdialog', () => pick(box, 'Something else…').then(() => type('virtualkeyboard', 'z'))],
    ['step (0.00)', 'selectdialog', () => pick(box, '0.30')],
    ['span (2, 8)', 'sliderdialog', () => box.press('right', 'select', 'left', 'select')],
  ]) {
    await pick(box, row);
    await inDialog(dialog, answer);
  }
  await pressButton('OK');
  const hashOfA = '0cc175b9c0f1b6a831c399e269772661';
  assert.deepEqual(await closed(), ['07:30', '10.0.0.2', hashOfA, 'a%20b', 'FFFFFFFF', 'z', '0.3', '3|7']);
});

test("strings follow the box's language", async () => {
  await box.call('Settings.SetSettingValue', {
    setting: 'locale.language',
    value: 'resource.language.de_de',
  });
  assert.deepEqual(await evaluate('script.new', '[addon.getLocalizedString(n) for n in (30000, 30001)]'), [
    'Konto',
    'Low',
  ]);
});
