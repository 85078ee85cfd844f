// The bundled podcast add-on, in the real box, against a server on loopback.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { ATOM, episode, M3U, OPML, PLS, rss, RSS } from '../addons/bundled/samples.js';
import { startBox } from '../support/box.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { pick, walkTo } from '../support/gui.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const ID = 'plugin.audio.hearth';
const ROOT = `plugin://${ID}/`;
const ADD = 'Add a podcast or radio station';
const LOGIN = `Basic ${btoa('me:p@ss')}`;

const pages = {
  '/rss.xml': RSS,
  '/atom.xml': ATOM,
  '/stations.m3u': M3U,
  '/stations.pls': PLS,
  '/private.xml': rss('Members', episode('Bonus', '', 'tone.mp3?private')),
  '/home': '<html><head><link rel="alternate" type="application/rss+xml" href="rss.xml"></head></html>',
  '/blog': '<html><body>Hello</body></html>',
  '/huge': 'x'.repeat(21 * 1024 * 1024),
};
const requests = [];
let box, origin, down;

const SPECIAL = {
  '/silent': () => undefined,
  '/live': (response) =>
    response
      .writeHead(200, { 'content-type': 'audio/mpeg', 'icy-name': 'Live FM' })
      .write(pages['/tone.mp3']),
  '/icy': ({ socket }) => socket.write('ICY 200 OK\r\nicy-name:Old FM\r\n\r\n'),
};

const server = createServer(({ url, headers }, response) => {
  const page = pages[url.replace(/\?.*/, '')];
  const etag = `"${page?.length}"`;
  const refused = url.includes('private') && headers.authorization !== LOGIN;
  const status =
    (down && 503) || (refused && 401) || (!page && 404) || (headers['if-none-match'] === etag ? 304 : 200);
  requests.push({ url, headers, status });
  if (SPECIAL[url]) return SPECIAL[url](response);
  const body = typeof page === 'string' ? page.replaceAll('ORIGIN', origin) : page;
  response
    .writeHead(status, { etag, 'www-authenticate': 'Basic realm="Members"' })
    .end(status === 200 ? body : undefined);
});

before(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
  const media = scratchFolder({ 'exported.opml': OPML.replaceAll('ORIGIN', origin) });
  const make = (recipe, name) =>
    (pages[`/${name}`] = readFileSync(ffmpeg(`-f lavfi -i ${recipe}`, join(media, name))));
  make('sine=d=60 -b:a 32k', 'tone.mp3');
  make('color=s=64x36:d=60:r=2 -movflags faststart', 'clip.mp4');
  make('color=teal:s=64x64 -frames:v 1', 'cover.png');
  const settings =
    '<settings version="2"><setting id="refresh">0</setting><setting id="timeout">5</setting></settings>';
  const home = scratchFolder({ [`userdata/addon_data/${ID}/settings.xml`]: settings });
  box = await startBox({ home, args: ['--source', `music=${media}`, '--no-scan'] });
});

after(async () => {
  await box?.stop();
  server.close().closeAllConnections();
});

const PROPERTIES = ['duration', 'comment', 'plot', 'album', 'thumbnail'];
const list = async (directory) =>
  (await box.call('Files.GetDirectory', { directory, properties: PROPERTIES })).files ?? [];
const labelsOf = (items) => items.map(({ label }) => label);
const action = (name, url) => `${ROOT}?${new URLSearchParams({ action: name, url })}`;
const subscribe = async (path) => list(action('subscribe', origin + path));
const named = async (directory, wanted) => (await list(directory)).find(({ label }) => label === wanted).file;
const lastRequest = (start) => requests.findLast(({ url }) => url.startsWith(start));

async function type(text) {
  const { value } = await box.notification('Input.OnInputRequested');
  await box.call('Input.SendText', { text });
  return value;
}

async function choose(item, entry) {
  await box.until('!Container.IsUpdating + !System.HasModalDialog');
  await walkTo(box, 'down', item);
  await box.call('Input.ContextMenu');
  await box.until('Window.IsActive(contextmenu)');
  await pick(box, entry);
}

async function play(file, title) {
  await box.call('Player.Open', { item: { file } });
  const { player } = await box.notification('Player.OnAVStart');
  await box.untilLabel('Player.Title', title);
  await box.call('Player.Stop', { playerid: player.playerid });
  await box.notification('Player.OnStop');
  return player.playerid;
}

test('with nothing added it says what to do, and a mistyped address comes back to be mended', async () => {
  await box.call('Addons.ExecuteAddon', { addonid: ID });
  await box.until(`String.IsEqual(Container.FolderPath,${ROOT}) + !Container.IsUpdating`);
  await pick(box, new RegExp(ADD));
  await type(`${origin}/blog`);
  await box.untilLabel('Control.GetLabel(9)', /a web page which names no feed/);
  await box.press('select');
  assert.equal(await type(`${origin}/home`), `${origin}/blog`);
  await box.untilLabel('Container.NumItems', '4');
  assert.deepEqual(labelsOf(await list(ROOT)), [
    'Latest episodes',
    'Quayside Café',
    ADD,
    'Import from a file',
  ]);
});

