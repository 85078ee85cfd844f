import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import iconv from 'iconv-lite';
import { typedAddress } from '#addons/bundled/plugin.audio.hearth/formats/addresses.js';
import { parseDate } from '#addons/bundled/plugin.audio.hearth/formats/dates.js';
import { plainText } from '#addons/bundled/plugin.audio.hearth/formats/html.js';
import { recognise } from '#addons/bundled/plugin.audio.hearth/formats/recognise.js';
import { ATOM, episode, M3U, OPML, PLS, rss, RSS } from './samples.js';

const ORIGIN = 'http://127.0.0.1';
const read = (text, encoding = 'utf8', charset) =>
  recognise(iconv.encode(text.replaceAll('ORIGIN', ORIGIN), encoding), `${ORIGIN}/feed`, charset);

test('RSS gives its episodes, the newest first', async () => {
  const { episodes, ...podcast } = await read(RSS);
  assert.deepEqual(podcast, {
    kind: 'podcast',
    title: 'Quayside Café',
    summary: 'Stories from the café by the quay.',
    author: 'Harbour Sound',
    image: `${ORIGIN}/cover.png`,
  });
  assert.deepEqual(
    episodes.map(({ title, url, isVideo, seconds, published, summary }) => [
      title,
      url,
      isVideo,
      seconds,
      published,
      summary,
    ]),
    [
      ['The ferry, filmed', `${ORIGIN}/clip.mp4`, true, undefined, Date.UTC(2024, 2, 20, 7), ''],
      [
        'Low tide',
        `${ORIGIN}/tone.mp3`,
        false,
        3723,
        Date.UTC(2024, 0, 1, 8),
        'Crème brûlée & tea.\n• One\n• Two',
      ],
    ],
  );
});

test('Atom gives its enclosures', async () => {
  const [{ title, summary, url }] = (await read(ATOM)).episodes;
  assert.deepEqual([title, summary, url], ['Sleeper to Zürich & back', 'Where 1 < 2.', `${ORIGIN}/tone.mp3`]);
});

test('Media RSS, wrong types and shared ids still give episodes', async () => {
  const items = `<item><guid>1</guid><media:content url="/a" medium="video" duration="90"/></item>
    <item><guid>1</guid><enclosure url="/art.jpg"/><enclosure url="/b.mp3?a|x=y" type="text/plain"/></item>`;
  const { episodes } = await read(rss('Odd', items));
  assert.deepEqual(
    episodes.map(({ url, isVideo, seconds }) => [url, isVideo, seconds]),
    [
      [`${ORIGIN}/a`, true, 90],
      [`${ORIGIN}/b.mp3?a%7Cx=y`, false, undefined],
    ],
  );
  assert.notEqual(episodes[0].key, episodes[1].key);
});

test('M3U gives titles, logos, groups and headers', async () => {
  const { title, stations } = await read(M3U);
  assert.equal(title, 'Coast stations');
  assert.deepEqual(
    stations.map(({ title, image, groups, headers }) => [title, image, groups, headers]),
    [
      ['Phare, the news', `${ORIGIN}/a,b.png`, ['News', 'Talk'], { 'User-Agent': 'Wireless/1.0' }],
      ['Marée haute', undefined, ['Music'], { Referer: `${ORIGIN}/` }],
      ['Through its own list', undefined, [], {}],
    ],
  );
});

test('PLS goes by its numbers, OPML by its feeds, and HLS is one stream', async () => {
  assert.deepEqual(
    (await read(PLS)).stations.map(({ title }) => title),
    ['Première', '127.0.0.1/tone.mp3'],
  );
  const { feeds, unusable } = await read(OPML);
  assert.deepEqual(
    [feeds.map(({ title }) => title), unusable],
    [['Trains à grande vitesse', 'Gone away'], 1],
  );
  assert.equal((await read('#EXTM3U\n#EXT-X-TARGETDURATION:6\n#EXTINF:6,\n1.aac')).kind, 'stream');
});

test('every format reads the same in other encodings and line ends', async () => {
  for (const text of [RSS, ATOM, M3U, PLS, OPML]) {
    const clean = await read(text);
    assert.deepEqual(await read(`\ufeff${text}`, 'utf16le'), clean);
    assert.deepEqual(await read(`\ufeff\n${text.replaceAll('\n', '\r\n')}`), clean);
    assert.deepEqual(await read(text.replace('UTF-8', 'ISO-8859-1'), 'latin1'), clean);
  }
  assert.equal(
    (await read(rss('Ά', '').replace(/<\?.*/, '').replace('é', 'e'), 'greek', 'iso-8859-7')).title,
    'Ά',
  );
});

test('what is no feed says what it is', async () => {
  const problems = [
    ['', 'unknownFormat'],
    ['{"error": "no"}', 'unknownFormat'],
    ['<?xml version="1.0"?><movie/>', 'unknownFormat'],
    ['<!DOCTYPE html><title>Hello</title>', 'webPage'],
    [RSS.slice(0, RSS.indexOf('<item><title>Only')), 'damaged'],
    [OPML.slice(0, OPML.indexOf('</body>')), 'damaged'],
    [rss('Blog', '<item><title>Words</title></item>'), 'noMedia'],
    [rss('Local', episode('x', '').replace('/tone.mp3', 'file:///tone.mp3')), 'noMedia'],
    ['#EXTM3U\nplugin://plugin.video.other/\nspecial://home/a.mp3', 'emptyList'],
    ['<opml><body><outline text="Notes"/></body></opml>', 'emptyList'],
  ];
  for (const [text, problem] of problems) await assert.rejects(read(text), { text: problem }, text);
});

test('dates are read as feeds write them, and never guessed', () => {
  const noon = Date.UTC(2024, 6, 2, 12);
  const clear = [
    'Tue, 02 Jul 2024 14:00:00 CEST',
    'Di, 2 Jul 2024 08:00 EDT',
    '2024-07-02T12:00:00Z',
    'Tuesday, 2 July 2024 12:00:00 XYZ',
  ];
  for (const text of clear) assert.equal(parseDate(text), noon, text);
  for (const text of ['02/07/2024', 'Part 1', '', undefined]) assert.equal(parseDate(text), undefined, text);
});

test('descriptions become plain text', () => {
  assert.equal(plainText('<style>p {}</style>One\n line<br>Two&nbsp;&#8217;'), 'One line\nTwo ’');
  assert.equal(
    plainText('Write to <me@example.org>\nSoon &amp; often'),
    'Write to <me@example.org>\nSoon & often',
  );
  assert.equal(plainText('x'.repeat(9000)).length, 2001);
});

test('an address may be typed in several ways', () => {
  const typed = [
    ' example.org/rss ',
    'feed://example.org/rss',
    'feed:https://example.org/rss',
    'two words',
    'plugin://a/',
  ];
  const meant = [
    'https://example.org/rss',
    'http://example.org/rss',
    'https://example.org/rss',
    undefined,
    undefined,
  ];
  assert.deepEqual(typed.map(typedAddress), meant);
});

test('every text has its entry in strings.po', () => {
  const source = (path) =>
    readFileSync(new URL(`../../../addons/bundled/plugin.audio.hearth/${path}`, import.meta.url), 'utf8');
  const ids = (text) => [...new Set(text.match(/\b30\d{3}\b/g))].sort();
  const strings = source('resources/language/resource.language.en_gb/strings.po');
  assert.deepEqual(ids(strings), ids(source('texts.ts') + source('resources/settings.xml')));
});
