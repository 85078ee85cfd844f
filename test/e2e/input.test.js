import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startBox } from '../support/box.js';
import { scratchFolder } from '../support/scratch.js';

const KEYMAP = `<keymap><home>
  <remote><red>Mute</red><red mod="longpress">ActivateWindow(settings)</red><pageplus>Mute</pageplus></remote>
  <gamepad><y>Mute</y></gamepad>
  <universalremote><obc12>Action(Mute)</obc12></universalremote>
</home></keymap>`;

const box = await startBox({ home: scratchFolder({ 'userdata/keymaps/mine.xml': KEYMAP }) });
after(() => box.stop());
await box.until('Window.IsActive(home)');

test("Input.ButtonEvent goes through the user's keymap and ours, for each kind of device", async () => {
  let muted = false;
  for (const press of ['F8 KB', 'red R1', 'channelplus R1', 'y XG', 'obc12 R2', 'mute R1']) {
    await box.call('Input.ButtonEvent', press.split(' '));
    muted = !muted;
    assert.equal((await box.notification('Application.OnVolumeChanged')).muted, muted, press);
  }
});

test('a holdtime makes a long press, and Input.Home and Input.Back leave a window', async () => {
  for (const method of ['Input.Home', 'Input.Back']) {
    await box.call('Input.ButtonEvent', { button: 'red', keymap: 'R1', holdtime: 1000 });
    await box.until('Window.IsActive(settings)');
    await box.call(method);
    await box.until('Window.IsActive(home)');
  }
});

test('what Kodi refuses is refused, and what it ignores is ignored', async () => {
  for (const [method, params, wanted] of [
    ['Input.ButtonEvent', ['anykey', 'KB'], 'OK'],
    ['Input.ButtonEvent', ['ok', 'R1'], -32602],
    ['Input.ButtonEvent', ['up', 'XG'], -32602],
    ['Input.ButtonEvent', ['obc255', 'R2'], -32602],
    ['Input.ButtonEvent', ['up', 'kb'], -32602],
    ['Input.ButtonEvent', ['up', 'KB', -1], -32602],
    ['Input.ExecuteAction', ['noop'], 'OK'],
    ['Input.ExecuteAction', ['Up'], -32602],
    ['Input.SendText', [''], 'OK'],
    ['Input.ShowCodec', [], -32601],
  ]) {
    const { result, error } = await box.request(method, params);
    assert.equal(result ?? error.code, wanted, `${method} ${params}`);
  }
});
