import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import sharp from 'sharp';
import { startBox } from '../support/box.js';
import { near, untilAtRest, untilPixel, withSkin } from '../support/gui.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const RED = [255, 0, 0];
const GREEN = [0, 255, 0];
const BLACK = [0, 0, 0];
const HOSTILE = 'a",Quit(),$INFO[System.Language],[B]b';
const many = scratchFolder(Object.fromEntries(Array.from({ length: 3000 }, (_, n) => [`${n}.mkv`, ''])));
const hostile = scratchFolder({ [`${HOSTILE}.mkv`]: '' });

const LABELS = [
  [
    'A $INFO[System.Language,song title: , $COMMA and a]$INFO[MusicPlayer.Artist, song artist:]',
    'A song title: English , and a',
  ],
  ['$INFO[System.Language,$LBRACKET$$,$RBRACKET]', '[$English]'],
  ['$INFO[System.Language,(,)]', '(English)'],
  ['$ESCINFO[Container(30).ListItem.Label]', `"${HOSTILE.replace('"', '\\"')}"`],
  ['$INFO[Container(30).ListItem.Label]', HOSTILE],
  ['$LOCALIZE[31000], $LOCALIZE[3], $ADDON[script.example 32001]', 'Grüße, Videos, Example'],
  ['3', 'Videos'],
  ['$NUMBER[3]', '3'],
  ['$VAR[Mood,I am ]', 'I am ENGLISH'],
  ['[UPPERCASE]a[/UPPERCASE][B]b[/B][COLOR red]c[/COLOR][CR][CAPITALIZE]d e[/CAPITALIZE][X]', 'Abc\nD E[X]'],
  ['$INFO[No.Such,never]$VAR[Loop]', 'end'],
];

const INCLUDES = `<includes>
  <include file="More.xml"/>
  <constant name="Side">100</constant>
  <expression name="Lit">Skin.HasSetting(lit) | false</expression>
  <variable name="Mood"><value condition="false">no</value><value>[UPPERCASE]$INFO[System.Language][/UPPERCASE]</value></variable>
  <variable name="Loop"><value>$VAR[Loop]end</value></variable>
  <default type="image"><width>Side</width><height>Side</height></default>
  <include name="Forever"><include>Forever</include></include>
</includes>`;

const MORE = `<includes>
  <include name="Square">
    <param name="colour" default="red"/>
    <definition><control type="image"><nested/><texture colordiffuse="$PARAM[colour]">white.svg</texture></control></definition>
  </include>
  <include name="Passing"><include content="Square"><param name="colour" value="$PARAM[colour]"/><left>200</left></include></include>
</includes>`;

const square = (inside, colour = 'red') =>
  `<include content="Square"><param name="colour" value="${colour}"/>${inside}</include>`;
const items = (count) =>
  `<content>${Array.from({ length: count }, (_, n) => `<item><label>i${n}</label></item>`).join('')}</content>`;
const layouts = `<itemlayout width="100" height="100">${square('')}</itemlayout><focusedlayout width="100" height="100">${square('', 'lime')}</focusedlayout>`;

const HOME = `<window><defaultcontrol>1</defaultcontrol><controls>
  ${square('')}
  ${square('<left>100</left>', 'mine')}
  <include>Passing</include>
  <include condition="false" content="Square"><left>300</left></include>
  ${square('<right>0</right><bottom>10%</bottom>')}
  ${square('<top>200</top><visible>$EXP[Lit]</visible><animation effect="fade" time="100">VisibleChange</animation>')}
  ${square('<top>400</top><animation effect="slide" end="300,0" time="200" tween="cubic" condition="$EXP[Lit]">Conditional</animation>')}
  ${square('<left>600</left><top>400</top><animation effect="zoom" end="200" center="auto" time="50" condition="$EXP[Lit]">Conditional</animation>')}
  <control type="label"><left>400</left><width>300</width><height>150</height><font>big</font><label>[COLOR lime]██[/COLOR]</label></control>
  <control type="button" id="1"><onclick>Skin.ToggleSetting(lit)</onclick><ondown>2</ondown><onright>30</onright><onleft>ActivateWindow(1103)</onleft><onup>ActivateWindow(1101)</onup></control>
  <control type="button" id="2"><visible>false</visible><ondown>3</ondown></control>
  <control type="button" id="3"><onup>1</onup><onclick>ActivateWindow(1104)</onclick><onfocus>SetProperty(seen,yes)</onfocus></control>
  <control type="list" id="30"><left>2000</left><onleft>1</onleft><content target="videos">${hostile}/</content>
    <onclick>SetProperty(one,$INFO[ListItem.Label])</onclick><onclick>SetProperty(two,$ESCINFO[ListItem.Label])</onclick>
    <onclick>$INFO[ListItem.Label]</onclick>
  </control>
  ${LABELS.map(([label], n) => `<control type="label" id="${100 + n}"><left>2000</left><label>${label}</label></control>`).join('\n')}
  <control type="hologram"/><include>Forever</include><include>Absent</include>
</controls></window>`;

