import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import sharp from 'sharp';
import { reported, startBoxWith } from '../../support/addons.js';
import { ID, logged, runsOf, shop, URL } from './shop.js';

const CODE = `
def root():
    item = ListItem('[B]Full[/B]', 'two')
    item.setInfo('Video', {'Title': 'Pilot', 'genre': 'A / B', 'year': '2001', 'votes': '1,234', 'rating': 7.5,
                           'cast': [('Ann', 'Captain')], 'mediatype': 'episode', 'date': '03.02.2001', 'size': 12})
    tag = item.getVideoInfoTag()
    tag.setEpisode(2)
    tag.setResumePoint(5, 99)
    tag.addAudioStream(xbmc.AudioStreamDetail(2, 'aac', 'en'))
    item.setArt({'thumb': os.path.join(os.path.dirname(__file__), 'art/thumb.png'), 'poster': '/etc/hostname'})
    item.setProperty('IsPlayable', 'true')
    xbmcplugin.addDirectoryItems(H, [(URL + 'film', item)])
    item.setLabel('Changed')
    xbmcplugin.addDirectoryItem(handle=H, url=URL + 'other', listitem=item, isFolder=True)
    add('Song', 'song', playable=True, music={'title': 'Tune', 'artist': 'A / B', 'tracknumber': 3})
    add('Secret', '/etc/passwd')
    add('Device', 'av://v4l2:/dev/video0')
    add('Plain', 'plain', playable=True)
    end()

def argv(): end()
def refuse(): end(succeeded=False)
def silent(): pass
def crash(): raise ValueError('no such channel')
def unended(): add('Only', 'x')

def hang():
    xbmc.Monitor().waitForAbort()
    report('stopped')

def many():
    for number in range(int(Q['n'])): add('Item %d' % number, 'x?%d' % number)
    end()

def flood():
    while True: add('x' * 5000, 'x')

def after():
    end()
    time.sleep(0.2)
    report('after')
`;

let box;
before(async () => {
  const thumb = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
  box = await startBoxWith([shop(CODE, { files: { 'art/thumb.png': thumb } })]);
});
after(() => box.stop());

const list = async (directory, rest) => (await box.call('Files.GetDirectory', { directory, ...rest })).files;
const errorOf = async (directory) => (await box.request('Files.GetDirectory', { directory })).error?.code;

test('sys.argv is as in Kodi', async () => {
  for (const [rest, base, options] of [
    ['argv', 'argv', ''],
    ['argv/a%20b?x=1/', 'argv/a%20b', '?x=1/'],
    ['argv/?a=b c&d=%2F+é', 'argv/', '?a=b c&d=%2F+é'],
    ['argv/1;a=1', 'argv/1', ';a=1'],
    ['argv/2#f?x', 'argv/2', '#f?x'],
    ['argv/3?q|H=1', 'argv/3|H=1', '?q'],
  ]) {
    await list(URL + rest);
    const [[, handle, ...others]] = runsOf(box, base);
    assert.match(handle, /^\d+$/);
    assert.deepEqual(others, [options, 'resume:false']);
  }
});

test('items come in their order as they were when added, without those that the guard refuses', async () => {
  assert.deepEqual(await list(`plugin://${ID}`), [
    { file: `${URL}film`, filetype: 'file', label: '[B]Full[/B]', type: 'episode' },
    { file: `${URL}other`, filetype: 'directory', label: 'Changed', type: 'episode' },
    { file: `${URL}song`, filetype: 'file', label: 'Song', type: 'song' },
    { file: `${URL}plain`, filetype: 'file', label: 'Plain', type: 'unknown' },
  ]);
});

test('an item has the properties of its kind', async () => {
  const properties = 'title genre year votes rating cast episode resume lastmodified size track artist'.split(
    ' ',
  );
  const [film, , song, plain] = await list(URL, { properties });
  assert.deepEqual(
    properties.map((name) => film[name]),
    [
      'Pilot',
      ['A', 'B'],
      2001,
      '1234',
      7.5,
      [{ name: 'Ann', role: 'Captain', order: -1 }],
      2,
      { position: 5, total: 99 },
      '2001-02-03 00:00:00',
      12,
      -1,
      [],
    ],
  );
  assert.deepEqual([song.title, song.artist, song.track, song.episode], ['Tune', ['A', 'B'], 3, undefined]);
  assert.deepEqual([plain.title, plain.genre], ['', undefined]);
});

test('/image/ serves the artwork of listed items, and no other file of the add-on', async () => {
  const [{ art }] = await list(URL, { properties: ['art'] });
  assert.deepEqual(Object.keys(art), ['thumb']);
  const status = async (image) => (await fetch(`${box.url}/image/${encodeURIComponent(image)}`)).status;
  assert.equal(await status(art.thumb), 200);
  assert.equal(await status(art.thumb.replace(/art%2fthumb.png/i, 'main.py')), 401);
});

test('the watch state goes by the URL', async () => {
  await box.call('Files.SetFileDetails', { file: `${URL}plain`, media: 'video', playcount: 3 });
  assert.equal((await list(URL, { properties: ['playcount'] })).at(-1).playcount, 3);
  const { filedetails } = await box.call('Files.GetFileDetails', {
    file: `${URL}plain`,
    properties: ['playcount'],
  });
  assert.deepEqual([filedetails.playcount, runsOf(box, 'plain')], [3, []]);
});

test('long folders are sorted and paged', async () => {
  const sort = { method: 'label', order: 'descending' };
  const { files, limits } = await box.call('Files.GetDirectory', {
    directory: `${URL}many?n=2601`,
    sort,
    limits: { end: 2 },
  });
  assert.deepEqual([files.map(({ label }) => label), limits.total], [['Item 2600', 'Item 2599'], 2601]);
});

test('clients find the plug-ins of each kind', async () => {
  const files = await list('addons://sources/video/');
  assert.deepEqual(files.find(({ label }) => label === 'Shop').file, `plugin://${ID}`);
  assert.ok(!(await list('addons://sources/image/')).some(({ label }) => label === 'Shop'));
});

test('a failure is Invalid params, and its cause is logged', async () => {
  for (const directory of [`${URL}refuse`, `${URL}silent`, `${URL}crash`, 'plugin://absent/', 'plugin://'])
    assert.equal(await errorOf(directory), -32602, directory);
  await logged(box, /no such channel/);
});

test('items without endOfDirectory count, and a plug-in may go on after it', async () => {
  assert.equal((await list(`${URL}unended`)).length, 1);
  await list(`${URL}after`);
  assert.ok(await reported(box, ID, 'after'));
});

test('a plug-in that floods or hangs is stopped', async () => {
  assert.equal(await errorOf(`${URL}flood`), -32602);
  await logged(box, /more than one folder can hold/);
  await box.call('Settings.SetSettingValue', { setting: 'hearth.plugintimeout', value: 3 });
  assert.equal(await errorOf(`${URL}hang`), -32602);
  assert.ok(await reported(box, ID, 'stopped'));
});
