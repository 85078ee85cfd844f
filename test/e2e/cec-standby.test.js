// The box follows the TV into standby, and never wakes it by itself.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { startBox } from '../support/box.js';
import { set, startInRoom, untilState } from '../support/cec/box.js';
import { LivingRoom, WAKES } from '../support/cec/living-room.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const LONG = 120;
const room = new LivingRoom();
const home = scratchFolder({
  'userdata/keymaps/tv.xml': '<keymap><global><remote><red>CECStandby</red></remote></global></keymap>',
});
let box, clip;

before(async () => {
  clip = ffmpeg('-f lavfi -i color=size=64x36:rate=2 -t 900 -c:v mpeg4', join(scratchFolder(), 'clip.mp4'));
  room.tv.on = false;
  box = await startInRoom(room, { home, settings: { 'cec.quiettime': LONG } });
});
after(async () => {
  await box?.stop();
  room.adapter.unplug();
});

async function assertLeftAlone() {
  assert.deepEqual(
    (await room.drain()).filter((frame) => WAKES.test(frame)),
    [],
  );
  assert.equal(room.tv.on, false);
}

async function open() {
  await box.call('Player.Open', { item: { file: clip } });
  await box.notification('Player.OnAVStart');
}

async function turnOn() {
  await box.call('Hearth.CECActivateSource');
  await untilState(box, { tvpower: 'on', standby: false });
}

async function turnOff() {
  await room.drain();
  room.turnTvOff();
  await untilState(box, { tvpower: 'standby', standby: true });
}

async function replug() {
  room.adapter.unplug();
  await untilState(box, { adapter: null });
  room.adapter.plug();
  await untilState(box, { logicaladdress: 4 });
}

/** Nothing shows when it has passed, so a second is given to a quiet time of one. */
async function letQuietTimePass() {
  await set(box, 'cec.quiettime', 1);
  await new Promise((resolve) => setTimeout(resolve, 1100));
}

test('it starts with no adapter and the TV off, and works once the TV comes on', async () => {
  await waitFor('the warning', () => box.output.includes('is not there; waiting for it'));
  room.adapter.plug();
  await untilState(box, { logicaladdress: 4, tvpower: 'standby' });
  await assertLeftAlone();

  room.tv.on = true;
  room.say('0f:84:00:00:00');
  await room.expect('4f:82:20:00');
  await untilState(box, { tvpower: 'on', isactivesource: true });
});

test('standby pauses playback and blanks the screen, and the network stays up', async () => {
  room.say('04:1a:01');
  await open();
  // From here on it is a TV that still says "on" while it shuts down.
  room.tv.says = '00';
  await turnOff();
  await box.until('Player.Paused + System.DPMSActive + System.ScreenSaverActive');
  await waitFor('a black screen', async () => (await box.screenshot()).data.every((value) => value < 8));
  room.say('04:8f');
  // The box may ask the same in return.
  assert.deepEqual(
    (await room.drain()).filter((frame) => frame !== '40:8f'),
    ['40:90:01'],
  );
});

const AFTERMATH = {
  'a key release': () => room.say('04:45'),
  "the TV's power key": () => room.say('04:44:40', '04:45', '04:44:6b', '04:45'),
  'a late key of the TV': () => room.say('04:44:00', '04:45', '04:41:24'),
  'a late question of the TV': () => room.say('0f:85', '0f:86:20:00', '0f:80:10:00:20:00', '04:90:00'),
  "a key of the box's own remote": () => box.press('power', 'select'),
  'a toggle by the same press': () => box.request('Hearth.CECToggleState'),
  'whatever ends a screensaver': () => box.call('GUI.ActivateWindow', { window: 'home' }),
  'playback stopping': async () => {
    await box.call('Player.Stop', { playerid: 1 });
    await box.until('!Player.HasMedia');
  },
  'the next video starting': async () => {
    await open();
    await box.until('Player.Paused');
  },
  'a bounce of the connection': replug,
};
for (const [what, happen] of Object.entries(AFTERMATH)) {
  test(`${what} does not wake the TV`, async () => {
    await happen();
    await assertLeftAlone();
    assert.ok(await box.holds('System.DPMSActive'));
  });
}

