import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { around } from '#player/live/guide/queries.js';
import { parseM3u } from '#player/live/import/parse-m3u.js';
import { readGuide, readList } from '#player/live/import/tasks.js';
import { parseXmltvTime } from '#player/live/import/xmltv-time.js';
import { programme } from '../../support/live-tv.js';
import { scratchFolder } from '../../support/scratch.js';

const HOUR = 3_600_000;
const NOON = Date.UTC(2030, 0, 1, 12);
const STREAM = 'http://tv.invalid/1.ts';

describe('a channel list', () => {
  const entry = (info, ...more) => [`#EXTINF:-1${info}`, ...more].join('\n');
  const cases = [
    [
      entry(' tvg-id="a.b" tvg-name="A, B" tvg-chno="7.2",One, Two', STREAM),
      { guideId: 'a.b', guideName: 'A, B', name: 'One, Two', number: 7, subNumber: 2 },
    ],
    [
      entry(" TVG-ID=a Radio='TRUE' tvg-shift=-1.5 , One ", STREAM),
      { guideId: 'a', radio: true, shift: -1.5 * HOUR, name: 'One' },
    ],
    [entry(' tvg-name="Named"', STREAM), { name: 'Named' }],
    [entry(' group-title="News; UK;News",One', '#EXTGRP:Own', STREAM), { groups: ['News', 'UK', 'Own'] }],
    [
      `#EXTM3U tvg-shift=2\n#EXTGRP:Films\n${entry(',Zero', STREAM)}\n${entry(',One', STREAM)}`,
      { groups: ['Films'], number: 2, shift: 2 * HOUR },
    ],
    [`${entry(',Zero', '#EXTGRP:Films', STREAM)}\r\n${entry(',One', STREAM)}`, { groups: [] }],
    [
      entry(
        ',One',
        '#EXTVLCOPT:http-referrer=http://a/?b&c',
        '#EXTVLCOPT:http-user-agent=Lost',
        `${STREAM}|user-agent=Box`,
      ),
      { address: `${STREAM}|user-agent=Box&Referer=http%3A%2F%2Fa%2F%3Fb%26c` },
    ],
    [
      entry(' tvg-logo="/etc/logo.png",One', '/etc/passwd'),
      { address: 'http://lists.invalid/etc/passwd', logo: 'http://lists.invalid/etc/logo.png' },
    ],
    [entry(' tvg-logo="http://me:secret@tv.invalid/1.png",One', STREAM), { logo: '' }],
  ];
  for (const [text, expected] of cases) {
    test(JSON.stringify(text), () => {
      const channel = parseM3u(text, 'http://lists.invalid/my/list.m3u').channels.at(-1);
      assert.deepEqual(channel, { ...channel, ...expected });
    });
  }

  test('names its guides', () => {
    const text = `#EXTM3U url-tvg="guide.xml, https://b.invalid/g?x=1,2"\n${entry(',One', STREAM)}`;
    assert.deepEqual(parseM3u(text, '/lists/tv.m3u').guides, [
      '/lists/guide.xml',
      'https://b.invalid/g?x=1,2',
    ]);
  });

  test('is refused when it is something else', () => {
    const parse = (text) => () => parseM3u(text, 'http://lists.invalid/');
    assert.throws(parse('<html>Log in</html>'), /lists no channel/);
    assert.throws(parse(entry(',One', 'file:///etc/passwd')), /lists no channel/);
    assert.throws(parse('#EXTM3U\n#EXT-X-TARGETDURATION:6\n#EXTINF:6,\n1.ts'), /single HLS stream/);
  });

  test('keeps its ids through new orders, names and tokens, and a time away', async () => {
    const folder = scratchFolder();
    const idsOf = async (...channels) => {
      const path = join(folder, 'list.m3u');
      writeFileSync(
        path,
        channels
          .map(([id, name, url]) => entry(` tvg-id="${id}",${name}`, `http://tv.invalid/${url}`))
          .join('\n'),
      );
      return (await readList(join(folder, 'store.db'), path, path)).channels.map(({ id }) => id);
    };
    assert.deepEqual(
      await idsOf(['a', 'A', 'a'], ['a', 'A HD', 'hd'], ['', 'B', 'b'], ['c', 'C', 'c']),
      [1, 2, 3, 4],
    );
    assert.deepEqual(
      await idsOf(['n', 'New', 'n'], ['a', 'A HD', 'hd?2'], ['', 'Be', 'b'], ['a', 'A One', 'a?2']),
      [5, 2, 3, 1],
    );
    assert.deepEqual(await idsOf(['c', 'C', 'c?3']), [4]);
  });
});

