import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { startPower } from '#system/power/start-power.js';
import { scratchFolder } from '../../support/scratch.js';
import { waitFor } from '../../support/wait.js';
import { skip } from '../bus/private-bus.js';
import { serve } from '../rpc/served.js';
import { startMockLogind } from './mock-logind.js';

const FAILED = { code: -32100, message: 'Failed to execute method.' };
const ALL = ['canshutdown', 'canreboot', 'cansuspend', 'canhibernate'];

async function start(t, { isAppliance }) {
  const box = await serve();
  t.after(() => box.stop());
  const seen = { notifications: [], notices: [], quits: 0 };
  box.core.rpc.notifications.on(({ method, data }) => seen.notifications.push(data ?? method));
  box.core.notices.on((notice) => seen.notices.push(notice));
  const marker = join(scratchFolder(isAppliance ? { marker: '' } : {}), 'marker');
  const power = startPower(box.core, () => seen.quits++, marker);
  const abilities = async () => {
    const properties = await box.call('System.GetProperties', [ALL]);
    return ALL.filter((name) => properties[name] !== false);
  };
  return { box, power, seen, abilities };
}

async function mockLogind(t) {
  const logind = await startMockLogind();
  t.after(() => logind.stop());
  return Object.assign(logind, { orders: () => logind.calls.filter((name) => !name.startsWith('Can')) });
}

describe('power', { skip }, () => {
  test("on a developer's machine logind is never spoken to", async (t) => {
    const logind = await mockLogind(t);
    const { box, seen, abilities } = await start(t, { isAppliance: false });
    assert.deepEqual(await abilities(), []);
    for (const name of ['Shutdown', 'Reboot', 'Suspend', 'Hibernate']) {
      assert.deepEqual(await box.call(`System.${name}`), FAILED);
      await box.core.builtins.run(name);
    }
    assert.deepEqual([logind.calls, seen.notifications, seen.notices.length], [[], [], 4]);
    assert.equal(await box.call('Application.Quit'), 'OK');
    await waitFor('the wish to quit', () => seen.quits === 1);
  });

  test('the appliance does what logind allows, and says why it quits', async (t) => {
    const logind = await mockLogind(t);
    const { box, power, seen, abilities } = await start(t, { isAppliance: true });
    assert.deepEqual(await abilities(), ['canshutdown', 'canreboot', 'cansuspend']);
    assert.ok(box.core.info.booleans.compile('System.CanPowerDown')({}));
    assert.deepEqual(await box.call('System.Hibernate'), FAILED);
    assert.equal(await box.call('System.Reboot'), 'OK');
    power.announceQuit();
    await box.core.builtins.run('Powerdown');
    power.announceQuit();
    assert.deepEqual(logind.orders(), ['Reboot', 'PowerOff']);
    assert.deepEqual(seen.notifications, ['System.OnRestart', { exitcode: 66 }, { exitcode: 64 }]);
  });

  test('each sleep and each waking is announced once, whoever caused it', async (t) => {
    const logind = await mockLogind(t);
    const { box, seen } = await start(t, { isAppliance: true });
    assert.equal(await box.call('System.Suspend'), 'OK');
    for (const starts of [true, false, true, false]) logind.signalSleep(starts);
    await waitFor('four notifications', () => seen.notifications.length >= 4);
    assert.deepEqual(seen.notifications, [
      'System.OnSleep',
      'System.OnWake',
      'System.OnSleep',
      'System.OnWake',
    ]);
  });

  test('a refusal fails the call and tells the viewer why', async (t) => {
    const logind = await mockLogind(t);
    const { box, seen } = await start(t, { isAppliance: true });
    logind.refusal = new Error('Operation inhibited');
    assert.deepEqual(await box.call('System.Shutdown'), FAILED);
    assert.equal(seen.notices[0].text, 'Operation inhibited');
  });

  test('a bus that is missing at start is used once it is there', async (t) => {
    const { box, abilities } = await start(t, { isAppliance: true });
    assert.deepEqual(await abilities(), []);
    const logind = await mockLogind(t);
    assert.equal(await box.call('System.Shutdown'), 'OK');
    assert.deepEqual(logind.orders(), ['PowerOff']);
  });
});
