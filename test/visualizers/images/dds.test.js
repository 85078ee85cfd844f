import assert from 'node:assert/strict';
import { test } from 'node:test';
import { decodeTexture } from '#visualizers/images/decode.js';

const FLAG = { alpha: 0x1, compressed: 0x4, rgb: 0x40, luminance: 0x20000 };

function dds({ width = 4, height = 1, format = '', flags = FLAG.compressed, bits = 0, masks = [] }, data) {
  const header = Buffer.alloc(128);
  header.write('DDS ');
  header.write(format, 84);
  const words = [
    [12, height],
    [16, width],
    [80, flags],
    [88, bits],
    ...masks.map((mask, index) => [92 + 4 * index, mask]),
  ];
  for (const [at, word] of words) header.writeUInt32LE(word, at);
  return Buffer.concat([header, Buffer.from(data.replaceAll(' ', ''), 'hex')]);
}

/** Red and blue, and then the codes 0 to 3 in the first row. */
const COLOURS = '00f8 1f00 e4000000';
const CASES = [
  ['DXT1', { format: 'DXT1' }, COLOURS, 'ff0000ff 0000ffff aa0055ff 5500aaff'],
  ['DXT1 with clear pixels', { format: 'DXT1' }, '1f00 00f8 e4000000', '0000ffff ff0000ff 7f007fff 00000000'],
  [
    'DXT1 in part of a block',
    { format: 'DXT1', width: 1, height: 2 },
    '00f8 1f00 00010000',
    'ff0000ff 0000ffff',
  ],
  ['DXT3', { format: 'DXT3' }, `f018000000000000 ${COLOURS}`, 'ff000000 0000ffff aa005588 5500aa11'],
  ['DXT5', { format: 'DXT5' }, `e000 880e00000000 ${COLOURS}`, 'ff0000e0 0000ff00 aa0055c0 5500aa20'],
  [
    'DXT5 with fixed ends',
    { format: 'DXT5' },
    `0050 900f00000000 ${COLOURS}`,
    'ff000000 0000ff10 aa005500 5500aaff',
  ],
  [
    'A8R8G8B8',
    { width: 1, flags: FLAG.rgb | FLAG.alpha, bits: 32, masks: [0xff0000, 0xff00, 0xff, 0xff000000] },
    '01020380',
    '03020180',
  ],
  [
    'R5G6B5',
    { width: 2, flags: FLAG.rgb, bits: 16, masks: [0xf800, 0x7e0, 0x1f] },
    'e007 1ff8',
    '00ff00ff ff00ffff',
  ],
  ['L8', { width: 1, flags: FLAG.luminance, bits: 8, masks: [0xff] }, '40', '404040ff'],
];

for (const [name, header, data, expected] of CASES) {
  test(`decodes ${name}`, async () => {
    const { pixels } = await decodeTexture(dds(header, data));
    assert.equal(Buffer.from(pixels).toString('hex'), expected.replaceAll(' ', ''));
  });
}

for (const [name, file, pattern] of [
  ['half a header', dds({}, '').subarray(0, 40), /cut short/],
  ['half a block', dds({ format: 'DXT1' }, '00f8'), /cut short/],
  ['half a block with alpha', dds({ format: 'DXT5' }, COLOURS), /cut short/],
  ['an unknown format', dds({ format: 'ATI2' }, COLOURS), /"ATI2" is not supported/],
  ['a huge picture', dds({ format: 'DXT1', width: 65536 }, COLOURS), /65536x1/],
]) {
  test(`refuses ${name}`, () => assert.rejects(decodeTexture(file), pattern));
}
