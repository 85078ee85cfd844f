import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { describeDevice } from '#system/input/evdev/device-kind.js';
import { scratchFolder } from '../../support/scratch.js';
import { waitFor } from '../../support/wait.js';
import { describeIn, plugIn } from './devices.js';
import { startRig } from './rig.js';

const KEY = { backspace: 14, x: 45, up: 103, down: 108, mute: 113, power: 116, play: 164, ok: 0x160 };
const LETTERS = Array.from({ length: 35 }, (_, index) => 16 + index);
const RECEIVER = { name: 'gpio_ir_recv', protocols: 'rc-5 nec [rc-6] mce_kbd [lirc]' };
const scan = (code) => [4, 4, code];
const key = (name, value) => [1, KEY[name], value];
const tap = (name) => [key(name, 1), key(name, 0)];

test('remotes are told from keyboards', () => {
  const root = scratchFolder();
  const devices = [
    ['keyboard', { name: 'Acme Keyboard', keys: [...LETTERS, KEY.up], plug: 'usb-1' }],
    ['keyboard', { name: 'Acme Consumer Control', keys: [KEY.play, KEY.ok], plug: 'usb-1' }],
    ['keyboard', { name: 'Power Button', keys: [KEY.power] }],
    ['remote', { name: 'Acme Clicker', keys: [KEY.up, KEY.ok] }],
    ['remote', { name: 'Acme TV Remote Keyboard', keys: [...LETTERS, KEY.up] }],
    ['receiver', RECEIVER],
    ['cec', { name: 'vc4-hdmi-0', bus: '001e', protocols: '[cec]' }],
  ];
  for (const [index, [, device]] of devices.entries()) describeIn(root, `event${index}`, device);
  for (const [index, [kind, { name }]] of devices.entries())
    assert.equal(describeDevice(join(root, 'class'), `event${index}`).kind, kind, name);
});

async function start(t, description, options) {
  const [root, deviceFolder] = [scratchFolder(), scratchFolder()];
  const parent = describeIn(root, 'event0', description);
  const rig = await startRig(t, { backend: 'drm', deviceFolder, sysFolder: join(root, 'class'), ...options });
  const device = plugIn(deviceFolder, 'event0');
  const presses = [];
  rig.input.presses.on(({ source, button, code }) => presses.push([source, button, code].join(' ').trim()));
  /** Resolves to the presses since the last call. */
  async function heard() {
    device.send(tap('mute'));
    await waitFor('the keys to arrive', () => presses.at(-1)?.includes('mute'));
    return presses.splice(0).slice(0, -1);
  }
  return { rig, device, heard, parent };
}

test("a remote's buttons go through <remote>, and the letters on its back through <keyboard>", async (t) => {
  const { device, heard } = await start(t, { name: 'Air Remote', keys: [...LETTERS, KEY.up] });
  device.send(tap('up'), tap('ok'), tap('x'), tap('backspace'));
  device.report([0, scan(0xc0041), [1, 240, 1]], [0, scan(0xc0041), [1, 240, 0]]);
  assert.deepEqual(await heard(), [
    'evdev up KEY_UP',
    'evdev select KEY_OK',
    'keyboard x',
    'keyboard backspace',
    'evdev  0xc0041',
  ]);
});

test('the frames of one press count once, with a key or without, also when headless', async (t) => {
  const lircmap = `<lircmap><remote device="gpio_ir_recv"><stop>0x0408</stop></remote>
    <remote device="devinput"><info>KEY_UP</info></remote></lircmap>`;
  const { device, heard } = await start(t, RECEIVER, {
    backend: 'headless',
    userdata: { 'Lircmap.xml': lircmap },
  });
  device.report([0, scan(1), key('up', 1)], [110, scan(1)], [330, scan(1)], [560, key('up', 0)]);
  device.report([1000, scan(0x408)], [1110, scan(0x408)], [1400, scan(0x408)], [1450, scan(0x80000001)]);
  assert.deepEqual(await heard(), [
    'evdev info KEY_UP',
    'evdev stop 0x408',
    'evdev stop 0x408',
    'evdev  0x80000001',
  ]);
});

test('a remote that is unplugged while held stops scrolling', async (t) => {
  const { rig, device } = await start(t, { name: 'Clicker', keys: [KEY.up] });
  device.send([key('down', 1)]);
  await waitFor('a repeat', () => rig.performed.includes('down again'));
  device.unplug();
  await waitFor('the loss', () => rig.infos.some((line) => /remote .* was unplugged/.test(line)));
  rig.take();
  await new Promise((resolve) => setTimeout(resolve, 200));
  assert.deepEqual(rig.take(), []);
});

test('a lesson makes a receiver decode every protocol, and takes its scancodes', async (t) => {
  const { rig, device, heard, parent } = await start(t, RECEIVER);
  await heard();
  const saved = rig.input.learning.teach();
  await waitFor('the protocols', () => readFileSync(join(parent, 'protocols'), 'utf8') === '+nec +rc-5');
  const lesson = rig.input.learning.lesson.value;
  device.report([0, scan(0x408)], [110, scan(0x408)]);
  await waitFor('the next button', () => lesson.button === 'down');
  lesson.save();
  assert.equal(await saved, 1);
  device.report([5000, scan(0x408)]);
  assert.deepEqual(await heard(), ['evdev  0x408', 'evdev up 0x408']);
});
