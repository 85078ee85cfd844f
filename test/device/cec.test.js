// The real program on the kernel's CEC framework, with vivid as two HDMI ports and a TV.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { set, untilState as untilStateOf } from '../support/cec/box.js';
import { bootGuest, eventually, PORTS } from './support/guest.js';

const WAKES = ['IMAGE_VIEW_ON', 'TEXT_VIEW_ON', 'ACTIVE_SOURCE', 'INACTIVE_SOURCE'];
/** The second, so that the first adapter is not the right one. */
const PORT = 1;
const PATIENCE_MS = 120_000;
let guest;
const heard = [];

const tv = (name, ...args) => guest.call(`tv.${name}`, ...args);
const box = { call: (method, params = {}) => guest.call('hearth.call', method, params) };
const untilState = (wanted) => untilStateOf(box, wanted, PATIENCE_MS);
const ask = (...args) => tv('say', '--to', '4', '--timeout', '10000', ...args);
const press = (key) =>
  tv('say', '--to', '4', '--user-control-pressed', `ui-cmd=${key}`, '--user-control-released');
const focus = async () =>
  Object.values(await box.call('XBMC.GetInfoLabels', { labels: ['System.CurrentControl'] }))[0];

async function untilHeard(name) {
  await eventually(name, async () => heard.push(...(await tv('takeHeard'))) && heard.includes(name));
  return heard.splice(0, heard.indexOf(name) + 1);
}

/** All that the TV has received, up to the answer to a question that is asked last. */
async function drain() {
  await ask('--give-deck-status', 'status-req=once');
  return untilHeard('DECK_STATUS');
}

const assertLeftAlone = async () =>
  assert.deepEqual(
    (await drain()).filter((name) => WAKES.includes(name)),
    [],
  );

async function assertKeysWork() {
  for (const key of ['right', 'left']) {
    const earlier = await focus();
    await press(key);
    await eventually('the focus to move', async () => (await focus()) !== earlier);
  }
}

async function start(...args) {
  await guest.call('hearth.start', ['--display', 'drm', '--set', 'screensaver.time=60', ...args]);
  await eventually('the first answer', () => guest.call('hearth.answers'));
}

before(async () => {
  guest = await bootGuest();
  await Promise.all([guest.unplug(PORTS.first), guest.unplug(PORTS.otherCard)]);
  await tv('install');
  await tv('setPower', false);
  for (const port of [0, 1]) await tv('setCable', port, false);
  await start('--set', 'cec.quiettime=1');
});
after(() => guest?.stop());

test('it starts with the TV off and its line down, and takes the port on which the TV appears', async () => {
  await eventually('an adapter', async () => (await box.call('Hearth.GetCECState')).adapter);
  await untilState({ physicaladdress: null, logicaladdress: null, tvpower: 'unknown' });
  await tv('setCable', PORT, true);
  await untilState({ physicaladdress: '2.0.0.0', logicaladdress: 4, tvpower: 'standby' });
  assert.equal((await box.call('Hearth.GetCECState')).adapter.path, await tv('portNode', PORT));
  await assertLeftAlone();
});

test('it becomes the source when the TV comes on and chooses it, and takes its keys', async () => {
  await tv('setPower', true);
  await tv('say', '--set-stream-path', 'phys-addr=2.0.0.0');
  await untilHeard('ACTIVE_SOURCE');
  await untilState({ tvpower: 'on', isactivesource: true });
  await assertKeysWork();
});

test('it answers what a TV asks', async () => {
  const answers = [
    ['--give-osd-name', /name: Hearth/],
    ['--give-device-power-status', /pwr-state: on/],
    ['--give-physical-addr', /phys-addr: 2\.0\.0\.0\s+prim-devtype: playback/],
    ['--get-cec-version', /version-1-4/],
    ['--give-device-vendor-id', /vendor-id: .*0c03/],
    ['--get-menu-language', /language: eng/],
    ['--menu-request=menu-req=query', /menu-state: activated/],
    ['--give-deck-status=status-req=once', /deck-info: stop/],
    ['--give-tuner-device-status=status-req=once', /reason: unrecognized-op/],
  ];
  for (const [question, answer] of answers) assert.match(await ask(question), answer);
  // `drain` must not take this one for its own.
  await untilHeard('DECK_STATUS');
});