const CONTROLS = (pictures) => `<window id="1103"><defaultcontrol>1</defaultcontrol><controls>
  <control type="multiimage"><width>100</width><height>100</height><imagepath>${pictures}/</imagepath><timeperimage>300</timeperimage><loop>no</loop></control>
  <control type="progress"><top>200</top><height>100</height><info>Hearth.Volume</info><midtexture colordiffuse="red">white.svg</midtexture></control>
  <control type="grouplist"><top>400</top><width>100</width><height>200</height><itemgap>0</itemgap>
    <control type="togglebutton" id="1"><height>100</height><label>off</label><altlabel>on</altlabel><alttexturefocus colordiffuse="red">white.svg</alttexturefocus></control>
    <control type="slider" id="2"><height>100</height><action>volume</action><info>Hearth.Volume</info></control>
    <control type="edit" id="3"><height>100</height><label>Name</label><texturefocus colordiffuse="lime">white.svg</texturefocus></control>
  </control>
</controls></window>`;

const GAP = `<window id="1104"><defaultcontrol>1</defaultcontrol><controls>
  <control type="button" id="1"><onclick>SetProperty(gone,yes)</onclick></control>
  <control type="grouplist"><itemgap>0</itemgap>${square('<visible>String.IsEmpty(Window.Property(gone))</visible>')}${square('', 'lime')}</control>
</controls></window>`;

const LISTS = `<WINDOW id="1101"><DefaultControl always="true">1</DefaultControl><controls>
  <control type="list" id="1"><width>100</width><height>300</height><onright>2</onright>${layouts}<content target="videos">${many}/</content></control>
  <control type="fixedlist" id="2"><left>200</left><width>100</width><height>300</height><focusposition>1</focusposition><onright>3</onright>${layouts}${items(5)}</control>
  <control type="wraplist" id="3"><left>400</left><width>100</width><height>300</height><focusposition>1</focusposition><onright>4</onright>${layouts}${items(4)}</control>
  <control type="panel" id="4"><left>600</left><width>300</width><height>200</height>${layouts}${items(8)}</control>
</controls></WINDOW>`;

