import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  parseCount,
  parseDate,
  parseMoment,
  parseRating,
  parseRuntime,
  parseYear,
} from '#library/nfo/values.js';

const SPELLINGS = [
  [parseDate, '2009-03-25', ['2009-03-25', '2009/3/25', '20090325', '25.03.2009', '25/03/2009', '3/25/2009']],
  [
    parseDate,
    '2009-03-04',
    ['4.3.2009', 'March 4th, 2009', '4 Mar 2009', '04-MAR-2009', 'Wed, 4 March 2009'],
  ],
  [
    parseDate,
    '2009-03-04',
    ['4. März 2009', '2009-03-04T23:00:00Z', '2009-03-04 11:00 PM', '２００９年３月４日'],
  ],
  [parseMoment, Date.UTC(2020, 0, 2, 15, 4, 5), ['2020-01-02T15:04:05Z', '2020-01-02 17:04:05.120+02:00']],
  [parseMoment, new Date(2020, 0, 22, 15, 4).getTime(), ['2020-01-22 15:04:00', '1/22/2020 3:04 PM']],
  [
    parseCount,
    1234,
    ['1234', '1,234', '1.234', '1 234', '1\u00a0234', "1'234", '1234.0', '+01234 votes', '1.234E+03'],
  ],
  [parseCount, 1_200_000, ['1,200,000', '12,00,000', '1.2M']],
  [parseRating, 7.5, ['7.5', '7,5', '7.500000', '7.5/10', '75%', '3.75 out of 5', '75/100']],
  [
    parseRuntime,
    6120,
    ['102', '102 min', '102 Minuten', '1h 42m', '1 hr 42 mins', '1:42', '1:42:00', 'PT1H42M'],
  ],
  [parseYear, 1999, ['1999', '(1999)', '1999-03-31', '1999–2004', '1,999', '1999.0']],
];

for (const [parse, value, texts] of SPELLINGS) {
  test(`${parse.name} reads ${texts[0]} however it is spelt`, () => {
    for (const text of texts) assert.equal(parse(text), value, text);
  });
}

test('what is ambiguous or impossible is refused with its cause', () => {
  assert.throws(() => parseDate('03/04/2009'), /either order/);
  assert.throws(() => parseDate('2009-02-30'), /not a date/);
  assert.throws(() => parseRating('75'), /from 0 to 10/);
  assert.throws(() => parseRuntime('long'), /not a length of time/);
});
