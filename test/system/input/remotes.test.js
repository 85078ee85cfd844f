import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LONG_PRESS_MS } from '#system/input/buttons.js';
import { DEFAULT_TIMEOUT_MS, ECHO_MS } from '#system/input/presses.js';
import { MAX_UNSEEN_REPEATING_MS, REPEAT_DELAY_MS } from '#system/input/repeats.js';
import { startTimedRig } from './rig.js';

async function start(t) {
  const rig = await startTimedRig(t);
  /** Takes steps such as "cec down select". */
  const send = (steps, more) => {
    for (const [source, phase, button] of steps.split(', ').map((step) => step.split(' ')))
      rig.input.button({ source, phase, button, ...more });
    return rig.take();
  };
  /** Lets time pass in steps of 10 ms, with a repeat every 100 if one is given. */
  async function pass(ms, repeat) {
    const performed = [];
    for (let elapsed = 10; elapsed <= ms; elapsed += 10) {
      performed.push(...(await rig.wait(10)));
      if (repeat && elapsed % 100 === 0) performed.push(...send(repeat));
    }
    return performed;
  }
  return { ...rig, send, pass };
}

for (const [what, steps, wanted] of [
  ['one press by CEC and evdev', 'cec down up, evdev down up, cec up up, evdev up up', 1],
  ['one press whose second report comes after its release', 'evdev down up, evdev up up, lircd down up', 1],
  ['one press on three paths', 'cec down up, evdev down up, lircd down up', 1],
  ['two quick presses on one path', 'lircd down up, lircd down up', 2],
  ['two quick presses on two paths', 'lircd down up, evdev down up, evdev down up, lircd down up', 2],
  ['two presses, each path late in turn', 'lircd down up, lircd down up, evdev down up, evdev down up', 2],
  ['two different buttons on two paths', 'lircd down up, cec down left', 2],
  ['a remote and a client', 'lircd down up, eventserver down up', 2],
]) {
  test(`${what}: ${wanted} in all`, async (t) => {
    assert.equal((await start(t)).send(steps).length, wanted);
  });
}

test('the same button on another path is a new press once the first is past', async (t) => {
  const { send, wait } = await start(t);
  send('cec down up, cec up up');
  await wait(ECHO_MS);
  assert.deepEqual(send('evdev down up'), ['up']);
});

test('a tap whose release is lost acts once, and is no long press', async (t) => {
  const { send, pass } = await start(t);
  assert.deepEqual([send('cec down down'), await pass(2000)], [['down'], []]);
  assert.deepEqual([send('cec down select'), await pass(2000)], [[], ['select']]);
});

test('a held button makes one long press, also when it is heard on two paths', async (t) => {
  const { send, pass } = await start(t);
  send('cec down select, evdev down select');
  assert.deepEqual(await pass(LONG_PRESS_MS + 1000, 'cec repeat select, evdev repeat select'), [
    'contextmenu',
  ]);
  assert.deepEqual([...send('cec up select, evdev up select'), ...(await pass(1000))], []);
});

test('scrolling gains speed while the button is held, and ends when its repeats do', async (t) => {
  const { send, pass } = await start(t);
  send('cec down down');
  await pass(REPEAT_DELAY_MS, 'cec repeat down');
  const seconds = [];
  for (let second = 0; second < 5; second++) seconds.push((await pass(1000, 'cec repeat down')).length);
  assert.ok(seconds[0] <= 21 && seconds[2] > seconds[0] && seconds[4] >= 2.5 * seconds[0], String(seconds));
  await pass(DEFAULT_TIMEOUT_MS);
  assert.deepEqual(await pass(1000), []);
});

test('the volume keeps its pace', async (t) => {
  const { send, pass } = await start(t);
  send('cec down volumeplus');
  await pass(5000, 'cec repeat volumeplus');
  assert.equal((await pass(800, 'cec repeat volumeplus')).length, 10);
});

test('a remote that says nothing while held does not scroll for ever either', async (t) => {
  const { send, pass } = await start(t);
  send('evdev down down', { timeoutMs: Infinity });
  assert.ok((await pass(2 * MAX_UNSEEN_REPEATING_MS)).length > 100);
  assert.deepEqual(await pass(1000), []);
});

test('after a gap in the signal scrolling goes on, and Select is not pressed again', async (t) => {
  const { send, pass } = await start(t);
  assert.deepEqual([...send('lircd repeat select'), ...(await pass(2000))], []);
  assert.ok((await pass(1000, 'lircd repeat down')).includes('down again'));
});

test('every press is published with its outcome, and what is typed is not', async (t) => {
  const { input, gui, send, tap } = await start(t);
  const seen = [];
  input.presses.on((press) => seen.push([press.source, press.button, press.action ?? press.usedUp]));
  send('cec down info, evdev down info, cec down teletext, lircd down nothing');
  gui.asleep = true;
  send('cec down left');
  gui.typing = true;
  tap('s', [], 's');
  assert.deepEqual(seen, [
    ['cec', 'info', 'info'],
    ['evdev', 'info', 'echo'],
    ['cec', 'teletext', undefined],
    ['lircd', undefined, undefined],
    ['cec', 'left', 'waking'],
    ['keyboard', 'character', 'text'],
  ]);
});
