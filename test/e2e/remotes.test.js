import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { TEST_SERVERS } from '../../app/setup/requirements.js';
import { unpacked } from '../../app/setup/test-servers.js';
import { HEARTH, startBox } from '../support/box.js';
import { buttonPackets, packets, sendPackets, startLircd, TYPE } from '../support/remotes.js';
import { scratchFolder } from '../support/scratch.js';
import { walkTo } from '../support/gui.js';
import { waitFor } from '../support/wait.js';

async function startKeys(t, ...args) {
  const child = spawn(process.execPath, [HEARTH, 'keys', ...args], { stdio: ['ignore', 'pipe', 'pipe'] });
  t.after(() => child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const printed = (pattern) =>
    waitFor(
      () => `${pattern} in:\n${output}`,
      () => pattern.test(output),
    );
  const exited = once(child, 'exit');
  await printed(/Ctrl\+C ends/);
  return { printed, exited, child };
}

describe('a box with lircd and a password', () => {
  const socket = join(scratchFolder(), 'lircd');
  // Longer than the path of a socket may be.
  const home = join(scratchFolder(), 'home'.repeat(30));
  const start = () => startBox({ home, password: 'secret', args: ['--lircd', socket] });
  const untilVolume = (volume) =>
    waitFor(`the volume ${volume}`, async () => {
      const properties = await box.call('Application.GetProperties', { properties: ['volume'] });
      return properties.volume === volume;
    });
  let box, lircd;

  before(async () => {
    box = await start();
    lircd = await startLircd(socket);
    await lircd.connected();
  });
  after(() => Promise.all([box?.stop(), lircd?.stop()]));

  test('`hearth keys` shows what it does with each press, without the password', async (t) => {
    const keys = await startKeys(t, '--home', home);
    lircd.press('KEY_POWER');
    await box.until('Window.IsActive(shutdownmenu)');
    await keys.printed(/^lircd +power +ActivateWindow\(shutdownmenu\) +KEY_POWER from sofa$/m);
    await box.press('back');
    await keys.printed(/^jsonrpc +back +back$/m);
    await sendPackets(box.eventPort, [buttonPackets('R1', '\x1b[2J')]);
    await keys.printed(/^eventserver +\(unknown\) +\(nothing\) +R1:\?\[2J from 127.0.0.1$/m);
    assert.equal(statSync(join(home, 'cache/keys.socket')).mode & 0o077, 0);
  });

  const tools = unpacked(TEST_SERVERS.kodiSend);
  test("Debian's kodi-send presses buttons, runs actions and shows notices", { skip: !tools }, async () => {
    const send = (...args) =>
      execFileSync(
        '/usr/bin/python3',
        [join(tools, 'usr/bin/kodi-send'), `--port=${box.eventPort}`, ...args],
        {
          env: { PYTHONPATH: join(tools, 'usr/lib/python3/dist-packages'), PYTHONDONTWRITEBYTECODE: '1' },
        },
      );
    send(
      '--action=SetVolume(31)',
      '--action=ActivateWindow(Settings)',
      '--log=from afar',
      '--loglevel=LOGINFO',
    );
    await untilVolume(31);
    await box.until('Window.IsActive(settings)');
    send('--button=escape', '--mouse=5,5', `--notification=${'long '.repeat(300)}`);
    await box.until('Window.IsActive(home) + Window.IsVisible(notification)');
    send('--keymap=R1', '--button=power');
    await box.until('Window.IsActive(shutdownmenu)');
    send('--action=Back');
    await box.until('!Window.IsActive(shutdownmenu)');
  });

  test('an unknown address is heard only once the viewer has allowed it', async () => {
    const setVolume = (volume, from) =>
      sendPackets(box.eventPort, [packets(TYPE.action, 1, `SetVolume(${volume})`)], from);
    await setVolume(20, '127.0.0.1');
    await setVolume(41, '127.0.0.2');
    await box.until('Window.IsActive(yesnodialog)');
    await sendPackets(box.eventPort, [packets(TYPE.action, 1, 'SendClick(11)')], '127.0.0.2');
    await setVolume(21, '127.0.0.1');
    await untilVolume(21);
    assert.ok(await box.holds('Window.IsActive(yesnodialog)'));
    await sendPackets(box.eventPort, [packets(TYPE.action, 1, 'SendClick(11)')]);
    await untilVolume(41);
  });

  test('a remote is learned from Settings, and still works after a restart', async () => {
    const untilAsked = (name) => box.untilLabel('Control.GetLabel(3)', name);
    await box.call('GUI.ActivateWindow', { window: 'settings' });
    await box.press('down', 'down');
    await walkTo(box, 'right', /^Learn/);
    await box.press('select');
    await box.until('Window.IsActive(learnremote)');

    await box.press('select');
    lircd.press('never');
    await untilAsked('Down');
    await box.press('right', 'right', 'select');
    await box.untilLabel('Control.GetLabel(5)', 'Nothing was changed.');

    await box.press('select', 'select');
    for (const name of ['Down', 'Left', 'Right', 'OK', 'Back']) {
      await untilAsked(name);
      lircd.press(`odd${name.length}${name[0]}`);
    }
    await untilAsked('Home');
    lircd.press('odd5R');
    await box.until('Control.HasFocus(21)');
    lircd.press('odd2O');
    await box.untilLabel('Control.GetLabel(5)', 'Saved. Buttons learned: 5');

    await box.stop('SIGKILL');
    lircd.hangUp();
    box = await start();
    await lircd.connected();
    await box.call('GUI.ActivateWindow', { window: 'settings' });
    lircd.press('odd4B');
    await box.until('Window.IsActive(home)');
  });

  test('`hearth keys` ends with the box, and then works alone', async (t) => {
    const beside = await startKeys(t, '--home', home);
    await box.stop();
    assert.equal((await beside.exited)[0], 0);
    lircd.hangUp();

    const alone = await startKeys(t, '--home', home, '--lircd', socket, '--window', 'FullscreenVideo');
    await lircd.connected();
    for (const name of ['odd4L', 'never', 'KEY_OK']) lircd.press(name);
    await alone.printed(/lircd +left +stepback +odd4L.*\nlircd +\(unknown\) .*never.*\nlircd +select +osd /);
    alone.child.kill('SIGINT');
    assert.equal((await alone.exited)[0], 0);
  });
});
