import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { logged, open, set, stopAll } from '../player/playing.js';
import { freePorts, startBox } from '../support/box.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const folder = scratchFolder();
const at = (name) => join(folder, name);
const ICY_INTERVAL = 8192;
let box, base;
let requests = [];

function radio(response) {
  const song = readFileSync(at('song.mp3'));
  const title = Buffer.alloc(49);
  title.write("\x03StreamTitle='The Sines - A - B';");
  response.writeHead(200, {
    'icy-metaint': ICY_INTERVAL,
    'icy-name': 'Radio One',
    'content-type': 'audio/mpeg',
  });
  for (let start = 0; start + ICY_INTERVAL <= song.length; start += ICY_INTERVAL) {
    response.write(Buffer.concat([song.subarray(start, start + ICY_INTERVAL), title]));
  }
}

const ROUTES = {
  '/silent.mkv': () => {},
  '/radio': radio,
  '/station': (response) => response.end(`#EXTM3U\n${base}/gone.mp3\n${base}/song.mp3\n`),
  '/stalling.mkv': (response) => response.write(readFileSync(at('film.mkv')).subarray(0, 40_000)),
};

const server = createServer((request, response) => {
  requests.push(request);
  if (ROUTES[request.url]) ROUTES[request.url](response);
  else if (existsSync(at(request.url))) response.end(readFileSync(at(request.url)));
  else response.writeHead(404).end();
});

before(async () => {
  ffmpeg(
    '-f lavfi -i testsrc=s=160x90:r=10:d=30 -f lavfi -i sine=d=30 -c:v libx264 -preset ultrafast -g 10 -c:a aac',
    at('film.mkv'),
  );
  ffmpeg(`-i ${at('film.mkv')} -c copy -hls_playlist_type vod -hls_time 10`, at('hls.m3u8'));
  ffmpeg(`-i ${at('film.mkv')} -c copy -seg_duration 10`, at('dash.mpd'));
  ffmpeg('-f lavfi -i sine=d=60', at('song.mp3'));
  ffmpeg('-f lavfi -i sine=d=1', at('short.mp3'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  base = `http://127.0.0.1:${server.address().port}`;
  box = await startBox();
});
afterEach(async () => {
  await stopAll(box);
  requests = [];
});
after(async () => {
  await box.stop();
  server.closeAllConnections();
  server.close();
});

const requestsFor = (pattern) => requests.filter(({ url }) => pattern.test(url));

for (const [name, parts] of [
  ['film.mkv', /film/],
  ['hls.m3u8', /\.ts$/],
  ['dash.mpd', /chunk/],
]) {
  test(`${name} plays, with its headers on every request`, async () => {
    await open(box, `${base}/${name}|User-Agent=Den+TV&X-Token=a,b%5C&Referer=${encodeURIComponent(base)}`);
    assert.equal(await box.label('VideoPlayer.VideoCodec'), 'h264');
    assert.ok(requestsFor(parts).length > 0);
    for (const { headers } of requests) {
      assert.deepEqual(
        [headers['user-agent'], headers['x-token'], headers.referer],
        ['Den TV', 'a,b\\', base],
      );
    }
  });
}

test('headers do not reach the next file, whether it follows by itself or is asked for', async () => {
  const secret = '|User-Agent=Den&X-Token=1';
  const item = [{ file: `${base}/short.mp3${secret}` }, { file: `${base}/song.mp3` }];
  await box.call('Playlist.Add', { playlistid: 0, item });
  await open(box, { playlistid: 0 });
  await box.notification('Player.OnAVStart');
  await open(box, `${base}/film.mkv${secret}`);
  await open(box, `${base}/hls.m3u8`);
  assert.ok(requestsFor(/song/).length > 0);
  for (const { headers } of requestsFor(/song|hls/)) {
    assert.deepEqual([headers['user-agent'], headers['x-token']], ['Hearth', undefined]);
  }
});

test('a .strm file plays the stream that it names, under its own name', async () => {
  writeFileSync(at('Channel.STRM'), `\ufeff#KODIPROP:a=b\r\n${base}/hls.m3u8|X-Token=2\r\n`);
  await open(box, at('Channel.STRM'));
  assert.equal(await box.label('Player.Filename'), 'Channel.STRM');
  assert.equal(requestsFor(/hls/)[0].headers['x-token'], '2');
});

test('a radio station turns out to be music, and names its songs', async () => {
  await open(box, `${base}/radio`);
  await box.untilLabel('MusicPlayer.Title', 'A - B');
  assert.equal(await box.label('MusicPlayer.Artist'), 'The Sines');
});

test('a list of mirrors behind a plain address plays the first that works', async () => {
  await open(box, `${base}/station`);
  assert.equal(await box.label('MusicPlayer.Codec'), 'mp3');
});

async function failsWith(file, cause) {
  const since = box.output.length;
  box.inbox.length = 0;
  await box.call('Player.Open', { item: { file } });
  assert.equal((await box.notification('Player.OnStop')).end, false);
  await logged(box, cause, since);
}

test('a dead stream is reported with its cause and without its secrets', async () => {
  const [closedPort] = await freePorts(1);
  await failsWith(`${base}/gone.mkv?key=hush`, /The server answered 404/);
  await failsWith(`http://127.0.0.1:${closedPort}/a.mkv`, /refused the connection/);
  assert.doesNotMatch(box.output, /hush/);
  await failsWith(`${base}/film.mkv|X-A=1%0D%0AX-B:%202`, /header X-A holds a control character/);
  assert.deepEqual(requestsFor(/film/), []);
});

test('a file that breaks off is not taken for watched', async () => {
  writeFileSync(at('cut.mkv'), readFileSync(at('film.mkv')).subarray(0, 25_000));
  await failsWith(at('cut.mkv'), /breaks off before its end/);
});

test('a stream that stalls is given up, and the next one plays', async () => {
  await set(box, 'hearth.stalltimeout', 2);
  await failsWith(`${base}/stalling.mkv`, /No data has arrived for 2 seconds/);
  await set(box, 'hearth.stalltimeout', 120);
  await open(box, `${base}/film.mkv`);
});

test('a server that never answers holds up neither Stop nor the shutdown', async () => {
  for (const count of [1, 2]) {
    await box.call('Player.Stop', { playerid: 1 });
    await box.call('Player.Open', { item: { file: `${base}/silent.mkv` } });
    await waitFor('the request', () => requestsFor(/silent/).length >= count);
  }
  assert.equal(await box.stop(), 0);
  box = await startBox();
});