describe('a guide', () => {
  const channels = [
    { id: 1, name: 'One', guideId: 'ONE.example', guideName: '', shift: 0 },
    { id: 2, name: 'Later', guideId: '', guideName: 'The_One', shift: HOUR },
  ];
  const DECLARED = '<channel id="one.example"><display-name>The One</display-name></channel>';
  const slot = (hour, title, more) =>
    programme('one.example', NOON + hour * HOUR, NOON + (hour + 1) * HOUR, title, more);
  const stored = (folder) => around(join(folder, 'guide.db'), [1, 2], 0, Number.MAX_SAFE_INTEGER);
  const read = async (content, folder = scratchFolder()) => {
    writeFileSync(join(folder, 'guide'), content);
    await readGuide(join(folder, 'guide.db'), [join(folder, 'guide')], channels);
    return stored(folder);
  };

  test('has its times in any zone', () => {
    const same = [
      '20300101120000',
      '20300101133000 +0130',
      '203001010700-05:00',
      '2030010113 CET',
      '2030-01-01T12:00:00Z',
      '20300101140000 GMT+2',
    ];
    assert.deepEqual(
      same.map(parseXmltvTime),
      same.map(() => NOON),
    );
    for (const text of ['', 'noon', '20301301120000', '20300101120000 XYZ'])
      assert.equal(parseXmltvTime(text), undefined);
  });

  // Long enough to be decoded in several pieces.
  const titles = Array.from({ length: 4000 }, (_, index) => `Новости дня, выпуск ${index}`);
  const text = (encoding) =>
    `<?xml version="1.0"${encoding ? ` encoding="${encoding}"` : ''}?><tv>${titles.map((title, hour) => slot(hour, title)).join('')}</tv>`;
  const forms = {
    gzip: () => gzipSync(text()),
    'UTF-16': () => iconv.encode(text(), 'utf-16be', { addBOM: true }),
    'a declared code page': () => iconv.encode(text('KOI8-R'), 'koi8-r'),
    'an undeclared code page': () => iconv.encode(text(), 'windows-1251'),
    'UTF-8 under another name': () => text('ISO-8859-1'),
  };
  for (const [name, make] of Object.entries(forms)) {
    test(`is read as ${name}`, async () => {
      const [found] = await read(make());
      assert.deepEqual(
        found.map(({ title }) => title),
        titles,
      );
    });
  }

  test('may be untidy, and serves channels by id and by name', async () => {
    const [one, later] = await read(`Warning: junk\n<TV>
      <Programme START="20300101130000" channel="one.example"><TITLE>Tom & Jerry&nbsp;&eacute;</TITLE><desc><![CDATA[a < b]]><br>c</desc>
      ${programme('one.example', NOON, NOON + 5 * HOUR, 'Too long')}${slot(0, 'Twice')}${slot(3, 'Last')}
      <programme start="soon" channel="one.example"><title>Lost</title></programme>${DECLARED}`);
    const rows = (found) =>
      found.map(({ title, start, end }) => [title, (start - NOON) / HOUR, (end - NOON) / HOUR]);
    assert.deepEqual(rows(one), [
      ['Too long', 0, 1],
      ['Tom & Jerry é', 1, 3],
      ['Last', 3, 4],
    ]);
    assert.equal(one[1].plot, 'a < b c');
    assert.deepEqual(rows(later)[0], ['Too long', 1, 2]);
  });

  test('keeps the ids of its broadcasts, and survives a failed refresh', async () => {
    const folder = scratchFolder();
    const [[, second]] = await read(slot(0, 'First') + slot(1, 'Second'), folder);
    const [now] = await read(slot(1, 'Second') + slot(2, 'Third'), folder);
    assert.deepEqual(
      now.map(({ id }) => id),
      [second.id, second.id + 1],
    );
    const failures = [
      [gzipSync(text()).subarray(0, 9000), /breaks off/],
      ['<html>Busy</html>', /is it an XMLTV file/],
      ['', /is it an XMLTV file/],
      [programme('other', NOON, NOON + HOUR, 'Else'), /tvg-id/],
      ['<programme start="1/2/2030" channel="one.example"/>', /"1\/2\/2030"/],
      [Buffer.from('fd377a585a00', 'hex'), /packed with xz/],
    ];
    for (const [content, cause] of failures) await assert.rejects(read(content, folder), cause);
    assert.deepEqual(stored(folder)[0], now);
    assert.equal(existsSync(join(folder, 'guide.db.new')), false);
  });
});
