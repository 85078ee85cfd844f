import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import iconv from 'iconv-lite';
import { keymap, startRig } from './rig.js';

const keys = (entries, section = 'global') => keymap(section, 'keyboard', entries);

test('the default keymaps load without a problem, and fall back from a window to global', async (t) => {
  const rig = await startRig(t);
  assert.deepEqual(rig.warnings, []);
  for (const [window, key, wanted] of [
    ['home', 'left', 'left'],
    ['home', 'return', 'select'],
    ['home', 's', 'window shutdownmenu'],
    ['home', 'tab', 'fullscreen'],
    ['fullscreenvideo', 'return', 'osd'],
    ['fullscreenvideo', 'left', 'stepback'],
    ['fullscreenvideo', 'up', 'chapterorbigstepforward'],
    ['fullscreenvideo', 'backspace', 'back'],
    ['fullscreenvideo', 'space', 'pause'],
    ['visualisation', 'right', 'stepforward'],
    ['slideshow', 'return', 'pause'],
    ['virtualkeyboard', 'backspace', 'backspace'],
  ]) {
    rig.gui.sections = [window];
    assert.deepEqual(rig.tap(key), [wanted], `${key} in ${window}`);
  }
});

// Name, the user's file, the GUI's sections, the key with its modifiers and text, and what is performed.
const ENTRIES = [
  ['replaces a default', keys('<x>Mute</x>'), ['home'], ['x'], ['mute']],
  ['leaves other defaults', keys('<x>Mute</x>'), ['home'], ['space'], ['pause']],
  [
    'runs a built-in',
    keys('<x>XBMC.activatewindow(Videos, "a, b")</x>'),
    ['home'],
    ['x'],
    ['window Videos a, b'],
  ],
  ['noop hides global', keys('<x>NoOp</x>', 'home'), ['home'], ['x'], []],
  ['empty uncovers global', keys('<left/>', 'FullscreenVideo'), ['fullscreenvideo'], ['left'], ['left']],
  ['empty removes global', keys('<x></x>'), ['home'], ['x'], []],
  ['a window by id', keys('<left>mute</left>', 'window12005'), ['fullscreenvideo'], ['left'], ['mute']],
  ["a skin's window", keys('<x>mute</x>', 'Window1101'), ['window11101'], ['x'], ['mute']],
  ['an old window name', keys('<x>mute</x>', 'MyVideos'), ['videos'], ['x'], ['mute']],
  ['a second section', keys('<x>mute</x>', 'videos'), ['contextmenu', 'videos'], ['x'], ['mute']],
  ['an alias', keys('<esc>mute</esc>'), ['home'], ['escape'], ['mute']],
  ['modifiers', keys('<x mod="Shift, Control">mute</x>'), ['home'], ['x', ['ctrl', 'shift']], ['mute']],
  ['modifiers are exact', keys('<x mod="alt">mute</x>'), ['home'], ['x', ['ctrl']], []],
  ['Shift and a letter', keys('<x mod="shift">mute</x>'), ['home'], ['x', ['shift'], 'X'], ['mute']],
  ['a shifted character', keys('<exclaim>mute</exclaim>'), ['home'], ['one', ['shift'], '!'], ['mute']],
  ['a stray Shift', keys(''), ['home'], ['left', ['shift']], ['left']],
  ['the keypad', keys('<numpadone>mute</numpadone>'), ['home'], ['numpadone', [], '1'], ['mute']],
  ['a key id', keys('<key id="61528">mute</key>'), ['home'], ['x'], ['mute']],
  ['an id with Ctrl', keys('<key id="0x1f058">mute</key>'), ['home'], ['x', ['ctrl']], ['mute']],
  ['Action()', keys('<x>Action(Mute)</x>'), ['home'], ['x'], ['mute']],
  ['Action() in its window', keys('<x>Action(mute,10000)</x>'), ['home'], ['x'], ['mute']],
  ['Action() elsewhere', keys('<x>Action(mute,videos)</x>'), ['home'], ['x'], []],
];

for (const [name, file, sections, press, wanted] of ENTRIES) {
  test(`a user's keymap: ${name}`, async (t) => {
    const rig = await startRig(t, { keymaps: { 'mine.xml': file } });
    rig.gui.sections = sections;
    assert.deepEqual(rig.tap(...press), wanted);
    assert.deepEqual(rig.warnings, []);
  });
}

