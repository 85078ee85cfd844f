// Files.*, /vfs/ and /image/ through the real server. The expected answers are those of Kodi 20.1.
import assert from 'node:assert/strict';
import { symlinkSync, utimesSync } from 'node:fs';
import { after, test } from 'node:test';
import sharp from 'sharp';
import { libraryRoutes } from '#library/routes.js';
import { scratchFolder } from '../support/scratch.js';
import { serve } from '../system/rpc/served.js';
import { labels, opened } from './opened.js';

const picture = await sharp({ create: { width: 1600, height: 800, channels: 3, background: 'red' } })
  .jpeg()
  .toBuffer();
const outside = scratchFolder({ 'secret.jpg': picture });
const root = scratchFolder({
  'The Arch.mkv': '0123456789',
  'b 10.mkv': '1',
  'B 9.mkv': '12',
  'two.m3u': '#EXTINF:12,Named\nsong.mp3\nb 10.mkv',
  'one.m3u': 'B 9.mkv',
  'sub/a b.jpg': picture,
  'sub/c+d.jpg': picture,
  'sub/page.html': '<script></script>',
  'sub/art.svg': '<svg/>',
  'sub/empty.mp4': '',
});
symlinkSync(outside, `${root}/sub/escape`);
for (const [day, name] of ['b 10.mkv', 'one.m3u', 'The Arch.mkv', 'B 9.mkv', 'two.m3u', 'sub'].entries()) {
  const date = new Date(2020, 0, day + 1);
  utimesSync(`${root}/${name}`, date, date);
}
const { core, library, files } = opened();
await library.sources.add('videos', root, 'Clips');
const box = await serve({ core, routes: libraryRoutes(library, files) });
after(() => box.stop());

const FILM = `${root}/The Arch.mkv`;
const encode = encodeURIComponent;
const directory = (params) => box.call('Files.GetDirectory', { directory: root, media: 'video', ...params });

test('sources are listed by media', async () => {
  assert.deepEqual((await box.call('Files.GetSources', ['video'])).sources, [
    { file: `${root}/`, label: 'Clips' },
  ]);
  assert.deepEqual((await box.call('Files.GetSources', ['files'])).sources, []);
  assert.deepEqual(labels((await directory({ directory: 'sources://video/' })).files), ['Clips']);
});

test('sort methods', async () => {
  const cases = [
    [{ method: 'label' }, 'sub|two.m3u|B 9.mkv|b 10.mkv|one.m3u|The Arch.mkv'],
    [{ method: 'label', order: 'descending' }, 'two.m3u|sub|The Arch.mkv|one.m3u|b 10.mkv|B 9.mkv'],
    [{ method: 'label', ignorearticle: true }, 'sub|two.m3u|The Arch.mkv|B 9.mkv|b 10.mkv|one.m3u'],
    [{ method: 'file', ignorearticle: true }, 'B 9.mkv|b 10.mkv|one.m3u|sub|The Arch.mkv|two.m3u'],
    [{ method: 'size' }, 'sub|two.m3u|b 10.mkv|B 9.mkv|one.m3u|The Arch.mkv'],
    [{ method: 'date' }, 'two.m3u|sub|b 10.mkv|one.m3u|The Arch.mkv|B 9.mkv'],
  ];
  for (const [sort, wanted] of cases)
    assert.equal(labels((await directory({ sort })).files).join('|'), wanted);
});

test('a page holds the properties that a plain file has', async () => {
  const properties = ['size', 'mimetype', 'lastmodified', 'title', 'art', 'plot'];
  const known = {
    size: 2,
    mimetype: 'video/x-matroska',
    lastmodified: '2020-01-04 00:00:00',
    title: '',
    art: {},
  };
  assert.deepEqual(await directory({ properties, sort: { method: 'file' }, limits: { end: 1 } }), {
    files: [{ file: `${root}/B 9.mkv`, filetype: 'file', label: 'B 9.mkv', type: 'unknown', ...known }],
    limits: { start: 0, end: 1, total: 6 },
  });
  assert.deepEqual(labels((await directory({ directory: `${root}/two.m3u` })).files), ['Named', 'b 10.mkv']);
});

