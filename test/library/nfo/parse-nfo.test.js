import assert from 'node:assert/strict';
import { test } from 'node:test';
import iconv from 'iconv-lite';
import { parseNfo } from '#library/nfo/parse-nfo.js';
import { recordFrom } from '#library/video/scan/nfo-record.js';

const CLEAN = `<?xml version="1.0" encoding="UTF-8"?>
<movie>
  <title>Café &amp; Quay</title>
  <plot>Tides &lt; walls</plot>
  <set><name>Harbour</name></set>
  <genre>Drama</genre>
  <genre>Mystery</genre>
  <premiered>2009-03-25</premiered>
</movie>`;
const RECORD = {
  title: 'Café & Quay',
  plot: 'Tides < walls',
  set: { name: 'Harbour' },
  genres: ['Drama', 'Mystery'],
  premiered: '2009-03-25',
  year: 2009,
};

function read(content) {
  const problems = [];
  const { roots, rest } = parseNfo(Buffer.from(content), 'movie', (problem) => problems.push(problem));
  return { records: roots.map((root) => recordFrom(root, () => undefined)), problems, rest };
}

const FORMS = {
  clean: CLEAN,
  'Windows-1252, declared as UTF-8': iconv.encode(CLEAN, 'windows-1252'),
  'UTF-8, declared as Latin-1': CLEAN.replace('UTF-8', 'ISO-8859-1'),
  'UTF-16 with CRLF': iconv.encode(CLEAN.replaceAll('\n', '\r\n'), 'utf-16'),
  'tags in capitals': CLEAN.replace(/<\/?\w+>/g, (tag) => tag.toUpperCase()),
  'bare & and <': CLEAN.replace('&amp;', '&').replace('&lt;', '<'),
  'HTML entities and markup': CLEAN.replace('é', '&eacute;').replace('walls', '<i>walls</i>'),
  CDATA: CLEAN.replace('Tides &lt; walls', '<![CDATA[Tides < walls]]>'),
  'a tag never closed': CLEAN.replace('</title>', ''),
  'a tag closed under another name': CLEAN.replace('</plot>', '</plott>'),
  'the root never closed': CLEAN.replace('</movie>', ''),
  'text before and after': `Saved <today>\n${CLEAN}\nhttps://example.org/title?a=1&b=2\0\0`,
  'an older form': CLEAN.replace(/<\/?name>/g, '').replace(/<\/genre>\s*<genre>/, ' / '),
};

for (const [name, content] of Object.entries(FORMS)) {
  test(`an NFO file reads the same: ${name}`, () => {
    const { records, problems } = read(content);
    assert.deepEqual({ records, problems }, { records: [RECORD], problems: [] });
  });
}

test('an ambiguous date is reported by line, and keeps its year', () => {
  const { records, problems } = read(CLEAN.replace('2009-03-25', '03/04/2009'));
  assert.deepEqual([records[0].premiered, records[0].year], [undefined, 2009]);
  assert.match(problems.join(), /^line 8: <premiered> "03\/04\/2009" could be day and month/);
});

test('a file that is cut off gives what it has, and is reported', () => {
  const { records, problems } = read(CLEAN.slice(0, CLEAN.indexOf('walls')));
  assert.deepEqual([records[0].title, problems], [RECORD.title, ['is cut off before </movie>']]);
});

test('a URL is kept for the scraper, with or without XML before it', () => {
  const url = 'https://example.org/title?a=1&b=2';
  assert.deepEqual([read(url).rest, read(`${CLEAN}\n${url}\n`).rest], [url, url]);
});

test('ratings and the day last played come out as in Kodi', () => {
  const { records } = read(`<movie><lastplayed>2021-03-08 20:00:00</lastplayed><ratings>
    <rating name="a" max="10"><value>6.6</value></rating><rating name="b" max="100"><value>75</value></rating>
    </ratings></movie>`);
  assert.deepEqual(
    records[0].ratings.map(({ rating }) => rating),
    [6.599999, 7.5],
  );
  assert.equal(records[0].watched.lastPlayed, new Date(2021, 2, 8).getTime());
});
