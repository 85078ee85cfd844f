import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { constants, mkdirSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratchFolder } from '../../support/scratch.js';
import { waitFor } from '../../support/wait.js';
import { plugIn } from './devices.js';
import { keymap, startRig } from './rig.js';

const KEY = {
  two: 3,
  e: 18,
  y: 21,
  ctrl: 29,
  shift: 42,
  x: 45,
  m: 50,
  f8: 66,
  altGr: 100,
  down: 108,
  ok: 0x160,
};
const down = (key) => [[1, KEY[key], 1]];
const up = (key) => [[1, KEY[key], 0]];
const tap = (key, ...inside) => [...down(key), ...inside.flat(), ...up(key)];

/** Sends events, then F8, and resolves to what was performed before F8's "mute". */
async function outcome(rig, keyboard, ...events) {
  keyboard.send(...events, tap('f8'));
  await waitFor('the keys to arrive', () => rig.performed.includes('mute'));
  return rig.take().slice(0, -1);
}

async function startWithKeyboard(t, layout = 'us', keymaps = {}) {
  process.env.XKB_DEFAULT_LAYOUT = layout;
  const deviceFolder = scratchFolder();
  const keyboard = plugIn(deviceFolder, 'event0');
  const rig = await startRig(t, { backend: 'drm', deviceFolder, keymaps });
  return { rig, keyboard, deviceFolder };
}

test("keys go through the keymap, without the kernel's repeats and other events", async (t) => {
  const { rig, keyboard } = await startWithKeyboard(t);
  const noise = [
    [1, KEY.x, 2],
    [4, 4, 458779],
    [1, 0x110, 1],
  ];
  const performed = await outcome(rig, keyboard, tap('x', noise), tap('ok'), tap('ctrl', tap('m')));
  assert.deepEqual(performed, ['stop', 'select', 'window music']);
});

for (const [layout, wanted] of [
  ['us', ['y', 'Y', '@', 'e']],
  ['de', ['z', 'Z', '"', '€']],
  ['ru', ['н', 'Н', '"', 'у']],
]) {
  test(`keys type the characters of the layout "${layout}"`, async (t) => {
    const { rig, keyboard } = await startWithKeyboard(t, layout);
    rig.gui.typing = true;
    const typed = await outcome(
      rig,
      keyboard,
      tap('y'),
      tap('shift', tap('y'), tap('two')),
      tap('altGr', tap('e')),
    );
    assert.deepEqual(
      typed,
      wanted.map((character) => `text ${character}`),
    );
  });
}

for (const [layout, wanted, why] of [
  ['de', 'info', 'follow the letters of a Latin layout'],
  ['ru', 'play', 'keep their places in another script'],
  ['no-such-layout', 'play', 'work without a layout'],
]) {
  test(`shortcuts ${why}`, async (t) => {
    const keymaps = { 'mine.xml': keymap('global', 'keyboard', '<y>play</y><z>info</z>') };
    const { rig, keyboard } = await startWithKeyboard(t, layout, keymaps);
    assert.deepEqual(await outcome(rig, keyboard, tap('y')), [wanted]);
  });
}

test('keys are released when their keyboard is unplugged, and it works when plugged in again', async (t) => {
  const { rig, keyboard, deviceFolder } = await startWithKeyboard(t);
  keyboard.send(down('down'));
  await waitFor('a repeat', () => rig.performed.includes('down again'));
  keyboard.send(down('ctrl'));
  keyboard.unplug();
  await waitFor('the loss', () => rig.infos.some((line) => line.includes('unplugged')));
  rig.take();
  assert.deepEqual(await outcome(rig, plugIn(deviceFolder, 'event0'), tap('m'), tap('down')), [
    'menu',
    'down',
  ]);
});

test('keys are released when the kernel drops events', async (t) => {
  const { rig, keyboard } = await startWithKeyboard(t);
  assert.deepEqual(await outcome(rig, keyboard, down('ctrl'), [[0, 3, 0]], tap('m')), ['menu']);
});

test('the folder of devices may appear late, and go with its last device', async (t) => {
  const deviceFolder = join(scratchFolder(), 'input');
  const rig = await startRig(t, { backend: 'drm', deviceFolder });
  for (const name of ['event1', 'event2']) {
    mkdirSync(deviceFolder);
    const keyboard = plugIn(deviceFolder, name);
    assert.deepEqual(await outcome(rig, keyboard, tap('x')), ['stop']);
    keyboard.unplug();
    rmSync(deviceFolder, { recursive: true });
    await waitFor('the loss', () => rig.infos.some((line) => line.includes(`${name} was unplugged`)));
  }
});

test('no keyboard is opened in a window or headless, and none stays open after stop', async (t) => {
  const deviceFolder = scratchFolder();
  const path = join(deviceFolder, 'event0');
  execFileSync('mkfifo', [path]);
  const assertNoReader = () =>
    assert.throws(() => openSync(path, constants.O_WRONLY | constants.O_NONBLOCK), { code: 'ENXIO' });
  for (const backend of ['window', 'headless']) await startRig(t, { backend, deviceFolder });
  const onConsole = await startRig(t, { backend: 'drm', deviceFolder });
  await waitFor('the keyboard to be taken', () => onConsole.infos.length > 0);
  onConsole.input.stop();
  assertNoReader();
});
