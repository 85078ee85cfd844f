import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { reported, startBoxWith } from '../../support/addons.js';
import { ffmpeg } from '../../support/ffmpeg.js';
import { scratchFolder } from '../../support/scratch.js';
import { waitFor } from '../../support/wait.js';
import { ID, logged, ran, runsOf, shop, URL } from './shop.js';

const CODE = `
W = open(os.path.join(os.path.dirname(__file__), 'web')).read()

def give(path, label='', **properties):
    item = ListItem(label, path=path)
    item.setProperties(properties)
    xbmcplugin.setResolvedUrl(H, True, item)

def root():
    add('Listed', 'film', playable=True, video={'title': 'Harbour', 'plot': 'Boats', 'year': 1999})
    end()

def film():
    item = ListItem(path=W + 'film.mp4|X-Token=a%20b&User-Agent=Shop')
    item.setInfo('video', {'genre': 'Drama'})
    item.setSubtitles([W + 'words.de.srt', '/etc/hostname'])
    xbmcplugin.setResolvedUrl(H, True, item)

def album():
    for number in (1, 2): add('Track', 'song?n=%d' % number, playable=True, music={'title': 'Track %d' % number})
    end()

def song(): give(W + 'song.mp3')
def relay(): give(URL + 'offset', 'Relayed')
def loop(): give(URL + 'loop')
def offset(): give(W + 'film.mp4', StartOffset='20')
def resumed(): give(W + 'film.mp4', ResumeTime='30', TotalTime='60')
def share(): give(W + 'film.mp4', StartPercent='75')
def command(): xbmc.executebuiltin('PlayMedia(%sshare)' % URL)
def refuse(): xbmcplugin.setResolvedUrl(H, False, ListItem())
def anywhere(): give(Q['path'])
def drm(): give(W + 'dash.mpd', **{'inputstream.adaptive.' + Q['key']: Q['value']})

def adaptive():
    give(W + Q['name'], **{'inputstream': 'inputstream.adaptive', 'inputstream.adaptive.manifest_params': 'p=1',
                           'inputstream.adaptive.stream_headers': 'X-Stream=s', 'inputstream.adaptive.common_headers': 'X-Token=t'})

def written():
    with open(DATA + Q['name'], 'w') as file: file.write(Q['text'])
    give(DATA + Q['name'])

def hang():
    xbmc.Monitor().waitForAbort()
    report('stopped')

def queue():
    item = ListItem('Own')
    item.setInfo('video', {'title': 'Queued'})
    item.setSubtitles([W + 'words.de.srt'])
    item.setProperty('inputstream.adaptive.stream_headers', 'X-Token=queued')
    playlist = xbmc.PlayList(xbmc.PLAYLIST_VIDEO)
    playlist.clear()
    playlist.add(W + 'film.mp4', item)
    xbmc.Player().play(playlist)
`;

const media = scratchFolder();
const requests = [];
let box, server, web;

function serve({ url, headers }, response) {
  requests.push({ url, headers });
  const path = join(media, url.replace(/\?.*/, '').replace('/live', '/hls.m3u8'));
  if (!existsSync(path)) return response.writeHead(404).end();
  const bytes = readFileSync(path);
  const start = Number(/\d+/.exec(headers.range ?? '') ?? 0);
  const range = {
    'content-range': `bytes ${start}-${bytes.length - 1}/${bytes.length}`,
    'accept-ranges': 'bytes',
  };
  return response
    .writeHead(206, { ...range, 'content-length': bytes.length - start })
    .end(bytes.subarray(start));
}