test('a restart does not wake the TV, not even when set to turn it on at start', async () => {
  await box.stop('SIGKILL');
  box = await startInRoom(room, { home, settings: { 'cec.onstart': 'wake' } });
  await untilState(box, { logicaladdress: 4 });
  room.say('0f:85', '0f:86:20:00');
  await waitFor('the question', () => room.sent.includes('40:8f'));
  await assertLeftAlone();
  room.tv.says = undefined;
  room.say('04:90:01');
  await untilState(box, { tvpower: 'standby', standby: true });
});

test('after the quiet time, only a key that needs a picture wakes it', async () => {
  await letQuietTimePass();
  await box.press('red');
  await letQuietTimePass();
  await box.press('stop', 'volumeminus', 'mute');
  await box.call('GUI.ActivateWindow', { window: 'home' });
  room.say('5f:85', '5f:81:20:00');
  await waitFor('the question', () => room.sent.includes('40:8f'));
  await assertLeftAlone();

  const focused = await box.label('System.CurrentControl');
  await box.press('right');
  await room.expect('40:04', '4f:82:20:00');
  await untilState(box, { tvpower: 'on', standby: false });
  assert.equal(await box.label('System.CurrentControl'), focused);
});

test('a TV that is slow to start is told the source again', async () => {
  await turnOff();
  room.tv.says = '01';
  await box.call('Hearth.CECActivateSource');
  await room.expect('40:04', '4f:82:20:00', '40:8f');
  room.tv.says = undefined;
  await room.expect('4f:82:20:00');
  await untilState(box, { tvpower: 'on', standby: false });
});

test('a TV that was seen off and is on again is followed at once', async () => {
  await set(box, 'cec.quiettime', LONG);
  await turnOff();
  room.say('04:90:01');
  room.tv.on = true;
  room.say('0f:85');
  await room.expect('4f:82:20:00');
  await untilState(box, { tvpower: 'on', standby: false });
});

test('a TV that comes on for something else is not taken over', async () => {
  await turnOff();
  await letQuietTimePass();
  room.tv.on = true;
  room.say('0f:84:00:00:00');
  await untilState(box, { tvpower: 'on', standby: false });
  assert.ok(!(await room.drain()).some((frame) => WAKES.test(frame)));
});

test('a TV that turned off without a word while the line was down is not woken', async () => {
  room.tv.on = false;
  await replug();
  await untilState(box, { tvpower: 'standby', standby: true });
  await assertLeftAlone();
});

test('after a replug, a TV that is still on hears that the box is its source', async () => {
  await turnOn();
  await room.drain();
  await replug();
  await room.expect('4f:85', '4f:82:20:00');
});

test('a setting chooses to stop, or to play on with the signal up', async () => {
  await set(box, 'cec.onstandby', 'nothing');
  await open();
  await turnOff();
  await letQuietTimePass();
  await open();
  await assertLeftAlone();
  assert.ok(await box.holds('Player.Playing + !System.DPMSActive + System.ScreenSaverActive'));

  await turnOn();
  await set(box, 'cec.onstandby', 'stop');
  await turnOff();
  await box.until('!Player.HasMedia');
});

test('settings keep keys and videos from turning the TV on', async () => {
  await set(box, 'cec.wakeonkey', false);
  await set(box, 'cec.wakeonvideo', false);
  await letQuietTimePass();
  await box.press('down');
  await untilState(box, { standby: false });
  await open();
  await assertLeftAlone();
});

test('a fresh box that is set to do so turns the TV on', async () => {
  await box.stop();
  assert.equal(room.adapter.ackMask, 0);
  box = await startInRoom(room, { settings: { 'cec.onstart': 'wake' } });
  await room.expect('40:04', '4f:82:20:00');
});

test('what is no adapter is reported, and the box runs on', async () => {
  await box.stop();
  box = await startBox({ args: ['--cec', clip] });
  await waitFor('the warning', () => box.output.includes(`${clip} cannot be used: it is no device`));
  await untilState(box, { adapter: null, tvpower: 'unknown' });
});