test('episodes have their details, and play as audio or video', async () => {
  const [video, audio] = await list(await named(ROOT, 'Quayside Café'));
  assert.deepEqual([audio.label, audio.duration, audio.album], ['Low tide', 3723, 'Quayside Café']);
  assert.match(audio.comment, /^Crème brûlée & tea\./);
  assert.match(decodeURIComponent(audio.thumbnail), /\/cover\.png/);
  assert.deepEqual([await play(audio.file, 'Low tide'), await play(video.file, 'The ferry, filmed')], [0, 1]);
});

test('a feed is asked for only if it changed, and opens from its copy while the server is down', async () => {
  const podcast = await named(ROOT, 'Quayside Café');
  await list(podcast);
  assert.equal(lastRequest('/rss.xml').status, 304);
  pages['/rss.xml'] = RSS.replace('<item>', `${episode('High tide', '1 May 2024')}<item>`);
  assert.equal((await list(podcast))[0].label, 'High tide');
  down = true;
  const kept = await list(podcast).finally(() => (down = false));
  assert.deepEqual([kept.length, lastRequest('/rss.xml').status], [3, 503]);
});

test('an OPML file from a source adds its feeds, and the latest episodes come from all', async () => {
  await box.call('Addons.ExecuteAddon', { addonid: ID });
  await box.untilLabel('Container.NumItems', '4');
  await pick(box, /Import from a file/);
  await box.until('Window.IsActive(filebrowser)');
  await box.press('select');
  await box.untilLabel('Control.GetLabel(412)', /scratch/);
  await pick(box, /exported\.opml/);
  await waitFor('the feed to give its title', async () =>
    labelsOf(await list(ROOT)).includes('Night Trains'),
  );
  assert.deepEqual(labelsOf(await list(ROOT)).slice(1, 4), ['Gone away', 'Night Trains', 'Quayside Café']);
  const latest = labelsOf(await list(`${ROOT}?action=latest`));
  assert.deepEqual(latest, ['High tide', 'The ferry, filmed', 'Sleeper to Zürich & back', 'Low tide']);
});

test('the context menu renames and removes', async () => {
  await choose(/Gone away/, /Rename/);
  assert.equal(await type('Gone, "for good" (100%)'), 'Gone away');
  await box.untilLabel('ListItem.Label', 'Gone, "for good" (100%)');
  await choose(/for good/, /^Remove/);
  await box.untilLabel('Control.GetLabel(9)', /^Remove Gone, "for good" \(100%\) from/);
  await walkTo(box, 'right', /Yes/);
  await box.press('select');
  await box.untilLabel('Container.NumItems', '5');
});

test('an episode shows its date, and its notes', async () => {
  await box.call('GUI.ActivateWindow', { window: 'music', parameters: [`${ROOT}?action=latest`] });
  await box.untilLabel('Container.NumItems', '4');
  await choose(/Low tide/, /Episode notes/);
  await box.untilLabel('Control.GetLabel(5)', /^2024-01-01 · Crème brûlée & tea\.\s+• One/);
  await box.press('back');
});

test('a list of stations has groups, and each plays with its headers', async () => {
  const [{ file }] = await subscribe('/stations.m3u');
  const top = await list(file);
  assert.deepEqual(labelsOf(top), ['News', 'Talk', 'Music', 'Through its own list']);
  await play((await list(top[1].file))[0].file, 'Phare, the news');
  assert.equal(lastRequest('/tone.mp3?news').headers['user-agent'], 'Wireless/1.0');
  await play(top[3].file, 'Through its own list');
  assert.ok(lastRequest('/tone.mp3?first=1'));
});

test('automation adds and removes single streams', async () => {
  assert.deepEqual(labelsOf([...(await subscribe('/live')), ...(await subscribe('/icy'))]), [
    'Live FM',
    'Old FM',
  ]);
  assert.deepEqual(await subscribe('/live'), []);
  await list(action('unsubscribe', `${origin}/icy`));
  const stations = await list(`${ROOT}?action=radio`);
  assert.deepEqual(labelsOf(stations).slice(0, -2), ['Coast stations', 'Live FM']);
  await play(stations[1].file, 'Live FM');
});

test('the login of a private feed is sent for its episodes, and stays out of listings', async () => {
  const [{ file }] = await list(action('subscribe', `${origin.replace('//', '//me:p%40ss@')}/private.xml`));
  const episodes = await list(file);
  assert.doesNotMatch(JSON.stringify([file, episodes]), /p(%25|%40|@)/);
  await play(episodes[0].file, 'Bonus');
  assert.equal(lastRequest('/tone.mp3?private').headers.authorization, LOGIN);
});

test('what cannot be added says why, and adds nothing', async () => {
  const before = await list(ROOT);
  const reasons = {
    '/absent': /has nothing at that address/,
    '/private.xml': /wants a login/,
    '/cover.png': /not a feed, an OPML file/,
    '/huge': /is larger than 20\.0MB/,
    '/silent': /did not answer within 5 seconds/,
  };
  for (const [path, reason] of Object.entries(reasons)) {
    await assert.rejects(subscribe(path));
    await waitFor(String(reason), () => reason.test(box.output));
  }
  assert.deepEqual(await list(ROOT), before);
});
