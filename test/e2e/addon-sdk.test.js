// TypeScript add-ons in the real sandbox.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { after, before, test } from 'node:test';
import { PLUGIN, reported, SCRIPT, SERVICE, startBoxWith } from '../support/addons.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { pick, walkTo } from '../support/gui.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const PRELUDE = `import * as sdk from 'hearth-tv/sdk';
const { addon, box, definePlugin, dialogs, files, localize, openStore, player, settings, wait } = sdk;
const report = (name: string, value: unknown = true) => openStore<unknown>(name, 0).update(() => value);
const failure = (work: Promise<unknown>) => work.then(() => 'none', String);`;

const PLUGIN_CODE = `
const plugin = definePlugin({
  root: {}, many: { count: 'number' }, echo: { text: 'string', flag: 'boolean?', tags: 'string[]' },
  options: {}, misspelt: {}, endless: {}, play: {}, mark: {},
});
await plugin.run({
  root: () => [
    {
      label: 'Label', label2: 'Label 2', thumb: ORIGIN + '/thumb.png', icon: 'DefaultVideo.png',
      fanart: ORIGIN + '/fanart.jpg', art: { clearart: ORIGIN + '/clearart.png' },
      streamInfo: { video: { codec: 'h264', duration: 1200 }, audio: { codec: 'ac3', language: 'en' } },
      info: { video: { genre: 'Comedy', year: 2005 } },
      contextMenu: [['Menu Item', 'RunPlugin(' + plugin.url('mark') + ')']],
      url: plugin.url('play'), isPlayable: true, mime: 'video/mp4', properties: { Mood: 'light' },
      cast: [{ name: 'Lead', role: 'Hero' }], onlineDbIds: { imdb: 'tt01' }, contentLookup: false, offscreen: true,
      ratings: [{ type: 'tvdb', rating: 5 }, { type: 'imdb', rating: 7.5, votes: 12, default: true }],
    },
    { label: 'Ignored', listItem: { label: 'Made elsewhere' }, url: plugin.url('echo', { text: 'a&b, (ü)', tags: ['x', 'y'] }) },
  ],
  *many({ count }) { for (let n = 0; n < count; n++) yield { label: 'Item ' + n, url: ORIGIN + '/' + n, isFolder: false }; },
  async *echo(params) { yield { label: JSON.stringify(params), url: plugin.url('root') }; },
  options: () => ({
    items: ['Zebra', 'The Ant', 'Bee'].map((label) => ({ label, url: ORIGIN, isFolder: false, info: { video: { year: 1999 } } })),
    content: 'movies', category: 'Animals', sortMethods: [{ method: 'labelIgnoreThe', label2Mask: 'of %Y' }, 'year'], viewMode: 51,
  }),
  misspelt: () => [{ url: 'x', is_playable: true }],
  async *endless() {
    try { await report('begun'); while (await wait(10)) yield { url: 'x' }; } finally { await report('cancelled'); }
  },
  play: () => ({ play: { url: ORIGIN + '/clip.mp4', headers: { 'X-Token': 'a b&c' }, subtitles: [ORIGIN + '/clip.en.srt'] } }),
  async mark() { await report('marked'); },
});`;

const SCRIPT_CODE = `
const jobs: Record<string, () => Promise<unknown>> = {
  async facts() {
    await settings.set({ count: 7 });
    await box.builtin('SetProperty', 'odd', 'a, "b" (c)', 'home');
    return [
      addon.id, addon.args, (await addon.info()).version, await localize(30000, 3),
      await settings.number('count'), await settings.boolean('loud'),
      await box.call('JSONRPC.Ping'), await box.label('Window(home).Property(odd)'), await box.condition('!Player.HasMedia'),
    ];
  },
  mistakes: () => Promise.all([
    settings.string('absent'), settings.number('loud'), settings.set({ loud: 'very' }), localize(1),
    box.call('No.Such'), player.play('/etc/hostname'), files.write(MEDIA + '/new.txt', ''),
  ].map(failure)),
  async files() {
    const folder = 'special://profile/addon_data/' + addon.id + '/notes';
    await files.makeFolder(folder + '/inner');
    await files.write(folder + '/a.txt', 'é');
    const seen = [await files.list(folder), (await files.stat(folder + '/a.txt'))?.size, await files.readText(MEDIA + '/latin.txt')];
    await files.remove(folder + '/a.txt');
    await files.remove(folder + '/inner');
    return [...seen, await files.list(folder), (await files.stat(folder + '/a.txt')) ?? 'gone'];
  },
  share: async () => [await files.readText(SHARE + 'clip.en.srt'), (await files.stat(SHARE + 'absent.txt')) ?? 'none'],
  dialogs: async () => [
    await dialogs.confirm('Sure', 'Go on?', { yes: 'Onward' }),
    await dialogs.input('Name', { value: 'old' }),
    await dialogs.select('Pick', ['First', 'Second']),
    (await dialogs.selectMany('Pick', [{ label: 'Third' }])) ?? 'backed out',
    await dialogs.progress('Busy', async ({ signal, update }) => {
      update(50, 'Half way');
      await new Promise((resolve) => signal.addEventListener('abort', resolve));
      return 'cancelled';
    }),
  ],
  play: () => player.play({ url: ORIGIN + '/clip.mp4', info: { video: { title: 'From a script' } } }).then(() => true),
};
await report(addon.args[0], await jobs[addon.args[0]]());`;

