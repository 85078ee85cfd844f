import assert from 'node:assert/strict';
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { reported, startBoxWith } from '../support/addons.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { pick, walkTo } from '../support/gui.js';
import { scratchFolder } from '../support/scratch.js';

const extension = '<extension point="xbmc.subtitle.module" library="main.py"/>';
const PROVIDER = String.raw`import sys, time, xbmcgui, xbmcplugin, xbmcvfs
from urllib.parse import parse_qsl
from probe import report
handle, query = int(sys.argv[1]), dict(parse_qsl(sys.argv[2][1:]))
report(query['action'], query)
if query.get('searchstring') == 'hang':
    time.sleep(600)
elif query['action'] != 'download':
    for name in ('good', 'odd', 'outside', 'nothing'):
        item = xbmcgui.ListItem('German', name)
        item.setArt({'icon': '4', 'thumb': 'de'})
        item.setProperty('sync', 'true')
        xbmcplugin.addDirectoryItem(handle, sys.argv[0] + '?name=' + name, item)
elif query['name'] != 'nothing':
    path = xbmcvfs.translatePath('special://temp/found.' + ('srt' if query['name'] == 'good' else 'nfo'))
    with open(path, 'w') as file:
        file.write('1\n00:00:00,000 --> 00:01:00,000\n%s\n' % query['name'])
    xbmcplugin.addDirectoryItem(handle, '/etc/passwd' if query['name'] == 'outside' else path, xbmcgui.ListItem())
xbmcplugin.endOfDirectory(handle)
`;

const [videos, extra] = [scratchFolder(), scratchFolder()];
const status = (wanted) => box.untilLabel('Control.GetLabel(140)', wanted);
const set = (setting, value) => box.call('Settings.SetSettingValue', { setting, value });
let box;

async function search() {
  await box.call('GUI.ActivateWindow', { window: 'subtitlesearch' });
  await status('4 found');
}

before(async () => {
  ffmpeg('-f lavfi -i color=s=64x36:r=1:d=900 -c:v mpeg4', join(videos, 'Film.mkv'));
  const settings = ['subtitles.languages=English,German', 'subtitles.movie=service.subtitles.good'];
  box = await startBoxWith(
    [
      { id: 'service.subtitles.broken', extension, files: { 'main.py': 'raise ValueError("no key")' } },
      { id: 'service.subtitles.good', extension, files: { 'main.py': PROVIDER } },
    ],
    { args: settings.flatMap((setting) => ['--set', setting]) },
  );
});
after(() => box.stop());

test('without a video the dialog says what to do', async () => {
  await box.call('GUI.ActivateWindow', { window: 'subtitlesearch' });
  await status('Play a video first.');
  await box.press('back');
});

test('subtitles are found from the OSD, kept beside the video and shown', async () => {
  await box.call('Player.Open', { item: { file: join(videos, 'Film.mkv') } });
  await box.notification('Player.OnAVStart');
  await box.call('GUI.ActivateWindow', { window: 'osdsubtitlesettings' });
  await pick(box, 'Find subtitles');
  await status('4 found');
  await box.until('Player.Paused');
  assert.deepEqual(await reported(box, 'service.subtitles.good', 'search'), {
    action: 'search',
    languages: 'English,German',
    preferredlanguage: 'Unknown',
  });
  assert.equal(await box.label('Container(120).ListItem.Label2'), 'good');
  await box.press('select');
  await box.until('!Window.IsActive(subtitlesearch) + Player.Playing + VideoPlayer.SubtitlesEnabled');
  assert.match(readFileSync(join(videos, 'Film.de.srt'), 'utf8'), /good/);
  await box.press('back');
});

test('another subtitle replaces none, and stays a subtitle whatever its name', async () => {
  await search();
  await box.press('down', 'select');
  await box.until('!Window.IsActive(subtitlesearch)');
  assert.deepEqual(readdirSync(videos), ['Film.de.2.srt', 'Film.de.srt', 'Film.mkv']);
});

test('the extra folder can take them instead', async () => {
  await set('subtitles.custompath', extra);
  await set('subtitles.storagemode', 1);
  await search();
  await box.press('select');
  await box.until('!Window.IsActive(subtitlesearch)');
  assert.deepEqual(readdirSync(extra), ['Film.de.srt']);
});

test('each failure is told, and Back leaves a provider that hangs', async () => {
  await search();
  await box.press('down', 'down', 'select');
  await status(/\/etc\/passwd/);
  await box.press('down', 'select');
  await status(/did not deliver/);
  await box.press('left', 'up', 'select');
  await status(/no key/);
  await box.press('down', 'select');
  await status('4 found');
  await box.press('left');
  await walkTo(box, 'down', 'Search by name');
  await box.press('select');
  await box.until('Window.IsActive(virtualkeyboard)');
  await box.call('Input.SendText', { text: 'hang' });
  assert.equal((await reported(box, 'service.subtitles.good', 'manualsearch')).searchstring, 'hang');
  await box.press('back');
  await box.until('!Window.IsActive(subtitlesearch) + Player.Playing');
  assert.deepEqual(readdirSync(extra), ['Film.de.srt']);
});

test('the first result can be taken unasked, for a video without subtitles', async () => {
  await set('subtitles.downloadfirst', true);
  copyFileSync(join(videos, 'Film.mkv'), join(videos, 'Other.mkv'));
  await box.call('Player.Open', { item: { file: join(videos, 'Other.mkv') } });
  await box.notification('Player.OnAVStart');
  await box.call('GUI.ActivateWindow', { window: 'subtitlesearch' });
  await box.until('!Window.IsActive(subtitlesearch) + VideoPlayer.HasSubtitles');
  assert.ok(readdirSync(extra).includes('Other.de.srt'));
});

test('the dialog closes when the video ends', async () => {
  await search();
  await box.call('Player.Stop', { playerid: 1 });
  await box.until('!Window.IsActive(subtitlesearch)');
});