test('SetFileDetails ties the play count to the time last played', async () => {
  const time = '2020-02-03 04:05:06';
  const resume = { position: 5, total: 9 };
  const steps = [
    [{ lastplayed: time }, [1, time, 0]],
    [{ playcount: 5, resume }, [5, time, 5]],
    [{ lastplayed: 'junk' }, [0, '', 5]],
    [{ resume: { position: 0 } }, [0, '', 0]],
  ];
  for (const [change, wanted] of steps) {
    assert.equal(await box.call('Files.SetFileDetails', { file: FILM, media: 'video', ...change }), 'OK');
    const { filedetails } = await box.call('Files.GetFileDetails', [
      FILM,
      'video',
      ['playcount', 'lastplayed', 'resume'],
    ]);
    assert.deepEqual([filedetails.playcount, filedetails.lastplayed, filedetails.resume.position], wanted);
  }
  assert.equal((await box.call('Files.SetFileDetails', [FILM, 'music', 1])).code, -32602);
});

test('nothing outside the sources is listed, described or served', async () => {
  const folders = [outside, `${root}/sub/escape`, `${root}/sub/../../${outside.split('/').at(-1)}`];
  for (const folder of [...folders, `http://127.0.0.1:${box.httpPort}/vfs/${encode(root)}`]) {
    const file = `${folder}/secret.jpg`;
    const calls = {
      GetDirectory: [folder],
      GetFileDetails: [file],
      SetFileDetails: [file, 'video'],
      PrepareDownload: [file],
    };
    for (const [name, params] of Object.entries(calls))
      assert.equal((await box.call(`Files.${name}`, params)).code, -32602);
    for (const path of [
      `vfs/${encode(file)}`,
      `vfs/${file}`,
      `image/${encode(`image://${encode(file)}/`)}`,
    ]) {
      assert.equal((await box.http(`/${path}`)).status, folder.startsWith(root) ? 404 : 401, path);
    }
  }
});

test('a prepared download is served whole, in ranges and as a head', async () => {
  const { details } = await box.call('Files.PrepareDownload', [FILM]);
  assert.match(details.path, /^vfs\/%2f.*%2fThe%20Arch.mkv$/);
  const modified = new Date(2020, 0, 3).toUTCString();
  const cases = [
    [{}, 200, '0123456789'],
    [{ range: 'bytes=2-4' }, 206, '234', 'bytes 2-4/10'],
    [{ range: 'bytes=-2' }, 206, '89', 'bytes 8-9/10'],
    [{ range: 'bytes=7-99' }, 206, '789', 'bytes 7-9/10'],
    [{ range: 'bytes=10-' }, 416, '', 'bytes */10'],
    [{ range: 'bytes=2-4', 'if-range': 'another' }, 200, '0123456789'],
    [{ 'if-modified-since': modified }, 304, ''],
  ];
  for (const [headers, status, text, range] of cases) {
    const response = await box.http(`/${details.path}`, { headers });
    assert.deepEqual(
      [response.status, response.text, response.headers['content-range']],
      [status, text, range],
    );
  }
  const { headers, text } = await box.http(`/${details.path}`, { method: 'HEAD' });
  assert.deepEqual(
    [headers['content-length'], headers['content-type'], text],
    ['10', 'video/x-matroska', ''],
  );
  assert.equal((await box.http(`/vfs/${encode(`${root}/sub/empty.mp4`)}`)).status, 200);
});

test('pages and drawings cannot run as the box', async () => {
  for (const name of ['page.html', 'art.svg']) {
    const { headers } = await box.http(`/vfs/${encode(`${root}/sub/${name}`)}`);
    assert.deepEqual(
      [headers['content-security-policy'], headers['x-content-type-options']],
      ['sandbox', 'nosniff'],
    );
    assert.equal((await box.http(`/image/${encode(`${root}/sub/${name}`)}`)).status, 404);
  }
});

test('images are served in every encoding that clients use, and scaled on request', async () => {
  const url = `image://${encode(`${root}/sub/a b.jpg`)}`;
  const paths = [
    encode(`${url}/`),
    encode(url),
    encode(url.replace('%20', '+')),
    encode(url.replace('%20', ' ')).replace('%20', '+'),
    encode(`image://${encode(`${root}/sub/c+d.jpg`)}/`),
    `${root}/sub/c+d.jpg`,
  ];
  for (const path of paths) {
    const { headers, bytes } = await box.http(`/image/${path}`);
    assert.deepEqual([headers['content-type'], bytes.equals(picture)], ['image/jpeg', true], path);
  }
  const { bytes } = await box.http(`/image/${encode(`${url}/transform?size=thumb`)}`);
  assert.equal((await sharp(bytes).metadata()).width, 720);
});