const SERVICE_CODE = `
const heard: string[] = [];
for (const event of ['start', 'pause', 'stop']) player.on(event, () => heard.push(event));
player.on('stop', () => { throw new Error('A listener broke'); });
box.onNotification(({ method, sender, data }) => method === 'Other.ask' && report('heard', [sender, data, heard.splice(0)]));
settings.onChange(async () => report('changed', await settings.number('count')));
await settings.set({ count: await settings.number('count') + 1 });
await wait();
await report('stopped');`;

const RESOURCES = {
  'resources/settings.xml':
    '<settings><setting id="count" type="number" default="1"/><setting id="loud" type="bool" default="true"/></settings>',
  'resources/language/resource.language.en_gb/strings.po': 'msgctxt "#30000"\nmsgid "Part %02d"\nmsgstr ""\n',
};

const media = scratchFolder({
  'latin.txt': Buffer.from('café', 'latin1'),
  'clip.en.srt': '1\n00:00:00,000 --> 00:00:09,000\nHello\n',
});
const headers = {};
const server = createServer((request, response) => {
  headers[request.url] = request.headers;
  const name = basename(request.url);
  const body = name.startsWith('clip') && readFileSync(join(media, name));
  if (body) response.writeHead(200, { 'content-length': body.length }).end(body);
  else response.writeHead(name === 'share' ? 200 : 404, { 'content-type': 'text/html' }).end();
});
let box;