const po = (id, text) =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\nmsgctxt "#${id}"\nmsgid "${text}"\nmsgstr ""\n`;
let box;

before(async () => {
  const picture = (background) =>
    sharp({ create: { width: 4, height: 4, channels: 3, background } })
      .png()
      .toBuffer();
  const pictures = scratchFolder({ '1.png': await picture('red'), '2.png': await picture('lime') });
  const skin = {
    'xml/Custom_Controls.xml': CONTROLS(pictures),
    'xml/Includes.xml': INCLUDES,
    'xml/more.XML': Buffer.from(`\ufeff${MORE}`, 'utf16le'),
    'xml/Home.xml': HOME,
    'xml/Custom_Lists.xml': LISTS,
    'xml/Custom_Gap.xml': GAP,
    'xml/custom_hint.xml': `<window id="1102" type="dialog"><visible>$EXP[Lit]</visible><controls>${square('<top>900</top>')}</controls></window>`,
    'xml/Font.xml': '<fonts><fontset><font><name>big</name><size>120</size></font></fontset></fonts>',
    'colors/defaults.xml': '<colors><color name="mine">ff00ff00</color></colors>',
    'language/resource.language.en_gb/strings.po': po(31000, 'Grüße'),
  };
  const addon = {
    'addons/script.example/addon.xml': '<addon id="script.example" version="1.0" name="Example"/>',
    'addons/script.example/resources/language/resource.language.en_gb/strings.po': po(32001, 'Example'),
  };
  box = await startBox(withSkin(skin, addon));
  await box.untilLabel('Container(30).NumItems', '1');
});
after(() => box.stop());

for (const [index, [label, text]] of LABELS.entries()) {
  test(`the label ${label}`, async () =>
    assert.equal(await box.label(`Control.GetLabel(${100 + index})`), text));
}

test('conditions combine as in Kodi', async () => {
  const wanted = {
    'true | false + false': true,
    '[true | false] + false': false,
    '![true | false]': false,
    '!No.Such': true,
    '[true': false,
    [`${'['.repeat(500)}true${']'.repeat(500)}`]: false,
    'String.IsEqual(System.Language,english)': true,
    'String.StartsWith(Container(30).ListItem.Label,Container(30).ListItem.Label)': true,
    'String.IsEmpty(No.Such)': true,
    'Integer.IsGreater(System.CurrentControlID,0) + Integer.IsOdd(System.CurrentControlID)': true,
    'window.isactive(10000) + Window.IsVisible(Home.xml) + !Window.IsActive(settings)': true,
  };
  assert.deepEqual(await box.call('XBMC.GetInfoBooleans', { booleans: Object.keys(wanted) }), wanted);
});

test('includes, parameters, defaults, constants, colours and placement decide the pixels', async () => {
  const shot = await untilPixel(box, 0.05, 0.05, RED);
  const wanted = [
    [0.15, 0.05, GREEN],
    [0.25, 0.05, RED],
    [0.35, 0.05, BLACK],
    [0.95, 0.85, RED],
    [0.95, 0.95, BLACK],
    [0.43, 0.08, GREEN],
  ];
  for (const [x, y, colour] of wanted)
    assert.ok(near(shot.at(x, y), colour), `${shot.at(x, y)} at ${x}, ${y}`);
});

test('a condition drives visibility, animations and a custom dialog, there and back, and then the screen rests', async () => {
  const places = [
    [0.05, 0.25],
    [0.35, 0.45],
    [0.57, 0.37],
    [0.05, 0.95],
  ];
  for (const colour of [RED, BLACK]) {
    await box.press('select');
    for (const [x, y] of places) await untilPixel(box, x, y, colour);
    await untilAtRest(box, 300);
  }
  assert.deepEqual(await box.call('Settings.GetSkinSettingValue', { setting: 'lit' }), { value: false });
  assert.equal(await box.call('Settings.SetSkinSettingValue', { setting: 'Lit', value: true }), true);
  await box.until('Window.IsActive(1102)');
});

test('the focus passes over a hidden control', async () => {
  await box.press('down');
  assert.equal(await box.label('System.CurrentControlID'), '3');
  assert.equal(await box.label('Window(home).Property(seen)'), 'yes');
  await box.press('up');
});

test('a group list closes the gap that a hidden control leaves', async () => {
  await box.press('down', 'select');
  await untilPixel(box, 0.05, 0.15, GREEN);
  await untilAtRest(box, 300);
  await box.press('select');
  await untilPixel(box, 0.05, 0.05, GREEN);
  await box.press('back', 'up');
});

test('a file name is one argument of a built-in, and never a built-in itself', async () => {
  await box.press('right', 'select', 'left');
  assert.equal(await box.label('Window.Property(one)'), HOSTILE);
  assert.equal(await box.label('Window.Property(two)'), HOSTILE);
  assert.ok(box.running);
});

test('mistakes in a skin are named with file and line', () => {
  for (const problem of [
    'unknown control type \\\\"hologram',
    'the include Forever nests deeper',
    'the include Absent is unknown',
    'unknown info label No.Such',
  ]) {
    assert.match(box.output, new RegExp(`\\.xml:\\d+: ${problem}`));
  }
});

test('the other controls show and change what they stand for', async () => {
  await box.press('left', 'select');
  assert.equal(await box.label('System.CurrentControl'), 'on');
  await untilPixel(box, 0.05, 0.45, RED);
  await untilPixel(box, 0.05, 0.05, GREEN);
  await box.call('Application.SetVolume', { volume: 50 });
  assert.ok(near((await untilPixel(box, 0.55, 0.25, BLACK)).at(0.45, 0.25), RED));
  await box.press('down', 'left');
  assert.equal(await box.label('System.CurrentControl'), '49');
  await box.press('down', 'select');
  await box.call('Input.SendText', { text: 'typed' });
  await box.untilLabel('Control.GetLabel(3)', 'typed');
  await untilPixel(box, 0.01, 0.59, GREEN);
});

test('each kind of list moves and scrolls in its own way', async () => {
  await box.press('back', 'up');
  await box.untilLabel('Container(1).NumItems', '3000');
  const steps = [
    ['up', '2999', 0.05, 0.25],
    ['down down', '1', 0.05, 0.15],
    ['right', 'i0', 0.25, 0.15],
    ['down down', 'i2', 0.25, 0.15],
    ['right up', 'i3', 0.45, 0.15],
    ['right right right', 'i2', 0.85, 0.05],
    ['down down', 'i7', 0.75, 0.15],
  ];
  for (const [buttons, label, x, y] of steps) {
    await box.press(...buttons.split(' '));
    assert.equal(await box.label('ListItem.Label'), label);
    await untilPixel(box, x, y, GREEN);
  }
  assert.equal(await box.label('Container(3).ListItem(1).Label'), 'i0');
  assert.equal(await box.label('Container(3).ListItemNoWrap(1).Label'), '');
});

test('a window that the skin lacks comes from the default skin, and a broken skin gives way to it', async () => {
  await box.call('GUI.ActivateWindow', { window: 'settings' });
  assert.equal(await box.label('System.CurrentControl'), 'Library');
  writeFileSync(join(box.home, 'addons/skin.test/addon.xml'), 'nonsense');
  for (const value of ['skin.hearth', 'skin.test'])
    await box.call('Settings.SetSettingValue', { setting: 'lookandfeel.skin', value });
  await waitFor('the report', () => box.output.includes('is no skin'));
  assert.equal((await box.call('GUI.GetProperties', { properties: ['skin'] })).skin.id, 'skin.hearth');
});
