import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import sharp from 'sharp';
import { reported, SERVICE, startBoxWith } from '../support/addons.js';
import { NO_VISUALIZER, startBox } from '../support/box.js';
import { startProvider, untilRefreshed } from '../support/live-tv.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const CONFORM = fileURLToPath(new URL('../../../shared/oracle/conform.mjs', import.meta.url));
const CASES = fileURLToPath(new URL('../player/live/kodi-cases.json', import.meta.url));

const NOSY = `import json, xbmc
from probe import report
def call(method, *params):
    return json.loads(xbmc.executeJSONRPC(json.dumps({'jsonrpc': '2.0', 'id': 1, 'method': method, 'params': params})))
report('read', call('Settings.GetSettingValue', 'pvr.m3u')['result']['value'])
report('set', [call('Settings.SetSettingValue', 'PVR.' + name, '/etc')['error']['code'] for name in ('m3u', 'xmltv', 'recordings')])
report('list', call('PVR.GetRecordings')['error']['code'])
`;

let provider;
before(async () => (provider = await startProvider()));
after(() => provider?.stop());

test('without a list, live TV is absent, and the screen can set it up', async (t) => {
  const box = await startBox();
  t.after(() => box.stop());
  for (const [method, params] of [['GetProperties', [['available']]], ['GetChannels', ['alltv']], ['Scan']])
    assert.equal((await box.request(`PVR.${method}`, params)).error.code, -32100);
  assert.equal((await box.request('Player.Open', [{ channelid: 1 }])).error.code, -32602);
  assert.equal(await box.holds('System.HasPVRAddon | PVR.HasTVChannels'), false);
  assert.deepEqual(
    readdirSync(join(box.home, 'userdata')).filter((name) => name.startsWith('live')),
    [],
  );

  await box.call('GUI.ActivateWindow', ['pvrsettings']);
  await box.press('right', 'select', 'select');
  await box.until('Window.IsActive(virtualkeyboard)');
  await box.call('Input.SendText', [`${provider.url}/list.m3u`]);
  await box.until('PVR.HasTVChannels');
  await box.call('Input.Home');
  await box.press('left');
  await box.untilLabel('System.CurrentControl', 'Live TV');
  await box.press('select');
  await box.untilLabel('ListItem.ChannelName', 'One');

  await box.call('Settings.SetSettingValue', ['pvr.m3u', '']);
  await box.until('!PVR.HasTVChannels');
  assert.equal((await box.request('PVR.GetChannels', ['alltv'])).error.code, -32100);
});

