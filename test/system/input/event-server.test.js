import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePorts } from '../../support/box.js';
import { buttonPackets as button, FLAG, packets, sendPackets, TYPE } from '../../support/remotes.js';
import { waitFor } from '../../support/wait.js';
import { startRig } from './rig.js';

const OPEN = { needsPassword: false, knows: () => true };
const ONCE = FLAG.down | FLAG.once;
const action = (text, type = 2) => packets(TYPE.action, type, text);

async function start(t, access = OPEN) {
  const rig = await startRig(t);
  const [port] = await freePorts(1);
  await rig.input.serve({ port, access });
  /** Sends the messages, then Mute, and resolves to what was performed before Mute. */
  async function send(...messages) {
    await sendPackets(port, [...messages, action('mute')]);
    await waitFor('the packets to arrive', () => rig.performed.includes('mute'));
    return rig.take().slice(0, -1);
  }
  return { ...rig, port, send };
}

test('buttons come by name and by number, from every map', async (t) => {
  const { send, gui } = await start(t);
  for (const [message, wanted] of [
    [button('R1', 'Select'), ['select']],
    [button('KB', 'x', ONCE | FLAG.queue | FLAG.amount), ['stop']],
    [button('XG', 'dpadleft'), ['left']],
    [button('LI:sofa', 'KEY_INFO'), ['info']],
    [button('', 166), ['up']],
    [button('R1', 207), ['number0']],
    [button('XG', 273), ['right']],
    [button('', 0x81, ONCE | FLAG.virtual), ['down']],
    [button('', 0xf058), ['stop']],
    [button('', 0x78, ONCE | FLAG.unicode), ['stop']],
    [button('XG', 'dpadup', ONCE | FLAG.amount | FLAG.axis, 0x8100), []],
    [button('XG', 'dpadup', ONCE | FLAG.amount | FLAG.axis, 0xffff), ['up']],
    [button('R1', 'levitate'), []],
    [button('JS0:pad', 11), []],
    [button('R1', 'up', FLAG.up), []],
  ])
    assert.deepEqual(await send(message), wanted, message[0].toString('latin1', 32));
  gui.typing = true;
  assert.deepEqual(await send(button('', 0xe9, ONCE | FLAG.unicode)), ['text é']);
});

for (const [what, release] of [
  ['its release', button('R1', 'down', FLAG.up | FLAG.queue)],
  ['a release without a name', button('', 0, FLAG.up)],
  ['BYE', packets(TYPE.bye)],
]) {
  test(`a held button repeats until ${what}`, async (t) => {
    const { port, performed, send } = await start(t);
    await sendPackets(port, [button('R1', 'down', FLAG.down), button('R1', 'up', FLAG.up | FLAG.queue)]);
    await waitFor('a repeat', () => performed.includes('down again'));
    await send(release);
    await sleep(200);
    assert.deepEqual(await send(), []);
  });
}

test('actions and built-ins run, also over the screensaver', async (t) => {
  const { send, gui } = await start(t);
  gui.asleep = true;
  const messages = [
    action('ActivateWindow(Vidéos)'),
    action('Info'),
    action('ActivateWindow(a)', 1),
    action(''),
  ];
  assert.deepEqual(await send(...messages), ['window Vidéos', 'info', 'window a']);
});

test('a greeting shows once, and a notice of several packets is joined in any order', async (t) => {
  const { send, notices, infos } = await start(t);
  const icon = Buffer.from(Array.from({ length: 3000 }, (_, index) => index));
  const helo = packets(TYPE.helo, 'Phone', 0, Buffer.alloc(10));
  const parts = packets(TYPE.notification, '$INFO[x]', 'Ding', 2, Buffer.alloc(4), icon);
  const abandoned = packets(TYPE.notification, 'Lost', '', 2, Buffer.alloc(4), icon, icon).slice(1);
  await send(helo, helo, packets(TYPE.ping), abandoned, parts.toReversed(), packets(TYPE.log, 1, 'a line'));
  assert.equal(notices[0].text, 'Phone');
  assert.deepEqual(notices.slice(1), [
    { title: '$INFO[x]', text: 'Ding', icon: `data:image/png;base64,${icon.toString('base64')}` },
  ]);
  assert.equal(infos.at(-1), 'event client 127.0.0.1: a line');
});

test('broken packets do nothing, and a client cannot fill the log', async (t) => {
  const { send, warnings } = await start(t);
  const [good] = action('stop');
  const changed = (at, value) => Buffer.from(good).fill(value, at, at + 1);
  const broken = [good.subarray(0, 20), good.subarray(0, -1), changed(0, 0), changed(4, 9), changed(12, 255)];
  assert.deepEqual(
    await send(broken, packets(TYPE.action, 2, [0x41]), packets(TYPE.button, 0), packets(99)),
    [],
  );
  assert.deepEqual(warnings, Array(2).fill('event client 127.0.0.1: a packet is cut short'));
  for (let round = 0; round < 4; round++) await send(...Array(40).fill(packets(TYPE.log, 2, 'noise')));
  assert.ok(warnings.length < 160);
});

test('a port that is in use is only reported', async (t) => {
  const { port } = await start(t);
  const second = await startRig(t);
  await second.input.serve({ port, access: OPEN });
  assert.match(second.warnings[0], /UDP port \d+ is in use.*--event-port/);
});