before(async () => {
  const film = ffmpeg(
    '-f lavfi -i color=red:s=64x36:r=5:d=60 -f lavfi -i sine=d=60:r=8000 -g 25 -movflags +faststart',
    join(media, 'film.mp4'),
  );
  ffmpeg('-f lavfi -i sine=d=60:r=8000 -metadata title=Embedded', join(media, 'song.mp3'));
  ffmpeg(`-i ${film} -c copy -hls_time 10 -hls_playlist_type vod`, join(media, 'hls.m3u8'));
  ffmpeg(`-i ${film} -c copy -seg_duration 10`, join(media, 'dash.mpd'));
  writeFileSync(join(media, 'words.de.srt'), '1\n00:00:00,000 --> 00:01:00,000\nHallo\n');
  server = createServer(serve).listen(0, '127.0.0.1');
  await once(server, 'listening');
  web = `http://127.0.0.1:${server.address().port}/`;
  box = await startBoxWith([shop(CODE, { files: { web } })]);
});
after(async () => {
  await box.stop();
  server.close().closeAllConnections();
});
afterEach(async () => {
  for (const { playerid } of await box.call('Player.GetActivePlayers'))
    await box.call('Player.Stop', { playerid });
  await box.until('!Player.HasMedia');
  box.inbox.length = requests.length = 0;
});

async function play(item, options) {
  await box.call('Player.Open', { item: typeof item === 'string' ? { file: URL + item } : item, options });
  return box.notification('Player.OnAVStart');
}
const open = (route, query) =>
  box.call('Player.Open', { item: { file: `${URL}${route}?${new URLSearchParams(query)}` } });
const properties = (...names) => box.call('Player.GetProperties', { playerid: 1, properties: names });
const playing = async (playerid, ...names) =>
  (await box.call('Player.GetItem', { playerid, properties: names })).item;

test('a resolved item plays with its headers and subtitles, and with what the listing said', async () => {
  await box.call('Files.GetDirectory', { directory: URL });
  assert.deepEqual((await play('film')).item, { title: 'Harbour', year: 1999, type: 'movie' });
  assert.deepEqual(runsOf(box, 'film')[0].slice(2), ['', 'resume:false']);
  assert.deepEqual(await playing(1, 'plot', 'genre', 'file', 'mediapath'), {
    label: 'Harbour',
    type: 'unknown',
    plot: 'Boats',
    genre: ['Drama'],
    file: `${web}film.mp4|X-Token=a%20b&User-Agent=Shop`,
    mediapath: `${URL}film`,
  });
  assert.deepEqual([requests[0].headers['x-token'], requests[0].headers['user-agent']], ['a b', 'Shop']);
  const { subtitles, subtitleenabled } = await properties('subtitles', 'subtitleenabled');
  assert.deepEqual([subtitles.map(({ language }) => language), subtitleenabled], [['ger'], true]);
  assert.equal(await box.label('Player.Filenameandpath'), `${URL}film`);
});

test('what was watched counts for the URL of the plug-in', async () => {
  await play('film');
  await box.call('Player.Seek', { playerid: 1, value: { percentage: 99 } });
  await box.notification('Player.OnStop');
  const { files } = await box.call('Files.GetDirectory', { directory: URL, properties: ['playcount'] });
  assert.equal(files[0].playcount, 1);
});

test('it starts where the plug-in or the resume point says', async () => {
  await box.call('Files.SetFileDetails', {
    file: `${URL}film`,
    media: 'video',
    resume: { position: 10, total: 60 },
  });
  for (const [route, seconds, options] of [
    ['relay', 20],
    ['resumed', 30],
    ['command', 45],
    ['film', 10, { resume: true }],
  ]) {
    await play(route, options);
    const reached = await waitFor('the time', async () => (await properties('time')).time.seconds);
    assert.ok(reached >= seconds - 1, `${route} is at ${reached}`);
  }
  assert.equal(runsOf(box, 'film').at(-1)[3], 'resume:true');
});

test('a video that was begun keeps its title on the home screen after a restart', async () => {
  const other = await startBoxWith([shop(CODE, { files: { web } })]);
  await other.call('Player.Open', { item: { file: `${URL}relay` } });
  await other.notification('Player.OnAVStart');
  await other.call('Player.Stop', { playerid: 1 });
  await other.notification('Player.OnStop');
  await other.call('Files.SetFileDetails', {
    file: `${URL}relay`,
    media: 'video',
    resume: { position: 9, total: 60 },
  });
  await other.stop();
  const again = await startBoxWith([], { home: other.home });
  try {
    await again.untilLabel('Container(9110).ListItem.Label', 'Relayed');
  } finally {
    await again.stop();
  }
});