describe('with a list and a guide', () => {
  let box;
  const onChannel = (name) => box.notification('Player.OnAVStart', ({ item }) => item.title === name);
  const refresh = async () => {
    await box.call('PVR.Scan');
    await untilRefreshed(box);
  };
  before(async () => {
    const addon = {
      id: 'service.nosy',
      extension: SERVICE,
      permissions: ['control'],
      files: { 'main.py': NOSY },
    };
    const settings = provider.settings.map((text) => text.replace(/list\.m3u$/, '$&?password=hunter2'));
    box = await startBoxWith([addon], { args: [...settings, ...NO_VISUALIZER] });
    await untilRefreshed(box);
  });
  after(() => box?.stop());

  test(
    "answers as Kodi's IPTV Simple Client does",
    { skip: !existsSync(CONFORM) && '../shared is absent' },
    async () => {
      const library = scratchFolder({ 'library.json': '{}' });
      const args = [
        CONFORM,
        'check',
        CASES,
        '--url',
        box.url,
        '--tcp-port',
        String(box.tcpPort),
        '--library',
        library,
      ];
      const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 120_000 }).catch(
        (error) => error,
      );
      assert.match(stdout, / passed, 0 failed/);
    },
  );

  test('changes channels by key, by number and for clients', async () => {
    await box.call('GUI.ActivateWindow', ['tvchannels']);
    await box.untilLabel('ListItem.NextTitle', 'Evening News');
    box.inbox.length = 0;
    await box.press('select');
    await onChannel('One');
    await box.until('Window.IsActive(fullscreenvideo)');
    await box.press('up');
    await onChannel('Two');
    assert.equal(
      provider.requests.findLast(({ path }) => path === '/tv/2.ts').headers['user-agent'],
      'Set-top',
    );
    await box.call('Input.Down');
    await onChannel('One');
    await box.press('one', 'two');
    await onChannel('Another');
    await box.call('Player.GoTo', [1, 'next']);
    await onChannel('One');
    await box.call('Player.GoTo', [1, 2]);
    await onChannel('Two');
    await box.untilLabel('VideoPlayer.Title', 'Long Film');
    const cut = [...provider.streams];
    for (const stream of cut) stream.destroy();
    await waitFor('a new connection', () => [...provider.streams].some((stream) => !cut.includes(stream)));
    const [radio] = (await box.call('PVR.GetChannels', ['allradio', ['broadcastnow']])).channels;
    await box.call('Player.Open', [{ broadcastid: radio.broadcastnow.broadcastid }]);
    assert.deepEqual(await onChannel('Wave'), {
      item: { channeltype: 'radio', id: radio.channelid, title: 'Wave', type: 'channel' },
      player: { playerid: 0, speed: 1 },
    });
    await box.call('Player.Stop', [0]);
  });

  test('stays within a group, and sets a timer from the grid', async () => {
    await box.call('GUI.ActivateWindow', ['tvguide']);
    await box.untilLabel('ListItem.Label', 'Long Film');
    await box.press('left', 'select');
    await box.until('Window.IsActive(selectdialog)');
    await box.press('down', 'select');
    await box.untilLabel('Control.GetLabel(20)', 'News');
    await box.press('right');
    await box.untilLabel('System.CurrentControl', 'Evening News');
    await box.press('select', 'select');
    await box.untilLabel('PVR.NextRecordingTitle', 'Evening News');
    await box.press('left', 'select');
    await onChannel('One');
    await box.call('Input.ExecuteAction', ['channelup']);
    await onChannel('Another');
    await box.call('Player.Stop', [1]);

    await box.call('GUI.ActivateWindow', ['tvtimers']);
    await box.untilLabel('ListItem.Label', 'Evening News');
    await box.press('select', 'down', 'select');
    await box.until('!PVR.HasTimer');
  });

  test('keeps the old channels and guide when a refresh fails', async () => {
    const ask = () => box.call('PVR.GetBroadcasts', [1, ['title', 'starttime']]);
    const [known, files] = [await ask(), { ...provider.files }];
    Object.assign(provider.files, {
      '/list.m3u': undefined,
      '/guide.xml.gz': files['/guide.xml.gz'].subarray(0, 200),
    });
    await refresh();
    Object.assign(provider.files, files);
    await waitFor('both warnings', () =>
      /list cannot be read.*status 404.*guide cannot be read.*breaks off/s.test(box.output),
    );
    assert.deepEqual(await ask(), known);
  });

  test('serves logos, and keeps passwords from clients, add-ons and the log', async () => {
    provider.files['/logo.png'] = await sharp({
      create: { width: 8, height: 8, channels: 3, background: 'red' },
    })
      .png()
      .toBuffer();
    provider.files['/list.m3u'] += `#EXTINF:-1 tvg-logo="logo.png",Gone\n${provider.url}/me/hunter2/9.ts\n`;
    await refresh();
    const { channels } = await box.call('PVR.GetChannels', ['alltv', ['thumbnail', 'icon']]);
    const gone = channels.find(({ label }) => label === 'Gone');
    assert.equal((await fetch(`${box.url}/image/${encodeURIComponent(gone.thumbnail)}`)).status, 200);
    await box.call('Player.Open', [{ channelid: gone.channelid }]);
    await waitFor('the failure', () => box.output.includes('cannot be played: The server answered 404'));
    assert.doesNotMatch(box.output + JSON.stringify([box.inbox, channels]), /hunter2/);
    assert.equal(await reported(box, 'service.nosy', 'read'), '');
    assert.deepEqual(await reported(box, 'service.nosy', 'set'), [-32099, -32099, -32099]);
    assert.equal(await reported(box, 'service.nosy', 'list'), -32099);
  });
});
