// The real program with a USB adapter, a TV and a receiver.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { set, startInRoom, untilState } from '../support/cec/box.js';
import { LivingRoom } from '../support/cec/living-room.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const KEYMAP = `<keymap><global><remote>
  <red>SetProperty(key,red,home)</red><livetv>SetProperty(key,livetv,home)</livetv>
  <nine>SetProperty(key,nine,home)</nine><teletext>SetProperty(key,teletext,home)</teletext>
  <blue>CECStandby</blue><green>CECActivateSource</green><yellow>CECToggleState</yellow>
</remote></global></keymap>`;
const KEY = 'Window(home).Property(key)';
const room = new LivingRoom();
let box, clip;

before(async () => {
  clip = ffmpeg('-f lavfi -i color=size=64x36:rate=2 -t 900 -c:v mpeg4', join(scratchFolder(), 'clip.mp4'));
  room.adapter.plug();
  const home = scratchFolder({ 'userdata/keymaps/test.xml': KEYMAP });
  box = await startInRoom(room, { home, settings: { 'cec.quiettime': 1 } });
});
after(async () => {
  await box?.stop();
  room.adapter.unplug();
});

async function play() {
  await box.call('Player.Open', { item: { file: clip } });
  await box.notification('Player.OnAVStart');
  await box.until('Player.Playing');
}

async function stop() {
  await box.call('Player.Stop', { playerid: 1 });
  await box.until('!Player.HasMedia');
}

async function answersTo(...frames) {
  await room.drain();
  room.say(...frames);
  return room.drain();
}

test('it takes control of the adapter, claims an address and becomes the source of a TV that is on', async () => {
  await room.expect('44', '4f:84:20:00:04', '4f:85', '4f:82:20:00', '40:8e:00');
  const poll = ['ff0e00fe', 'ff0c44fe'];
  const opening = ['ff01fe', 'ff0a0000fe', 'ff15fe', 'ff1801fe', 'ff1a00fe', 'ff0d03fe'];
  assert.deepEqual(room.adapter.wire.slice(0, 11), [...opening, ...poll, ...poll, 'ff0a0010fe']);
  assert.deepEqual(await box.call('Hearth.GetCECState'), {
    adapter: { kind: 'pulse-eight', path: room.adapter.path, name: 'Pulse-Eight, firmware 12' },
    physicaladdress: '2.0.0.0',
    logicaladdress: 4,
    tvpower: 'on',
    activesource: '2.0.0.0',
    isactivesource: true,
    standby: false,
    receiver: null,
  });
});

const ANSWERS = [
  ['the name', '04:46', '40:47:48:65:61:72:74:68'],
  ['the power status', '04:8f', '40:90:00'],
  ['the physical address', '04:83', '4f:84:20:00:04'],
  ['the physical address, to a device without an address', 'f4:83', '4f:84:20:00:04'],
  ['the version', '04:9f', '40:9e:05'],
  ['the vendor', '04:8c', '4f:87:00:0c:03'],
  ['the menu status', '04:8d:02', '40:8e:00'],
  ['the deck status', '04:1a:03', '40:1b:1a'],
  ['the language', '04:91', '4f:32:65:6e:67'],
  ['who is the active source', '0f:85', '4f:82:20:00', '40:8e:00'],
  ['a question with operands of a later version', '04:8f:01:02', '40:90:00'],
  ['an unknown message', '04:0b', '40:00:0b:00'],
  ['an unknown message that needs escaping', '04:fe:fd:ff', '40:00:fe:00'],
  ['Abort', '04:ff', '40:00:ff:04'],
  ['a bad operand', '04:1a:09', '40:00:1a:03'],
  ['a bad play mode', '04:41:77', '40:00:41:03'],
  ["another make's vendor command", '04:89:01', '40:00:89:00'],
  ['nothing to an unknown broadcast', '0f:0b'],
  ['nothing to a Feature Abort', '04:00:47:00'],
  ['nothing to an unknown message from no address', 'f4:0b'],
  ['nothing to a question for another', '08:46'],
  ['nothing to a question that is broadcast', '0f:46'],
  ['nothing to a broadcast that is directed', '04:85'],
  ['nothing to a message that is too short', '04:1a'],
  ['nothing to a poll', '04'],
];
for (const [what, question, ...answers] of ANSWERS)
  test(`it answers ${what}`, async () => assert.deepEqual(await answersTo(question), answers));

test('a new name and language reach the TV, in ASCII', async () => {
  await set(box, 'services.devicename', 'Télé 居間 in the living room');
  await room.expect(
    `40:47:${Buffer.from('Tele  in the l')
      .toString('hex')
      .replace(/..(?!$)/g, '$&:')}`,
  );
  await set(box, 'locale.language', 'resource.language.de_de');
  assert.deepEqual(await answersTo('04:91'), ['4f:32:67:65:72']);
});

test("the TV's keys go through the keymap, Samsung's own too", async () => {
  const focused = await box.label('System.CurrentControl');
  room.say('04:44:04', '04:45');
  await waitFor('the focus to move', async () => (await box.label('System.CurrentControl')) !== focused);
  const keys = { '04:44:72': 'red', '04:44:29': 'nine', '04:8a:96': 'livetv', '04:44:76': 'teletext' };
  for (const [frame, button] of Object.entries(keys)) {
    room.say(frame, '04:45');
    await box.untilLabel(KEY, button);
  }
  await set(box, 'cec.keys', false);
  assert.deepEqual(await answersTo('04:44:72', '04:45'), ['40:00:44:04']);
  assert.equal(await box.label(KEY), 'teletext');
  await set(box, 'cec.keys', true);
});

test('Play and Deck Control work the player, and its status is reported on request', async () => {
  room.say('04:1a:01');
  await play();
  await room.expect('40:1b:1a', '40:1b:11');
  const steps = [
    ['04:41:25', '14'],
    ['04:41:24', '11'],
    ['04:41:06', '17'],
    ['04:41:25', '14'],
    ['04:44:60', '11'],
    ['04:42:03', '1a'],
  ];
  for (const [order, status] of steps) {
    room.say(order);
    await room.expect(`40:1b:${status}`);
  }
  room.say('04:1a:02');
  await box.until('!Player.HasMedia');
});

test('it pauses when the TV switches away, and plays on when it switches back', async () => {
  await play();
  const ways = [
    ['0f:80:20:00:10:00', '0f:80:10:00:20:00'],
    ['8f:82:30:00', '0f:86:20:00'],
    ['0f:86:00:00', '5f:81:20:00'],
  ];
  for (const [away, back] of ways) {
    assert.ok(!(await answersTo(away, away, '0f:85')).includes('4f:82:20:00'));
    await untilState(box, { isactivesource: false });
    await box.until('Player.Paused');
    room.say(back);
    await room.expect('4f:82:20:00');
    await box.until('Player.Playing');
  }
});

test("the viewer's own pause stays, and a setting chooses to stop or to play on", async () => {
  await box.call('Player.PlayPause', { playerid: 1, play: false });
  await answersTo('0f:86:10:00', '0f:86:20:00');
  assert.ok(await box.holds('Player.Paused'));
  await box.call('Player.PlayPause', { playerid: 1, play: true });

  await set(box, 'cec.onswitchaway', 'nothing');
  await answersTo('0f:86:10:00');
  assert.ok(await box.holds('Player.Playing'));
  await set(box, 'cec.onswitchaway', 'stop');
  room.say('0f:86:20:00', '0f:86:10:00');
  await box.until('!Player.HasMedia');
});

test('a video from an app, or a key that ends the screensaver, brings the TV back to the box', async () => {
  await play();
  await room.expect('40:04', '4f:82:20:00');
  await stop();
  await answersTo('0f:86:10:00');
  await box.call('GUI.ActivateWindow', { window: 'screensaver' });
  await box.press('down');
  await room.expect('40:04', '4f:82:20:00');
});

test('volume and mute go to a receiver while it plays the sound', async () => {
  const own = async () => box.call('Application.GetProperties', { properties: ['volume', 'muted'] });
  room.receiver = { volume: 30, muted: false };
  room.say('5f:84:10:00:05');
  await untilState(box, { receiver: { volume: null, muted: null } });
  await box.press('volumeplus', 'volumeplus', 'volumeminus', 'mute');
  await room.expect('45:44:41', '45:45', '45:44:41', '45:45', '45:44:42', '45:45', '45:44:43', '45:45');
  await untilState(box, { receiver: { volume: 31, muted: true } });
  await box.call('Application.SetVolume', { volume: 'decrement' });
  await box.call('Application.SetMute', { mute: 'toggle' });
  await untilState(box, { receiver: { volume: 30, muted: false } });
  assert.deepEqual(await own(), { volume: 100, muted: false });

  await set(box, 'cec.receivervolume', false);
  await box.press('mute');
  await box.until('Player.Muted');
  await set(box, 'cec.receivervolume', true);
  await answersTo('5f:72:00');
  await box.press('mute');
  await box.until('!Player.Muted');

  await answersTo('5f:72:01');
  room.receiver = undefined;
  await box.press('volumeminus');
  await untilState(box, { receiver: null });
});

test('the built-ins and the methods turn the TV off and on, and clients are told', async () => {
  const ways = [
    [() => box.press('blue'), () => box.call('Hearth.CECActivateSource')],
    [() => box.call('Hearth.CECStandby'), () => box.call('Hearth.CECToggleState')],
    [() => box.press('yellow'), () => box.call('Hearth.CECToggleState')],
  ];
  box.inbox.length = 0;
  for (const [off, on] of ways) {
    await off();
    await room.expect('40:36');
    assert.deepEqual(await box.notification('Hearth.OnTVPowerChanged'), { power: 'standby' });
    assert.ok(await box.holds('System.DPMSActive'));
    await on();
    await room.expect('40:04', '4f:82:20:00');
    assert.deepEqual(await box.notification('Hearth.OnTVPowerChanged'), { power: 'on' });
    assert.ok(await box.holds('!System.DPMSActive + !System.ScreenSaverActive'));
  }
  await box.press('green');
  await room.expect('40:04');
});

test('a setting has the receiver turned off and on too', async () => {
  await set(box, 'cec.receiverpower', true);
  await box.call('Hearth.CECStandby');
  await room.expect('40:36', '45:36');
  await box.call('Hearth.CECActivateSource');
  await room.expect('40:04', '45:70:20:00');
  await set(box, 'cec.receiverpower', false);
  await untilState(box, { tvpower: 'on' });
});

test('a busy line is tried again, and a TV that does not acknowledge is an error', async () => {
  await room.drain();
  room.adapter.lineErrors = 2;
  room.say('04:8f');
  await room.expect('40:90:00');
  room.tv.deaf = true;
  assert.equal((await box.request('Hearth.CECActivateSource')).error.code, -32100);
  room.tv.deaf = false;
});

test('LG and Panasonic get their own make and their handshakes', async () => {
  assert.deepEqual(await answersTo('0f:87:00:e0:91'), ['4f:87:00:e0:91']);
  assert.deepEqual(await answersTo('04:89:01', '04:89:04:00', '04:89:a0', '04:1a:03'), [
    '40:89:02:05',
    '40:89:05:01',
    '40:90:00',
    '40:1b:20',
  ]);
  assert.ok((await answersTo('0f:86:10:00', '04:89:03:00')).includes('4f:82:20:00'));
  assert.deepEqual(await answersTo('0f:87:00:80:45', '04:89:10:01:05'), [
    '4f:87:00:80:45',
    '40:89:10:02:ff:ff:00:05:05:45:55:5c:58:32',
  ]);
  room.say('0f:a0:00:80:45:20:01');
  await untilState(box, { tvpower: 'standby', standby: true });
  await box.call('Hearth.CECActivateSource');
  await untilState(box, { tvpower: 'on' });
});

test('noise, broken frames and a flood do no harm', async () => {
  await room.drain();
  const broken = [
    '0102fefefdfe',
    'ff0504feff07feff8646fe',
    'ff8646fe',
    'ff05feff8646fe',
    `ff0504fe${'ff0646fe'.repeat(40)}ff8646fe`,
    `ff${'05'.repeat(5000)}fe`,
    'ff10feff08feff12feff15fffdfd',
  ];
  room.adapter.write(Buffer.from(broken.join(''), 'hex'));
  assert.deepEqual(await room.drain(), []);

  const hex = (byte) => byte.toString(16).padStart(2, '0');
  const opcodes = Array.from({ length: 256 }, (_, opcode) => hex(opcode)).filter((opcode) => opcode !== '36');
  const flood = ['', ':ee', ':ee:ff:fd:ee:ee'].flatMap((operands) =>
    opcodes.flatMap((opcode) => ['04', '0f', 'f4', '44'].map((header) => `${header}:${opcode}${operands}`)),
  );
  const answers = await answersTo(...flood, ...Array(1000).fill('04:46'));
  assert.ok(answers.length < 500, `${answers.length} answers`);
  assert.ok((await answersTo('04:8f')).includes('40:90:00'));
  assert.doesNotMatch(box.output, /error/i);
});

test('the adapter may be unplugged, and takes another address if its own was taken meanwhile', async () => {
  room.adapter.unplug();
  await untilState(box, { adapter: null, logicaladdress: null, tvpower: 'unknown' });
  assert.equal((await box.request('Hearth.CECStandby')).error.code, -32100);
  room.players = [4];
  room.adapter.firmware = 1;
  room.adapter.plug();
  await untilState(box, { logicaladdress: 8, tvpower: 'on' });
  assert.equal(room.adapter.ackMask, 1 << 8);
  room.say('08:44:72', '08:45');
  await box.untilLabel(KEY, 'red');
});

test('the settings change the physical address, and turn CEC off and on', async () => {
  await set(box, 'cec.physicaladdress', '1.3');
  await room.expect('8f:84:13:00:04');
  for (const value of ['0.0.0.0', '1.0.2.0', 'HDMI'])
    assert.equal(await set(box, 'cec.physicaladdress', value), false);

  await set(box, 'cec.enabled', false);
  await waitFor('the address to be given up', () => room.adapter.ackMask === 0);
  await untilState(box, { adapter: null });
  room.players = [4, 8, 11];
  await set(box, 'cec.enabled', true);
  await untilState(box, { logicaladdress: 15 });
  assert.equal(await box.stop(), 0);
});
