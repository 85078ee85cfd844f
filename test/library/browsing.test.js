import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { test } from 'node:test';
import sharp from 'sharp';
import { describeItem } from '#library/rpc/item-fields.js';
import { ffmpeg } from '../support/ffmpeg.js';
import { scratchFolder } from '../support/scratch.js';
import { empty, labels, opened } from './opened.js';

const { library } = opened();
const mixed = scratchFolder(
  empty(
    'E 10.MKV',
    'e 2.avi',
    'Élan.mp4',
    'The Bay.mkv',
    '_x.mkv',
    '.h.mkv',
    'zoo/a',
    's.Mp3',
    'p.JPG',
    'n.nfo',
  ),
);

test('each kind of media shows its files, folders first and in natural order', async () => {
  const shown = {
    video: ['zoo', '_x.mkv', 'The Bay.mkv', 'e 2.avi', 'E 10.MKV', 'Élan.mp4'],
    music: ['zoo', 's.Mp3'],
    pictures: ['zoo', 'p.JPG'],
  };
  for (const [media, wanted] of Object.entries(shown))
    assert.deepEqual(labels(await library.list(mixed, media)), wanted);
  assert.equal((await library.list(mixed, 'files')).length, 9);
  await assert.rejects(library.list(`${mixed}/absent`, 'video'), /absent does not exist/);
});

test('the file list settings apply', async () => {
  const settings = {
    'filelists.showextensions': 'false',
    'filelists.showhidden': 'true',
    'filelists.ignorethewhensorting': 'false',
  };
  const items = await opened({ settings }).library.list(mixed, 'video');
  assert.deepEqual(labels(items), ['zoo', '.h', '_x', 'e 2', 'E 10', 'Élan', 'The Bay']);
});

test('art is found by its name, in any letter case', async () => {
  const root = scratchFolder(
    empty(
      ...[
        'a.mkv',
        'A-Poster.JPG',
        'a-thumb.png',
        'a-fanart.jpg',
        'b.mkv',
        'b.tbn',
        'c.mkv',
        'folder.jpg',
        'FANART.png',
      ],
      ...['film/x.mkv', 'film/poster.jpg', 'own/y.mkv', 'own/y-poster.jpg', 'album/Cover.png', 'album/1.mp3'],
    ),
  );
  const cases = {
    '': { thumb: 'folder.jpg', fanart: 'FANART.png' },
    'a.mkv': { thumb: 'a-thumb.png', poster: 'A-Poster.JPG', fanart: 'a-fanart.jpg' },
    'b.mkv': { thumb: 'b.tbn', fanart: 'FANART.png' },
    'c.mkv': { fanart: 'FANART.png' },
    'folder.jpg': { thumb: 'folder.jpg' },
    'film/': { thumb: 'film/poster.jpg', poster: 'film/poster.jpg' },
    'film/x.mkv': { thumb: 'film/poster.jpg', poster: 'film/poster.jpg' },
    'own/': { thumb: 'own/y-poster.jpg', poster: 'own/y-poster.jpg' },
    'album/': { thumb: 'album/Cover.png' },
    'album/1.mp3': { thumb: 'album/Cover.png' },
  };
  for (const [path, names] of Object.entries(cases)) {
    const wanted = Object.fromEntries(Object.entries(names).map(([type, name]) => [type, `${root}/${name}`]));
    assert.deepEqual((await library.item(`${root}/${path}`)).art, wanted, path);
  }
  for (const item of await library.list(root, 'files')) assert.deepEqual(item, await library.item(item.path));
});

test('songs carry their tags and their own covers, and a broken one is still listed', async () => {
  const root = scratchFolder({ 'broken.mp3': 'no music', 'folder.jpg': '' });
  const cover = `${scratchFolder()}/cover.png`;
  await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } }).toFile(cover);
  const tags = ['title=Ünï', 'artist=A / B', 'album=Al', 'track=4/9', 'date=2001', 'composer=C'].flatMap(
    (tag) => ['-metadata', tag],
  );
  const tone = ['-f', 'lavfi', '-i', 'sine=d=2'];
  const covered = ['-i', cover, '-map', '0', '-map', '1', '-c:v', 'copy', '-disposition:v', 'attached_pic'];
  for (const name of ['s.mp3', 's.flac', 's.m4a']) ffmpeg([...tone, ...covered, ...tags], `${root}/${name}`);
  ffmpeg([...tone, ...tags], `${root}/t.ogg`);

  const [broken, ...songs] = await library.list(root, 'music', { tags: true });
  assert.deepEqual([broken.label, broken.art.thumb], ['broken.mp3', `${root}/folder.jpg`]);
  assert.equal(songs.length, 4);
  for (const song of songs) {
    const described = describeItem(song, [
      'artist',
      'album',
      'track',
      'year',
      'duration',
      'displaycomposer',
      'plot',
    ]);
    const wanted = {
      artist: ['A', 'B'],
      album: 'Al',
      track: 4,
      year: 2001,
      duration: 2,
      displaycomposer: 'C',
    };
    assert.deepEqual(described, { label: 'Ünï', type: 'song', ...wanted }, song.path);
    if (song.label.startsWith('s.'))
      assert.deepEqual(await library.readImage(song.art.thumb), readFileSync(cover));
  }
  assert.deepEqual(describeItem(songs[0], ['title', 'artist'], 'queued'), {
    label: 's.flac',
    title: '',
    type: 'unknown',
  });
});

test('a folder of 10,000 files is listed whole', async () => {
  const names = Array.from({ length: 5000 }, (_, index) => [`e${index}.mkv`, `e${index}.jpg`]).flat();
  const root = scratchFolder(empty(...names));
  const items = await library.list(root, 'video');
  assert.deepEqual(
    [items.length, items[4999].label, items[4999].art.thumb],
    [5000, 'e4999.mkv', `${root}/e4999.jpg`],
  );
});

test('images come over HTTP with their headers, within a size limit', async (t) => {
  const server = createServer(({ url, headers }, response) => {
    if (url === '/absent') response.statusCode = 404;
    response.end(url === '/huge' ? Buffer.alloc(17 << 20) : `${headers['x-key']} ${headers.authorization}`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  const base = `http://me:secret@127.0.0.1:${server.address().port}`;
  assert.equal(
    String(await library.readImage(`${base}/a.jpg|X-Key=a%20b`)),
    `a b Basic ${btoa('me:secret')}`,
  );
  await assert.rejects(library.readImage(`${base}/huge`), /larger than 16.0MB/);
  await assert.rejects(library.readImage(`${base}/absent`), /^Error: http:\/\/127.*status 404$/);
});
