// Remotes on the kernel's own devices. hearth.test.js runs these in its guest, which saves a boot.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { IR_TOOLS } from '../../app/setup/requirements.js';
import { unpacked } from '../../app/setup/test-servers.js';
import { eventually } from './support/guest.js';

export const LIRCD_SOCKET = '/run/lircd';

/** NEC commands. The kernel and lircd each know one that the other does not. */
const COMMAND = { volumeDown: 0x03, mute: 0x09, stop: 0x0b, unknown: 0x45 };
const KERNEL_KEYS = { KEY_VOLUMEDOWN: COMMAND.volumeDown, KEY_MUTE: COMMAND.mute };
const LIRCD_KEYS = { KEY_MUTE: COMMAND.mute, KEY_STOP: COMMAND.stop };
const KEY = { up: 103, volumeUp: 115 };
/** Longer than the kernel takes to release a key. */
const PAUSE_MS = 1500;

/** `guest` gives the guest, in which the box runs with `--lircd LIRCD_SOCKET`. */
export function testRemotes(guest) {
  const ir = (name, ...args) => guest().call(`ir.${name}`, ...args);
  const call = (method, params = {}) => guest().call('hearth.call', method, params);
  const sound = () => call('Application.GetProperties', { properties: ['volume', 'muted'] });
  const untilLogged = (pattern) =>
    eventually(String(pattern), async () => pattern.test(await guest().call('hearth.output')));

  /** Resolves to all that was printed up to the pattern and shortly after it. */
  async function printed(pattern) {
    let text = '';
    await eventually(
      () => `${pattern} in:\n${text}`,
      async () => pattern.test((text += await ir('takePrinted'))),
    );
    await sleep(PAUSE_MS);
    return text + (await ir('takePrinted'));
  }

  async function assertScrollingHasEnded() {
    await sleep(PAUSE_MS);
    await ir('takePrinted');
    await sleep(PAUSE_MS);
    assert.equal(await ir('takePrinted'), '');
  }

  test('IR: a receiver that is plugged in is taken as a remote, and a press acts once', async () => {
    await eventually('the first answer', () => guest().call('hearth.answers'));
    await ir('watchKeys');
    await printed(/Showing each press/);
    await ir('plugInReceiver', unpacked(IR_TOOLS));
    await untilLogged(/remote \/dev\/input\/event\d+: rc-core loopback device"/);
    await ir('setKeyTable', KERNEL_KEYS);
    await ir('send', COMMAND.mute, 1);
    assert.match(await printed(/mute/), /^evdev +mute +mute +KEY_MUTE from rc-core loopback device\n$/);
    assert.equal((await sound()).muted, true);
  });

  test('IR: a held button repeats, and ends with its frames', async () => {
    await ir('send', COMMAND.volumeDown, 20);
    await printed(/volumeminus \(repeat\) +volumedown/);
    await assertScrollingHasEnded();
    assert.ok((await sound()).volume < 99);
  });

  test('IR: a remote in a protocol that is switched off is learned by its scancodes', async () => {
    await ir('setProtocols', 'none');
    await call('GUI.ActivateWindow', { window: 'settings' });
    for (const method of ['Down', 'Down', 'Right', 'Select', 'Select']) await call(`Input.${method}`);
    await eventually('NEC to be decoded', async () => (await ir('protocols')).includes('[nec]'));
    await ir('send', COMMAND.unknown);
    await printed(/learning screen\) +0x445/);
    for (const method of ['Right', 'Select', 'Back']) await call(`Input.${method}`);
    await sleep(PAUSE_MS);
    await ir('takePrinted');
    await ir('send', COMMAND.unknown, 20);
    // On a slow host the frames lie too far apart to be one press, and the lesson may have gone on to another button.
    await printed(/(evdev +(up|down|left|right) .*0x445.*\n){3}/);
    await assertScrollingHasEnded();
    await call('Input.Home');
  });

  test('IR: lircd is heard when it starts late and again, and a press on both paths acts once', async () => {
    for (let round = 0; round < 2; round++) {
      await ir('startLircd', LIRCD_SOCKET, LIRCD_KEYS);
      let text = '';
      await eventually(
        () => `a press through lircd in:\n${text}`,
        async () => {
          await ir('send', COMMAND.stop);
          await sleep(PAUSE_MS);
          return /^lircd +stop +stop +KEY_STOP from sofa$/m.test((text += await ir('takePrinted')));
        },
      );
      // lircd switches the kernel's decoders off.
      await ir('setProtocols', '+nec');
      const { muted } = await sound();
      await ir('send', COMMAND.mute);
      const both = await printed(/evdev +mute[^]*lircd +mute|lircd +mute[^]*evdev +mute/);
      assert.match(both, /the same press, by another path/);
      assert.equal((await sound()).muted, !muted);
      await ir('stopLircd');
    }
  });

  test('IR: a USB remote works while it is plugged in, and lets go when it is pulled out', async () => {
    const remote = await ir('plugInRemote', 'Clicker', Object.values(KEY));
    await untilLogged(/remote \/dev\/input\/event\d+: Clicker"/);
    await ir('setKey', remote, KEY.volumeUp, 1);
    await printed(/evdev +volumeplus \(repeat\) +volumeup +KEY_VOLUMEUP from Clicker/);
    await ir('unplugRemote', remote);
    await untilLogged(/remote \S+ was unplugged/);
    await assertScrollingHasEnded();
  });
}
