import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { reported, startBoxWith } from '../support/addons.js';
import { NO_VISUALIZER } from '../support/box.js';
import { listenTo, LOGIN, noBroker, startBroker } from '../support/broker.js';
import { set, startInRoom, untilState } from '../support/cec/box.js';
import { LivingRoom } from '../support/cec/living-room.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const TITLE = '<b>"Tom" & {{ Jerry }}</b> é';
const NOSY = {
  id: 'script.nosy',
  permissions: ['control', 'network'],
  files: {
    'main.py': `import json, xbmc
from probe import report
def call(method, **params):
    return json.loads(xbmc.executeJSONRPC(json.dumps(dict(jsonrpc='2.0', id=1, method=method, params=params))))
report('answers', [
    call('Settings.GetSettingValue', setting='services.mqttpassword'),
    call('Settings.GetSettings', level='expert'),
    call('Settings.SetSettingValue', setting='Services.MqttBroker', value='127.0.0.1:1'),
    call('Settings.ResetSettingValue', setting='services.mqtttls'),
])`,
  },
};
const ASKING = {
  id: 'script.asking',
  files: { 'main.py': "import xbmcgui\nxbmcgui.Dialog().numeric(0, 'PIN')" },
};

describe('MQTT', { skip: noBroker }, () => {
  let broker, watcher, box, song, deviceTopic;
  const send = (command, payload, options) =>
    watcher.client.publishAsync(`den/command/${command}`, payload, { qos: 1, ...options });
  const stateHas = (wanted) =>
    watcher.latest('den/state', (text) =>
      Object.entries(wanted).every(([name, value]) => JSON.parse(text)[name] === value),
    );
  const availability = (wanted, prefix = 'den') =>
    watcher.latest(`${prefix}/availability`, (text) => text === wanted);
  const logged = (pattern) =>
    waitFor(
      () => `${pattern} in ${box.output}`,
      () => pattern.test(box.output),
    );
  const connecting = () => ({
    'services.mqtt': true,
    'services.mqttbroker': `127.0.0.1:${broker.port}`,
    'services.mqttusername': LOGIN.username,
    'services.mqttpassword': LOGIN.password,
  });

  before(async () => {
    const recipe = [
      '-f',
      'lavfi',
      '-i',
      'anullsrc=r=8000:cl=mono',
      '-t',
      '900',
      '-metadata',
      `title=${TITLE}`,
    ];
    song = ffmpeg([...recipe, '-metadata', 'artist=The Band'], join(scratchFolder(), 'song.flac'));
    broker = await startBroker();
    watcher = await listenTo(broker);
    await send('volume', '7', { retain: true });
    const settings = Object.entries({ ...connecting(), 'services.mqttprefix': 'den/' });
    const args = [...NO_VISUALIZER, ...settings.flatMap(([id, value]) => ['--set', `${id}=${value}`])];
    box = await startBoxWith([NOSY, ASKING], { args });
  });
  after(async () => {
    await box?.stop();
    await watcher?.client.endAsync(true);
    await broker?.daemon.kill();
  });

  test('a late listener finds availability, state and device, and a retained command has not run', async () => {
    await logged(/retained message on den\/command\/volume is ignored/);
    await availability('online');
    await stateHas({ playback: 'idle', title: '', volume: 100, muted: false, standby: false, tv: 'unknown' });
    const late = await listenTo(broker);
    await waitFor('what is retained', () => late.heard.filter(({ retain }) => retain).length === 4);
    await late.client.endAsync();
    deviceTopic = late.heard.find(({ topic }) => /^homeassistant\/device\/[\w-]+\/config$/.test(topic)).topic;
  });

  test("the device has what Home Assistant requires, and comes again at Home Assistant's birth", async () => {
    const { device, origin, availability_topic, components } = JSON.parse(await watcher.latest(deviceTopic));
    assert.deepEqual([device.name, device.identifiers.length, origin.name], ['Hearth', 1, 'Hearth']);
    assert.equal(availability_topic, 'den/availability');
    const [shows, sends] = [['state_topic'], ['command_topic']];
    const required = { sensor: shows, binary_sensor: shows, event: [...shows, 'event_types'] };
    const entities = Object.values(components);
    const state = JSON.parse(await watcher.latest('den/state'));
    for (const entity of entities) {
      for (const key of required[entity.platform] ?? sends) assert.ok(entity[key], `${entity.name}: ${key}`);
      const field = /value_json\.(\w+)/.exec(entity.value_template)?.[1];
      if (field) assert.ok(field in state, field);
    }
    assert.equal(new Set(entities.map(({ unique_id }) => unique_id)).size, entities.length);
    watcher.heard.length = 0;
    await watcher.client.publishAsync('homeassistant/status', 'online');
    await watcher.latest(deviceTopic);
    await stateHas({ playback: 'idle' });
  });

  test('commands play, steer and set the volume, and the state follows', async () => {
    for (const [command, payload, wanted] of [
      ['play', song, { playback: 'playing', type: 'audio', title: TITLE, artist: 'The Band', duration: 900 }],
      ['playback', 'PAUSE', { playback: 'paused' }],
      ['volume', '40.0', { volume: 40 }],
      ['mute', 'ON', { muted: true }],
      ['mute', 'toggle', { muted: false }],
      ['playback', 'toggle', { playback: 'playing' }],
    ]) {
      await send(command, payload);
      await stateHas(wanted);
    }
    await send('seek', '605');
    assert.equal(JSON.parse(await watcher.latest('den/event/Player.OnSeek')).player.time.minutes, 10);
    await send('playback', 'stop');
    await stateHas({ playback: 'idle', title: '', duration: null });
  });

  test('a bad command is answered with its cause', async () => {
    for (const [command, payload, cause] of [
      ['volume', '101', /from 0 to 100/],
      ['playback', 'dance', /not one of play, pause/],
      ['key', 'Quit()', /no button/],
      ['constructor', '1', /not one of playback/],
      ['notify', '{"title":"x"}', /needs a message/],
      ['play', 'x'.repeat(20_000), /bytes at most/],
    ]) {
      await send(command, payload);
      await watcher.latest('den/error', (text) => JSON.parse(text).command === command && cause.test(text));
    }
  });

  test('a notification shows on the TV', async () => {
    await send('notify', JSON.stringify({ title: 'Door', message: 'Someone rings', seconds: 2 }));
    await box.until('Window.IsVisible(notification)');
  });

  test("a remote's buttons are events; a keyboard's keys and whatever is typed are not", async () => {
    await box.call('Input.ButtonEvent', { button: 'down', keymap: 'KB' });
    await box.call('Addons.ExecuteAddon', { addonid: ASKING.id });
    await box.until('Window.IsActive(numericinput)');
    await box.press('four', 'two');
    await box.call('Input.SendText', { text: '4711', done: true });
    await box.until('!Window.IsActive(numericinput)');
    await send('key', 'up');
    await watcher.latest('den/key');
    assert.deepEqual(watcher.all('den/key').map(JSON.parse), [
      { event_type: 'press', button: 'up', source: 'jsonrpc' },
    ]);
    assert.ok(!watcher.heard.some(({ topic }) => topic.includes('Input')));
  });

  test('without CEC there is a standby too, which a command or a key ends', async () => {
    const wakers = [() => send('power', 'ON'), () => box.call('Hearth.Wake'), () => box.press('select')];
    for (const wake of wakers) {
      await send('power', 'OFF');
      await stateHas({ standby: true });
      await box.until('System.DPMSActive');
      await wake();
      await stateHas({ standby: false });
      await box.until('!System.DPMSActive + !System.ScreenSaverActive');
    }
  });

  test('an add-on can neither read the password nor change the broker', async () => {
    await box.call('Addons.ExecuteAddon', { addonid: NOSY.id });
    const [password, all, ...changes] = await reported(box, NOSY.id, 'answers');
    assert.equal(password.result.value, '');
    assert.match(JSON.stringify(all), /services\.mqttpassword/);
    assert.ok(!(JSON.stringify(all) + box.output).includes(LOGIN.password));
    for (const { error } of changes) assert.equal(error.code, -32099);
  });

  test('settings that cannot work are refused', async () => {
    for (const [id, value] of [
      ['services.mqttbroker', 'mqtt://box:secret@127.0.0.1'],
      ['services.mqttbroker', '127.0.0.1:70000'],
      ['services.mqttprefix', 'den/#'],
    ]) {
      await set(box, id, value).catch(() => undefined);
      assert.notEqual((await box.call('Settings.GetSettingValue', [id])).value, value);
    }
  });

  test('it comes back after the broker was away', async () => {
    await broker.daemon.kill();
    watcher.heard.length = 0;
    await broker.daemon.start();
    await availability('online');
    await send('volume', '55');
    await stateHas({ volume: 55 });
  });

  test('a wrong password and an unknown certificate are named, and TLS works with the right one', async () => {
    await set(box, 'services.mqttpassword', 'wrong');
    await availability('offline');
    await logged(/Not authorized/i);
    await set(box, 'services.mqttbroker', `mqtts://127.0.0.1:${broker.tlsPort}`);
    await set(box, 'services.mqttpassword', LOGIN.password);
    await logged(/self.signed certificate/);
    await set(box, 'services.mqttcafile', broker.certificate);
    await availability('online');
  });

  test('turning discovery off removes the device, and a crash leaves the will', async () => {
    await set(box, 'services.mqtthomeassistant', false);
    await watcher.latest(deviceTopic, (text) => text === '');
    await waitFor(
      'the next connection',
      () => watcher.all('den/availability').slice(-4).join() === 'offline,online,offline,online',
    );
    await box.stop('SIGKILL');
    await availability('offline');
  });

  test('with CEC the power command reaches the TV, and the state has its power', async (t) => {
    const room = new LivingRoom();
    room.adapter.plug();
    t.after(() => room.adapter.unplug());
    box = await startInRoom(room, { settings: { ...connecting(), 'services.mqttprefix': 'den' } });
    await untilState(box, { tvpower: 'on' });
    await availability('online');
    await send('power', 'off');
    await stateHas({ standby: true, tv: 'standby' });
    assert.equal(room.tv.on, false);
    await send('power', 'on');
    await stateHas({ standby: false, tv: 'on' });
    assert.equal(await box.stop(), 0);
    await availability('offline');
  });
});
