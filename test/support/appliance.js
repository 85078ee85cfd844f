// The real program as the appliance: on a scratch root, and with mocks on a private bus.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mockRauc } from '../system/appliance/mock-rauc.js';
import { startMockBus } from '../system/bus/mock-objects.js';
import { mockNetworkManager } from '../system/network/mock-network-manager.js';
import { HEARTH, startBox } from './box.js';
import { scratchFolder } from './scratch.js';
import { waitFor } from './wait.js';

export { skip } from '../system/bus/private-bus.js';

export function makeRoot(files = {}) {
  const root = scratchFolder({
    'usr/lib/hearth/appliance': '',
    'usr/lib/hearth/image.json': '{ "version": "1.0" }',
    'proc/sys/kernel/random/boot_id': 'first',
    'boot/firmware/config.txt': '',
    'data/.keep': '',
    ...files,
  });
  const [boot, data] = [join(root, 'boot/firmware'), join(root, 'data')];
  const env = { HEARTH_APPLIANCE_ROOT: root, HEARTH_HEALTHY_AFTER_MS: '200' };
  return {
    root,
    boot,
    data,
    env,
    home: join(data, 'hearth'),
    reboot: () => writeFileSync(join(root, 'proc/sys/kernel/random/boot_id'), crypto.randomUUID()),
    start: (options = {}) =>
      startBox({
        home: join(data, 'hearth'),
        ...options,
        args: ['--lircd', join(root, 'run/lircd'), '--cec', 'off', ...(options.args ?? [])],
        env: { ...env, ...options.env },
      }),
    provision: ({ nodeFlags = [], env: more } = {}) =>
      spawnSync(
        process.execPath,
        [...nodeFlags, HEARTH, 'appliance', 'provision', '--boot', boot, '--data', data],
        { encoding: 'utf8', env: { ...process.env, ...more } },
      ),
  };
}

export async function startServices(air) {
  const bus = await startMockBus();
  const orders = [];
  await Promise.all(['org.freedesktop.login1', 'org.freedesktop.timedate1'].map(bus.own));
  for (const operation of ['PowerOff', 'Reboot', 'Suspend', 'Hibernate'])
    bus.answer(`org.freedesktop.login1.Manager.Can${operation}`, '', 's', () => ['yes']);
  bus.answer('org.freedesktop.login1.Manager.Reboot', 'b', '', () => orders.push('Reboot'));
  bus.answer('org.freedesktop.timedate1.SetTimezone', 'sb', '', ([zone]) => orders.push(zone));
  return { bus, orders, rauc: await mockRauc(bus), network: await mockNetworkManager(bus, air) };
}

/** Moves down to the row or entry that begins with `label`, and presses OK on it. */
export async function pick(box, label, { press = 'select' } = {}) {
  const [isThere, seen] = [(text) => text.startsWith(label), []];
  await waitFor(
    () => `${label} among ${[...new Set(seen)]}`,
    async () => {
      const current = await box.label('System.CurrentControl');
      if (isThere(current)) return true;
      // At the end of a list that does not wrap, the search goes on from its top.
      await box.press(...(current === seen.at(-1) ? Array(12).fill('up') : ['down']));
      seen.push(current);
      return false;
    },
  );
  await box.press(press);
}

export async function openSystemPage(box, page) {
  await box.call('GUI.ActivateWindow', { window: 'systemsettings' });
  await box.until('Window.IsActive(systemsettings)');
  await box.press('left');
  await pick(box, page, { press: 'right' });
}

export async function type(box, text) {
  await box.until('Window.IsActive(virtualkeyboard)');
  await box.call('Input.SendText', { text, done: true });
}

export const untilText = (box, pattern) => box.untilLabel('Control.GetLabel(9)', pattern);
