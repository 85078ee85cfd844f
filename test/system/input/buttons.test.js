import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LONG_PRESS_MS } from '#system/input/buttons.js';
import { REPEAT_DELAY_MS } from '#system/input/repeats.js';
import { keymap, startTimedRig } from './rig.js';

test('a key with a long press acts on release, or once it has been held', async (t) => {
  const { down, up, wait } = await startTimedRig(t);
  down('return');
  assert.deepEqual(await wait(LONG_PRESS_MS - 1), []);
  up('return');
  assert.deepEqual(await wait(LONG_PRESS_MS), ['select']);
  down('return');
  assert.deepEqual(await wait(LONG_PRESS_MS), ['contextmenu']);
  up('return');
  assert.deepEqual(await wait(LONG_PRESS_MS), []);
});

test('a release that waited behind a busy main thread is still a short press', async (t) => {
  const { down, up, wait } = await startTimedRig(t);
  down('return');
  t.mock.timers.tick(LONG_PRESS_MS);
  up('return');
  assert.deepEqual(await wait(0), ['select']);
});

test('keys that overlap act in the order in which they went down', async (t) => {
  const { down, up, take } = await startTimedRig(t);
  down('return');
  down('down');
  up('return');
  up('down');
  assert.deepEqual(take(), ['select', 'down']);
});

test("a window's short press, or noop, hides the global long press", async (t) => {
  const keymaps = { 'mine.xml': keymap('home', 'keyboard', '<return mod="longpress">noop</return>') };
  const { gui, down, take } = await startTimedRig(t, { keymaps });
  down('return');
  gui.sections = ['slideshow'];
  down('return');
  assert.deepEqual(take(), ['select', 'pause']);
});

test('a held key repeats until it is released', async (t) => {
  const { down, up, wait } = await startTimedRig(t);
  down('down');
  assert.deepEqual(await wait(REPEAT_DELAY_MS - 1), ['down']);
  assert.deepEqual(await wait(1), ['down again']);
  assert.deepEqual(await wait(50), ['down again']);
  up('down');
  assert.deepEqual(await wait(1000), []);
});

test('a held key does not repeat a toggle, nor go on in a window where it means something else', async (t) => {
  const { gui, down, wait } = await startTimedRig(t);
  down('space');
  assert.deepEqual(await wait(1000), ['pause']);
  down('left');
  gui.sections = ['fullscreenvideo'];
  assert.deepEqual(await wait(1000), ['left']);
});

test('while text is wanted, characters bypass the keymap and other keys do not', async (t) => {
  const { gui, tap, down, wait } = await startTimedRig(t);
  Object.assign(gui, { typing: true, sections: ['virtualkeyboard'] });
  assert.deepEqual(tap('s', [], 's'), ['text s']);
  assert.deepEqual(tap('m', ['ctrl'], 'm'), ['window music']);
  assert.deepEqual(tap('backspace'), ['backspace']);
  down('e', ['shift'], 'É');
  assert.deepEqual(await wait(REPEAT_DELAY_MS), ['text É', 'text É again']);
});

test('the key that ends the screensaver is used up, unless it is for transport or volume', async (t) => {
  const { gui, down, up, wait } = await startTimedRig(t);
  const cases = { return: [], down: [], s: [], y: [], space: ['pause'], f8: ['mute'] };
  for (const [key, wanted] of Object.entries(cases)) {
    gui.asleep = true;
    down(key);
    const whileHeld = await wait(1000);
    up(key);
    assert.deepEqual([[...whileHeld, ...(await wait(0))], gui.asleep], [wanted, false], key);
  }
});
