import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { entriesOf, zipOf } from '../support/addon-store.js';
import { reported, SERVICE, writeAddon } from '../support/addons.js';
import { makeRoot, pick, skip, startServices, untilText } from '../support/appliance.js';
import { freePorts, startBox } from '../support/box.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const LISTEN = `import socket, sys
listener = socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM)
listener.bind(sys.argv[1])
print('listening', flush=True)
while True: print(listener.recv(99).decode(), flush=True)`;
const ASKS_FOR_UPDATE = `import json, xbmc
from probe import report
call = lambda method, *params: json.loads(xbmc.executeJSONRPC(json.dumps(dict(jsonrpc='2.0', id=1, method=method, params=params))))
report('answers', [call('Hearth.InstallUpdate', '/a.raucb'), call('Hearth.FactoryReset', True)])`;
const service = {
  id: 'service.one',
  extension: SERVICE,
  permissions: ['control'],
  files: { 'main.py': ASKS_FOR_UPDATE },
};

function silence() {
  const header = Buffer.from(
    '5249464624e2040057415645666d74201000000001000100401f0000401f0000010008006461746100e20400',
    'hex',
  );
  return Buffer.concat([header, Buffer.alloc(320_000, 128)]);
}

describe('the appliance at start', { skip }, () => {
  let services;
  before(async () => (services = await startServices([{ ssid: 'Home', strength: 80 }])));
  after(() => services.bus.stop());

  test('hearth.toml is applied, its mistakes show, and what needs the network waits for it', async (t) => {
    const [[port], music] = [await freePorts(1), scratchFolder({ 'a.wav': silence(), 'b.wav': silence() })];
    const root = makeRoot({
      'boot/firmware/Addons/One.zip': await zipOf(entriesOf(service)),
      'boot/firmware/hearth.toml': `name = "[B]Den[/B] $INFO[System.Time]"
language = "German"
timezone = "Asia/Tokyo"
password = "open sesame"
colour = "red"
[settings]
screensaver.tme = 5
screensaver.time = 10
[[source]]
path = "${music}"
content = "music"
name = "Songs"
[[addon]]
zip = "E:\\addons\\one.zip"
[[addon]]
url = "http://me:hush@127.0.0.1:${port}/two.zip"
permissions = []
[playlist]
items = "${music}"
repeat = true
shuffle = true`,
    });
    root.provision();
    let box = await root.start();
    t.after(() => box.stop());
    const setting = async (id) => (await box.call('Settings.GetSettingValue', { setting: id })).value;
    assert.equal(await box.label('System.FriendlyName'), '[B]Den[/B] $INFO[System.Time]');
    assert.equal(await setting('locale.language'), 'resource.language.de_de');
    await box.untilLabel(
      'Control.GetLabel(5)',
      /Zeile 5: this key is unknown.*Zeile 7: .*"screensaver.time".*Zeile 16: .*cannot be reached/s,
    );
    assert.equal(await setting('screensaver.time'), 10);
    assert.equal((await box.call('Files.GetSources', { media: 'music' })).sources[0].label, 'Songs');
    assert.deepEqual(services.orders, ['Asia/Tokyo']);
    for (const answer of await reported(box, service.id, 'answers')) assert.ok(answer.error);
    assert.equal(existsSync(join(root.home, 'factory-reset')), false);
    await box.press('back');

    const zip = await zipOf(entriesOf({ id: 'script.two', files: { 'main.py': '' } }));
    const server = createServer((request, response) =>
      response.end(request.headers.authorization === `Basic ${btoa('me:hush')}` ? zip : ''),
    );
    t.after(() => server.close());
    await once(server.listen(port, '127.0.0.1'), 'listening');
    services.network.join({ ssid: 'Home' });
    await box.until('System.HasAddon(script.two)');
    await waitFor(
      'the secrets to go',
      () => !/hush|sesame/.test(readFileSync(join(root.home, 'provisioning.json'), 'utf8')),
    );
    assert.doesNotMatch(box.output, /hush|sesame/);
    assert.match(readFileSync(join(root.home, 'userdata/settings.json'), 'utf8'), /open sesame/);

    await box.stop();
    box = await root.start();
    await box.until('Player.HasAudio');
    assert.deepEqual(await box.call('Player.GetProperties', [0, ['repeat', 'shuffled']]), {
      repeat: 'all',
      shuffled: true,
    });
    assert.equal(await box.holds('Window.IsActive(textviewer) | Window.IsActive(firstsetup)'), false);
  });

  test('systemd hears of it, and three crashes but no power cut lead to safe mode', async (t) => {
    const root = makeRoot();
    const socket = join(root.root, 'notify');
    const listener = spawn('python3', ['-c', LISTEN, socket]);
    let [box, heard] = [undefined, ''];
    t.after(() => Promise.all([listener.kill(), box?.stop()]));
    await once(
      listener.stdout.on('data', (chunk) => (heard += chunk)),
      'data',
    );
    box = await root.start({ env: { NOTIFY_SOCKET: socket, WATCHDOG_USEC: '300000' } });
    await waitFor('readiness and two beats', () => /READY=1\n(WATCHDOG=1\n){2}/.test(heard));
    await waitFor('the sign of health', () => existsSync(join(root.root, 'run/hearth/healthy')));
    await box.until('Window.IsActive(firstsetup)');
    for (const ending of ['crash', 'power cut', 'crash', 'crash']) {
      assert.equal(await box.holds('Hearth.SafeMode'), false);
      await box.stop('SIGKILL');
      if (ending === 'power cut') root.reboot();
      box = await root.start();
    }
    await untilText(box, /Add-ons and other skins are off/);
    await box.stop();
    box = await root.start();
    assert.equal(await box.holds('Hearth.SafeMode | Window.IsActive(firstsetup)'), false);
  });

  test('--safe-mode holds add-ons and skins back until the viewer leaves it; nothing else shows off the appliance', async (t) => {
    const home = scratchFolder();
    writeAddon(join(home, 'addons'), service);
    const skin = writeAddon(join(home, 'addons'), {
      id: 'skin.other',
      extension:
        '<extension point="xbmc.gui.skin"><res width="1920" height="1080" folder="xml" default="true"/></extension>',
      files: { 'xml/Home.xml': '' },
    });
    writeFileSync(join(skin, 'xml/Home.xml'), '<window><controls/></window>');
    const box = await startBox({ home, args: ['--safe-mode', '--set', 'lookandfeel.skin=skin.other'] });
    t.after(() => box.stop());
    await untilText(box, /are off/);
    const skinId = async () => (await box.call('GUI.GetProperties', [['skin']])).skin.id;
    assert.equal(await skinId(), 'skin.hearth');
    await box.request('Addons.ExecuteAddon', { addonid: service.id, wait: true });
    assert.equal(existsSync(join(home, 'userdata/addon_data', service.id)), false);
    assert.equal((await box.request('Hearth.GetUpdateStatus')).error.code, -32601);
    await box.press('right', 'right');
    await pick(box, 'Leave');
    await reported(box, service.id, 'answers');
    assert.equal(await skinId(), 'skin.other');
  });
});
