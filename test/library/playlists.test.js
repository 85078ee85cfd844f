import assert from 'node:assert/strict';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { test } from 'node:test';
import iconv from 'iconv-lite';
import { scratchFolder } from '../support/scratch.js';
import { empty, labels, opened } from './opened.js';

const { library } = opened();
const root = scratchFolder(
  empty('Album/Café Noir.mp3', 'Album/cover.jpg', 'Песни/Тёмная ночь.mp3', 'Będzie pięknie.mp3', 'lists/x'),
);
const SONG = `${root}/Album/Café Noir.mp3`;

function entries(name, content) {
  writeFileSync(`${root}/${name}`, content);
  return library.list(`${root}/${name}`, 'music');
}
const paths = async (name, content) => (await entries(name, content)).map(({ path }) => path);

test('a song is found however the list spells its path', async () => {
  const spellings = [
    'Album/Café Noir.mp3',
    '.\\album\\CAFÉ NOIR.MP3',
    'Album/Caf%C3%A9%20Noir.mp3',
    'Album/Cafe\u0301 Noir.mp3',
    '  "Album/Café Noir.mp3"\t',
    'D:\\Music\\Album\\Café Noir.mp3',
    '\\\\nas\\music\\Album\\Café Noir.mp3',
    'file:///D:/Music/Album/Caf%C3%A9%20Noir.mp3',
    `file://${encodeURI(SONG)}`,
    SONG,
  ];
  assert.deepEqual(await paths('all.m3u', spellings.join('\r\n')), Array(spellings.length).fill(SONG));
  assert.deepEqual(await paths('lists/up.M3U', '..\\Album\\Café Noir.mp3\rgone.mp3'), [
    SONG,
    `${root}/lists/gone.mp3`,
  ]);
});

test('encodings read alike', async () => {
  const cases = [
    ['Album/Café Noir.mp3', ['utf8', 'utf16le', 'utf16be', 'windows-1252']],
    ['Песни/Тёмная ночь.mp3', ['windows-1251', 'koi8-r']],
    ['Będzie pięknie.mp3', ['windows-1250']],
  ];
  for (const [path, encodings] of cases) {
    for (const encoding of encodings) {
      const bytes = iconv.encode(`#EXTM3U\r\n${path}\r\n`, encoding, { addBOM: true });
      assert.deepEqual(await paths('coded.m3u', bytes), [`${root}/${path}`], encoding);
    }
  }
});

test('titles, durations and headers are kept, in the order of the list', async () => {
  const m3u = [
    '#EXTM3U',
    '#EXTINF:-1 group-title="News, local",Radio, One',
    '#EXTVLCOPT:http-user-agent=A B',
    'http://127.0.0.1:1/one.mp3',
    '# a comment',
    '#extinf: 12.5 , $INFO[x]',
    'Album/Café Noir.mp3',
    'http://127.0.0.1:1/live%20tv.m3u8?a=1|Referer=x',
  ];
  const items = await entries('titled.m3u8', m3u.join('\n'));
  assert.deepEqual(
    items.map(({ label, path, kind, tags }) => [label, path, kind, tags?.duration]),
    [
      ['Radio, One', 'http://127.0.0.1:1/one.mp3|User-Agent=A%20B', 'audio', undefined],
      ['$INFO[x]', SONG, 'audio', 12.5],
      ['live tv.m3u8', m3u.at(-1), 'video', undefined],
    ],
  );
  assert.equal(items[1].art.thumb, `${root}/Album/cover.jpg`);
  const pls =
    '[Playlist]\nfile10=c.mp3\nFile2 = b.mp3\nTITLE2=Two\nFile1=a.mp3\nLength1=-1\nNumberOfEntries=1';
  assert.deepEqual(labels(await entries('radio.pls', pls)), ['a.mp3', 'Two', 'c.mp3']);
});

test('HLS is one stream, and what is no text is refused', async () => {
  assert.deepEqual(await paths('hls.m3u8', '#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXTINF:2,\n0.ts'), [
    `${root}/hls.m3u8`,
  ]);
  assert.equal((await library.item(`${root}/hls.m3u8`)).kind, 'video');
  const binary = Buffer.from(Array.from({ length: 600 }, (_, at) => at % 256));
  await assert.rejects(entries('binary.m3u', binary), /binary.m3u is not a playlist/);
});

test('a list from a server is read relative to it, and cannot name local files', async (t) => {
  const server = createServer((_, response) => response.end(`a.mp3\n/b.mp3|A=b\nfile://${SONG}`));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  const base = `http://127.0.0.1:${server.address().port}`;
  const items = await library.list(`${base}/radio/list.m3u`, 'music');
  assert.deepEqual(
    items.map(({ path }) => path),
    [`${base}/radio/a.mp3`, `${base}/b.mp3|A=b`],
  );
});