test('cec-compliance passes its answers, but for the language', async () => {
  const features = [
    'core',
    'power-status',
    'vendor-specific-commands',
    'device-osd-transfer',
    'device-menu-control',
  ];
  const flags = [...features, 'system-information'].map((feature) => `--test-${feature}`);
  const report = await tv('checkCompliance', '--timeout', '5', ...flags);
  assert.match(report, /Succeeded: [1-9]/);
  // It holds that only a TV may tell its language.
  assert.deepEqual(report.match(/\w[\w ]*: FAIL/g), ['Get Menu Language: FAIL'], report);
});

test('it works again after the cable was out', async () => {
  await tv('say', '--set-stream-path', 'phys-addr=2.0.0.0');
  await drain();
  await tv('setCable', PORT, false);
  await untilState({ logicaladdress: null, tvpower: 'unknown' });
  await tv('setCable', PORT, true);
  await untilHeard('ACTIVE_SOURCE');
  await assertKeysWork();
});

test('nothing that follows a standby wakes the TV', async () => {
  await set(box, 'cec.quiettime', 120);
  await drain();
  await tv('say', '--to', '15', '--standby');
  await untilState({ tvpower: 'standby', standby: true });
  // The TV still says that it is on, as many do while they shut down.
  await tv('say', '--to', '4', '--user-control-released');
  await press('power');
  await tv('say', '--request-active-source', '--no-reply');
  await guest.pressKey('right');
  await assertLeftAlone();

  await tv('setPower', false);
  await tv('setCable', PORT, false);
  await untilState({ logicaladdress: null });
  await tv('setCable', PORT, true);
  await untilState({ logicaladdress: 4 });
  await assertLeftAlone();

  assert.equal(await guest.call('hearth.stop'), 0);
  await start('--set', 'cec.onstart=wake', '--set', 'cec.quiettime=1');
  await untilState({ logicaladdress: 4, tvpower: 'standby', standby: true });
  await assertLeftAlone();
});

test('it works again after the TV lost power and came back', async () => {
  await tv('setCable', PORT, false);
  await untilState({ logicaladdress: null });
  await tv('setPower', true);
  await tv('setCable', PORT, true);
  await untilState({ tvpower: 'on', standby: false, isactivesource: true });
  await assertKeysWork();
});

test('it turns the TV off, and on again with a key', async () => {
  await box.call('Hearth.CECStandby');
  await untilHeard('STANDBY');
  await eventually('the box to wake', async () => {
    await guest.pressKey('left');
    return !(await box.call('Hearth.GetCECState')).standby;
  });
  await untilHeard('IMAGE_VIEW_ON');
  await untilHeard('ACTIVE_SOURCE');
  await untilState({ tvpower: 'on', isactivesource: true });
});

test('it gives up its address while CEC is turned off', async () => {
  const node = await tv('portNode', PORT);
  await set(box, 'cec.enabled', false);
  await eventually('no address', async () => /Address Mask\s*: 0x0000/.test(await tv('describe', node)));
  await set(box, 'cec.enabled', true);
  await untilState({ logicaladdress: 4, tvpower: 'on' });
});

test('the adapters may go and come back', async () => {
  await tv('remove');
  await untilState({ adapter: null });
  await tv('install');
  await tv('setPower', true);
  await tv('setCable', 0, true);
  await tv('setCable', PORT, false);
  await untilState({ physicaladdress: '1.0.0.0', logicaladdress: 4, tvpower: 'on' });
  await assertKeysWork();
  assert.doesNotMatch(await guest.call('hearth.output'), /error/i);
});