for (const name of ['hls.m3u8', 'live', 'dash.mpd']) {
  test(`the adaptive stream ${name} plays, with its headers on every request`, async () => {
    await play(`adaptive?name=${name}`);
    assert.equal((await properties('totaltime')).totaltime.minutes, 1);
    assert.equal(requests[0].url, `/${name}?p=1`);
    assert.ok(requests.some(({ url }) => /\.(ts|m4s)/.test(url)));
    for (const { url, headers } of requests)
      assert.deepEqual([headers['x-stream'], headers['x-token']], ['s', 't'], url);
  });
}

test('a protected stream is not fetched, and the message says why', async () => {
  for (const [key, value, message] of [
    ['license_type', 'com.widevine.alpha', /protected by Widevine DRM/],
    ['drm_legacy', 'org.w3.clearkey|a:b', /protected by ClearKey DRM/],
    ['drm', '{"com.microsoft.playready":{}}', /protected by PlayReady DRM/],
    ['license_key', `${web}key||R{SSM}|`, /protected by DRM/],
  ]) {
    await open('drm', { key, value });
    await logged(box, message);
  }
  assert.deepEqual(requests, []);
});

test('a folder is queued, and each song is resolved when its turn comes', async () => {
  await box.call('Playlist.Clear', { playlistid: 0 });
  await box.call('Playlist.Add', { playlistid: 0, item: { directory: `${URL}album` } });
  assert.deepEqual((await play({ playlistid: 0 })).item, { title: 'Track 1', type: 'song' });
  assert.equal(runsOf(box, 'song').length, 1);
  await box.call('Player.GoTo', { playerid: 0, to: 'next' });
  await box.notification('Player.OnAVStart');
  assert.equal((await playing(0, 'title')).title, 'Track 2');
});

test('a song goes to the audio player, and plays on when the next wish fails', async () => {
  assert.equal((await play('song')).player.playerid, 0);
  await open('refuse');
  await logged(box, /nothing to give here/);
  await open('loop');
  await logged(box, /passed it on 5 times/);
  assert.ok(await box.holds('Player.HasAudio'));
});

test('.strm and .m3u files may name a plug-in', async () => {
  for (const name of ['link.strm', 'list.m3u']) {
    writeFileSync(join(media, name), `${URL}offset?${name}\n`);
    await play({ file: join(media, name) });
    assert.equal(runsOf(box, 'offset').at(-1)[2], `?${name}`);
  }
});

test('an item that an add-on queues keeps its tags, subtitles and headers', async () => {
  await play('queue');
  assert.equal((await playing(1, 'title')).title, 'Queued');
  assert.equal(requests[0].headers['x-token'], 'queued');
  assert.equal((await properties('subtitles')).subtitles.length, 1);
  await box.until('!Window.IsActive(busydialog)');
});

test("a plug-in's own playlist or manifest may lead to the web, and not to files outside the sources", async () => {
  const hls = (segment) => `#EXTM3U\n#EXT-X-TARGETDURATION:10\n#EXTINF:10,\n${segment}\n#EXT-X-ENDLIST\n`;
  const failures = () => box.output.split('cannot be played').length;
  for (const [route, query] of [
    ['anywhere', { path: join(media, 'film.mp4') }],
    ['written', { name: 'a.m3u', text: join(media, 'film.mp4') }],
    ['written', { name: 'b.mp4', text: `#EXTM3U\n${join(media, 'film.mp4')}\n` }],
    ['written', { name: 'c.m3u8', text: hls(join(media, 'hls0.ts')) }],
  ]) {
    const before = failures();
    await open(route, query);
    await waitFor(`a failure of ${JSON.stringify(query)}`, () => failures() > before);
  }
  assert.ok(!box.inbox.some(({ method }) => method === 'Player.OnAVStart'));
  await play(`written?${new URLSearchParams({ name: 'd.m3u8', text: hls(`${web}hls0.ts`) })}`);
  await play(`written?${new URLSearchParams({ name: 'e.m3u', text: `${web}film.mp4` })}`);
});

test('Back stops a plug-in that does not answer', async () => {
  await open('hang');
  await ran(box, 'hang');
  await box.until('Window.IsActive(busydialog)');
  await box.press('back');
  assert.ok(await reported(box, ID, 'stopped'));
  await box.until('!Window.IsActive(busydialog)');
});
