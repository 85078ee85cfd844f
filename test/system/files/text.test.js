import assert from 'node:assert/strict';
import { test } from 'node:test';
import iconv from 'iconv-lite';
import { decodeText } from '#system/files/text.js';

const POLISH =
  'Dzień dobry, jak się masz?\nNie wiem, gdzie są moje książki.\nProszę, podaj mi tę łyżkę.\nTo było bardzo śmieszne, że przyszedł.';
const CASES = [
  ['café.mkv', 'windows-1252'],
  ['Größe – „über“ 5 €', 'windows-1252'],
  ['Привет, мир', 'windows-1251'],
  ['Привет, как дела', 'koi8-r'],
  [POLISH, 'windows-1250'],
  ['今日はいい天気ですね。どこへ行きますか。私は映画を見たいです。', 'shift_jis'],
  ['Grüße, 映画', 'utf-16le'],
  ['\ufeffGrüße, 映画', 'utf-16be'],
  ['\ufeffGrüße, 映画', 'utf-8'],
];

for (const [text, encoding] of CASES) {
  test(`${encoding} is recognised: ${text.slice(0, 12)}`, () => {
    assert.equal(decodeText(iconv.encode(text, encoding)), text.replace('\ufeff', ''));
  });
}

test('a stray byte does not spoil the UTF-8 around it', () => {
  const bytes = Buffer.concat([Buffer.from('Фильмы, caf'), Buffer.from([0xe9])]);
  assert.equal(decodeText(bytes), 'Фильмы, café');
});

test('a declaration counts unless the text is UTF-8', () => {
  assert.equal(decodeText(iconv.encode('Žár', 'iso-8859-2'), 'ISO-8859-2'), 'Žár');
  assert.equal(decodeText(Buffer.from('Žár'), 'ISO-8859-2'), 'Žár');
  assert.equal(decodeText(iconv.encode('5 €', 'windows-1252'), 'ISO-8859-1'), '5 €');
});