before(async () => {
  ffmpeg('-f lavfi -i color=s=64x36:d=60:r=2 -movflags faststart', join(media, 'clip.mp4'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const constants = `const ORIGIN = '${origin}', SHARE = '${origin}/share/', MEDIA = '${media}';`;
  const addon = (id, extension, code) => ({
    id,
    extension: extension.replace('main.py', 'main.ts'),
    files: { 'main.ts': PRELUDE + constants + code, ...RESOURCES },
  });
  const context = `<extension point="kodi.context.item"><menu id="kodi.core.main">
    <item library="main.py"><label>Inspect</label><visible>true</visible></item></menu></extension>`;
  const addons = [
    addon('plugin.test', PLUGIN, PLUGIN_CODE),
    addon('script.test', SCRIPT, SCRIPT_CODE),
    addon('service.test', SERVICE, SERVICE_CODE),
    addon(
      'context.test',
      context,
      "await report('item', [addon.item.label, addon.item.label2, addon.item.url]);",
    ),
  ];
  box = await startBoxWith(addons, {
    args: ['--source', `videos=${media}`, '--source', `music=${origin}/share/`, '--no-scan'],
  });
});

after(async () => {
  await box?.stop();
  server.close().closeAllConnections();
});

const ROOT = 'plugin://plugin.test/';
const list = async (directory, properties) =>
  (await box.call('Files.GetDirectory', { directory, media: 'video', properties })).files;
const open = (url) => box.call('GUI.ActivateWindow', { window: 'videos', parameters: [url] });
const told = async (id, name) => (await reported(box, id, name)).value;
const start = (job) => box.call('Addons.ExecuteAddon', { addonid: 'script.test', params: [job, 'more'] });
const resultOf = (job) => start(job).then(() => told('script.test', job));

async function stop() {
  await box.call('Player.Stop', { playerid: 1 });
  await box.notification('Player.OnStop');
}

test('an item keeps each of its fields', async () => {
  const [item, other] = await list(ROOT, [
    'art',
    'genre',
    'year',
    'cast',
    'rating',
    'votes',
    'imdbnumber',
    'streamdetails',
    'mimetype',
  ]);
  const { filetype, genre, year, rating, votes, imdbnumber, mimetype, cast, streamdetails } = item;
  assert.deepEqual(
    [filetype, genre, year, rating, votes, imdbnumber, mimetype, cast[0].role],
    ['file', ['Comedy'], 2005, 7.5, '12', 'tt01', 'video/mp4', 'Hero'],
  );
  assert.deepEqual([streamdetails.video[0].duration, streamdetails.audio[0].codec], [1200, 'ac3']);
  assert.deepEqual(Object.keys(item.art).sort(), ['clearart', 'fanart', 'icon', 'thumb']);
  assert.deepEqual([other.label, other.filetype], ['Made elsewhere', 'directory']);
  assert.deepEqual(JSON.parse((await list(other.file))[0].label), { text: 'a&b, (ü)', tags: ['x', 'y'] });
});

test('a generator fills a folder, in order', async () => {
  const items = await list(`${ROOT}?action=many&count=250`);
  assert.deepEqual([items.length, items[249].label], [250, 'Item 249']);
});

test('a bad address or item says what is wrong', async () => {
  const problems = {
    'action=constructor': 'There is no action "constructor"',
    'action=many': 'lacks the parameter "count"',
    'action=many&count=few': '"count" must be a number, and is "few"',
    'action=misspelt': 'no field "is_playable": it is spelt "isPlayable"',
  };
  for (const [query, problem] of Object.entries(problems)) {
    await assert.rejects(list(`${ROOT}?${query}`));
    await waitFor(problem, () => box.output.includes(JSON.stringify(problem).slice(1, -1)));
  }
});

test('the options of a listing reach the screen', async () => {
  await open(`${ROOT}?action=options`);
  await box.untilLabel('Container.Content', 'movies');
  await box.untilLabel('Container.PluginCategory', 'Animals');
  await box.until('Control.IsVisible(51)');
  await box.untilLabel('ListItemAbsolute(0).Label', 'The Ant');
  await box.untilLabel('ListItem.Label2', 'of 1999');
});

test('Back stops a generator', async () => {
  await open(`${ROOT}?action=endless`);
  await told('plugin.test', 'begun');
  await box.press('back');
  await told('plugin.test', 'cancelled');
});

test('a context menu runs an action, and a context item is given the item', async () => {
  await open(ROOT);
  await box.until('Integer.IsEqual(Container.NumItems,2) + !Container.IsUpdating + !System.HasModalDialog');
  await walkTo(box, 'down', /^\[?Label/);
  assert.equal(await box.label('ListItem.Property(mood)'), 'light');
  for (const entry of [/Menu Item/, /Inspect/]) {
    await box.until('!System.HasModalDialog');
    await box.call('Input.ContextMenu');
    await box.until('Window.IsActive(contextmenu)');
    await pick(box, entry);
  }
  await told('plugin.test', 'marked');
  assert.deepEqual(await told('context.test', 'item'), ['Label', 'Label 2', `${ROOT}?action=play`]);
});

test('a resolved URL plays with its headers and subtitles, and a service hears of it', async () => {
  assert.equal(await told('service.test', 'changed'), 2);
  await box.call('Player.Open', { item: { file: `${ROOT}?action=play` } });
  await box.notification('Player.OnAVStart');
  assert.equal(headers['/clip.mp4']['x-token'], 'a b&c');
  const subtitles = () => box.call('Player.GetProperties', { playerid: 1, properties: ['subtitles'] });
  await waitFor('the subtitles', async () => (await subtitles()).subtitles.length === 1);
  await box.call('Player.PlayPause', { playerid: 1 });
  await box.notification('Player.OnPause');
  await stop();
  await waitFor('the error of a listener', () => box.output.includes('A listener broke'));
  await box.call('JSONRPC.NotifyAll', { sender: 'test', message: 'ask', data: { n: 1 } });
  assert.deepEqual(await told('service.test', 'heard'), ['test', { n: 1 }, ['start', 'pause', 'stop']]);
});

test('a service that is switched off may finish its work', async () => {
  await box.call('Addons.SetAddonEnabled', { addonid: 'service.test', enabled: false });
  await told('service.test', 'stopped');
});

test('a script reads its settings and strings, and asks the box', async () => {
  const facts = ['script.test', ['facts', 'more'], '1.0.0', 'Part 03', 7, true, 'pong', 'a, "b" (c)', true];
  assert.deepEqual(await resultOf('facts'), facts);
});

test('a call that cannot work rejects, and says why', async () => {
  const expected = [
    /no setting "absent"/,
    /does not hold a number/,
    /cannot take/,
    /no text with the id 1/,
    /^RpcError: No\.Such: Method not found/,
    /^PermissionError/,
    /EROFS/,
  ];
  (await resultOf('mistakes')).forEach((problem, index) => assert.match(problem, expected[index]));
});

test('files are read and written', async () => {
  const entries = [
    { name: 'a.txt', isFolder: false },
    { name: 'inner', isFolder: true },
  ];
  assert.deepEqual(await resultOf('files'), [entries, 2, 'café', [], 'gone']);
});

test('a file on a server is read through the host', async () => {
  assert.deepEqual(await resultOf('share'), [readFileSync(join(media, 'clip.en.srt'), 'utf8'), 'none']);
});

test('dialogs give their answers', async () => {
  await start('dialogs');
  await box.untilLabel('Control.GetLabel(9)', 'Go on?');
  await walkTo(box, 'right', /Onward/);
  await box.press('select');
  assert.equal((await box.notification('Input.OnInputRequested')).value, 'old');
  await box.call('Input.SendText', { text: 'new' });
  await box.untilLabel('System.CurrentControl', /First/);
  await pick(box, /Second/);
  await box.untilLabel('System.CurrentControl', /Third/);
  await box.press('back');
  await box.untilLabel('Control.GetLabel(9)', 'Half way');
  await box.press('back');
  assert.deepEqual(await told('script.test', 'dialogs'), [true, 'new', 1, 'backed out', 'cancelled']);
});

test('a script starts the player', async () => {
  await resultOf('play');
  await box.notification('Player.OnAVStart');
  await box.untilLabel('Player.Title', 'From a script');
  await stop();
});