const CYRILLIC = keys('<x>ActivateWindow(Videos,Фильмы и сериалы)</x>');
for (const [name, bytes] of Object.entries({
  'UTF-8 with a mark and CRLF': `\ufeff${CYRILLIC.replaceAll('><', '>\r\n<')}`,
  'UTF-16': iconv.encode(CYRILLIC, 'utf-16'),
  'Windows-1251': iconv.encode(`<?xml version="1.0" encoding="windows-1251"?>${CYRILLIC}`, 'win1251'),
  'capital letters': CYRILLIC.replace(/<[^>]*>/g, (tag) => tag.toUpperCase()),
})) {
  test(`a keymap saved in ${name} reads like a clean one`, async (t) => {
    const rig = await startRig(t, { keymaps: { 'MINE.XML': bytes } });
    assert.deepEqual(rig.tap('x'), ['window Videos Фильмы и сериалы']);
  });
}

test('files apply in the order of their names, and only visible XML files do', async (t) => {
  const rig = await startRig(t, {
    keymaps: {
      'a.xml': keys('<x>info</x>'),
      'B.xml': keys('<x>mute</x>'),
      'c.xml.old': keys('<x>play</x>'),
      '._c.xml': '\0\x05',
    },
  });
  assert.deepEqual([rig.tap('x'), rig.warnings], [['mute'], []]);
});

test('each mistake is logged by file and line, one notice is shown, and the rest applies', async (t) => {
  const mistakes = `<keymap>
    <nowhere/>
    <global>
      <x>mute</x>
      <mouse><leftclick>leftclick</leftclick></mouse>
      <keyboard>
        <anykey>mute</anykey>
        <x>Levitate(now)</x>
        <x mod="hyper">mute</x>
        <key id="many">mute</key>
        <key id="7">mute</key>
        <y>info
        <z>play</z>
      </keyboard>
    </global>
  </keymap>`;
  const rig = await startRig(t, { keymaps: { 'a.xml': mistakes, 'b.xml': '<settings/>', 'c.xml': '' } });
  assert.deepEqual(
    rig.warnings.map((line) => line.replace(`${rig.core.home.keymaps}/`, '')),
    [
      'a.xml:12: <y> is never closed',
      'a.xml:2: there is no window named <nowhere>',
      'a.xml:4: <x> is no device: entries go inside <keyboard> or <remote>',
      'a.xml:7: <keyboard> has no button named <anykey>',
      'a.xml:8: there is no action or built-in named "Levitate"',
      'a.xml:9: there is no modifier named "hyper"',
      'a.xml:10: <key> needs a number as its id, not "many"',
      'a.xml:11: no key has the id 7',
      'b.xml:1: a keymap starts with <keymap>, not <settings>',
      'c.xml: holds no XML element',
    ],
  );
  assert.deepEqual(
    rig.notices.map(({ title, text }) => [rig.core.strings.say(title), text]),
    [['10 problems in keymaps', 'a.xml:12: <y> is never closed']],
  );
  assert.deepEqual(
    ['x', 'y', 'z'].flatMap((key) => rig.tap(key)),
    ['stop', 'info', 'play'],
  );
});

test('reloadkeymaps reads the files again', async (t) => {
  const rig = await startRig(t, { keymaps: { 'mine.xml': keys('<x>mute</x>') } });
  writeFileSync(join(rig.core.home.keymaps, 'mine.xml'), keys('<y>info</y>'));
  assert.deepEqual(rig.tap('x'), ['mute']);
  rig.tap('k', ['ctrl', 'shift']);
  assert.deepEqual([rig.tap('x'), rig.tap('y')], [['stop'], ['info']]);
});

test('Action() names what it does not know', async (t) => {
  const { builtins } = (await startRig(t)).core;
  await assert.rejects(builtins.run('Action(levitate)'), /no action named "levitate"/);
  await assert.rejects(builtins.run('Action(up,attic)'), /no window named "attic"/);
});

const KODI_KEYMAPS = '/usr/share/kodi/system/keymaps';
const skip = !existsSync(KODI_KEYMAPS) && 'kodi-data is not installed';
test("every window and button in Kodi's own keymaps is known", { skip }, async (t) => {
  const files = ['keyboard.xml', 'remote.xml', 'gamepad.xml'];
  const keymaps = Object.fromEntries(files.map((name) => [name, readFileSync(join(KODI_KEYMAPS, name))]));
  const rig = await startRig(t, { keymaps });
  assert.deepEqual(
    rig.warnings.filter((line) => !/no action or built-in|no key has the id/.test(line)),
    [],
  );
  assert.deepEqual(rig.tap('y'), ['switchplayer']);
});
