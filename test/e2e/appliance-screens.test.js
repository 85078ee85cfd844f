import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import {
  makeRoot,
  openSystemPage,
  pick,
  skip,
  startServices,
  type,
  untilText,
} from '../support/appliance.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const AIR = [
  { ssid: 'Home [B]5G', strength: 90, password: 'right password' },
  { ssid: 'Home [B]5G', strength: 30, password: 'right password' },
  { ssid: 'WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW', strength: 60, rsn: 0x288 },
  { ssid: 'Café', strength: 20 },
  { ssid: 'Attic', strength: 50, password: 'hidden password', hidden: true },
];
const BAD_SIGNATURE = 'signature verification failed: Verify error:self-signed certificate';

describe("the appliance's screens", { skip }, () => {
  const root = makeRoot();
  const stick = scratchFolder({ 'bad.raucb': BAD_SIGNATURE, 'good.raucb': 'good' });
  const server = createServer((request, response) => {
    if (request.url === '/huge') response.writeHead(200, { 'content-length': 2 ** 50 }).write('x');
    else response.writeHead(request.url === '/good' ? 200 : 404).end('good');
  });
  let box, services, web;
  const status = (state) => box.notification('Hearth.OnUpdateChanged', (data) => data.state === state);
  const written = () =>
    box.notification(
      'Hearth.OnUpdateChanged',
      ({ state, percent }) => state === 'installing' && percent === 40,
    );

  before(async () => {
    services = await startServices(AIR);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    web = `http://127.0.0.1:${server.address().port}`;
    box = await root.start();
  });
  after(async () => {
    server.close().closeAllConnections();
    await box.stop();
    await services.bus.stop();
  });

  test('the first start offers language, Wi-Fi, sources and time zone', async () => {
    await box.until('Window.IsActive(firstsetup)');
    await pick(box, 'Language');
    await box.until('Window.IsActive(selectdialog)');
    await box.press('down', 'select');
    await pick(box, 'Wi-Fi');
    await box.until('Window.IsActive(selectdialog)');
    assert.equal(await box.label('Container(6).NumItems'), '5');
    await pick(box, 'Home [B]5G');
    await type(box, 'wrong password');
    await untilText(box, /did not take the password/);
    assert.deepEqual(services.network.saved(), []);
    await box.press('select');
    await type(box, 'right password');
    await box.untilLabel('Hearth.Network.WifiName', 'Home [B]5G');
    await pick(box, 'Add a source');
    await box.until('Window.IsActive(mediasource)');
    await box.press('back');
    await pick(box, 'Time zone');
    await box.until('Window.IsActive(selectdialog)');
    await box.press(...Array(7).fill('up'));
    await pick(box, 'Arctic');
    await waitFor('timedated', () => services.orders.includes('Arctic/Longyearbyen'));
    await pick(box, 'Done');
    await box.until('Window.IsActive(home)');
    assert.equal(
      (await box.call('Settings.GetSettingValue', ['locale.language'])).value,
      'resource.language.en_nz',
    );
  });

  test('a hidden network is joined and forgotten', async () => {
    await openSystemPage(box, 'Network');
    await pick(box, 'Wi-Fi');
    await box.until('Window.IsActive(selectdialog)');
    await pick(box, 'Hidden network');
    await type(box, 'Attic');
    await pick(box, 'WPA2');
    await type(box, 'hidden password');
    await box.untilLabel('Hearth.Network.WifiName', 'Attic');
    await pick(box, 'Forget a network');
    await box.until('Window.IsActive(selectdialog)');
    await pick(box, 'Attic');
    await untilText(box, /leaves this network/);
    await box.press('right', 'select');
    await box.untilLabel('Hearth.Network.State', 'Not connected');
    assert.deepEqual(
      services.network.saved().map(({ ssid }) => ssid),
      ['Home [B]5G'],
    );
  });

  test('an update that fails says why', async () => {
    for (const [source, cause] of [
      [join(stick, 'bad.raucb'), /not signed by the maker/],
      [join(stick, 'absent.raucb'), /absent.raucb/],
      [`${web}/huge`, /not enough space/],
      [`${web}/absent?token=hush`, /^[^?]*status 404$/],
    ]) {
      await box.call('Hearth.InstallUpdate', { source });
      assert.match((await status('failed')).error, cause);
    }
    assert.ok((await box.request('Hearth.InstallUpdate', { source: join(stick, 'notes.txt') })).error);
    box.inbox.length = 0;
    await box.call('Hearth.InstallUpdate', { source: join(stick, 'good.raucb') });
    await written();
    await services.bus.release('de.pengutronix.rauc');
    assert.match((await status('failed')).error, /service stopped/);
    await services.bus.own('de.pengutronix.rauc');
  });

  test('an update from the screen shows its progress, and its rollback is told', async () => {
    await openSystemPage(box, 'Updates');
    await pick(box, 'Install from an address');
    await type(box, `${web}/good`);
    await untilText(box, 'Installing, 40%');
    assert.ok((await box.request('Hearth.InstallUpdate', { source: `${web}/good` })).error);
    services.rauc.finish();
    await untilText(box, /when the box restarts/);
    assert.deepEqual(readdirSync(join(root.home, 'cache/update')), []);
    await box.press('right', 'select');
    await waitFor('the restart', () => services.orders.includes('Reboot'));
    await box.stop();
    root.reboot();
    box = await root.start();
    await untilText(box, /went back to 1.0/);
    await box.press('select');
    const { state, newversion } = await box.call('Hearth.GetUpdateStatus');
    assert.deepEqual([state, newversion], ['rolledback', '2.0']);
  });

  test('an update that starts is reported as finished', async () => {
    await box.call('Hearth.InstallUpdate', { source: join(stick, 'good.raucb') });
    await written();
    services.rauc.finish();
    await status('installed');
    await box.stop();
    root.reboot();
    services.rauc.slot = 'B';
    box = await root.start();
    await waitFor('the verdict', async () => (await box.call('Hearth.GetUpdateStatus')).state === 'updated');
  });

  test('a factory reset needs a yes', async () => {
    const marker = join(root.home, 'factory-reset');
    services.orders.length = 0;
    assert.ok((await box.request('Hearth.FactoryReset', { confirm: false })).error);
    await openSystemPage(box, 'Maintenance');
    for (const keys of [['select'], ['right', 'select']]) {
      assert.equal(existsSync(marker), false);
      await pick(box, 'Factory reset');
      await untilText(box, /erased for good/);
      await box.press(...keys);
    }
    await waitFor('the restart', () => services.orders.includes('Reboot'));
    assert.ok(existsSync(marker));
  });
});
