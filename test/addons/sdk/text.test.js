import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  binaryStringToString,
  decodeText,
  format,
  formatFileSize,
  formatV,
  toHexadecimal,
} from 'hearth-tv/sdk';

const FORMATS = [
  ['%s %d %.1f %x %02X', ['test', 25, 2.743, 255, 255], 'test 25 2.7 ff FF'],
  ['%d %i %u', [392, -392, 7235], '392 -392 7235'],
  ['%o %x %X', [392, 2042, 2042], '610 7fa 7FA'],
  ['%.2f %.2F', [392.65, 392.65], '392.65 392.65'],
  ['%.4e %.4E', [392.65, 392.65], '3.9265e+02 3.9265E+02'],
  ['%g %G', [392.65, 392.65], '392.65 392.65'],
  ['%La %LA', [-0xc90fe / 2 ** 18, -0xc90fe / 2 ** 18], '-0xc.90fep-2 -0XC.90FEP-2'],
  ['%a %a %.1a %#a', [392.65, 0, 1.96875, 1], '0x1.88a6666666666p+8 0x0p+0 0x2.0p+0 0x1.p+0'],
  ['%c%c%c %s', [97, 'b', 0x1f600, 'sample'], 'ab😀 sample'],
  ['%p 100%%', [0xb8000000], 'b8000000 100%'],
  ['%hhd %hhu %hd %hu', [200, -1, 40000, -1], '-56 255 -25536 65535'],
  ['%u %lx %llu', [-1, -1, 2n ** 64n - 1n], '4294967295 ffffffffffffffff 18446744073709551615'],
  ['%jd %zu %td %Lf %ls', [1, 2, 3, 4, 'five'], '1 2 3 4.000000 five'],
  ['%d %d', [2 ** 40, -2.9], '1099511627776 -2'],
  [
    '[%5d] [%-5d] [%05d] [%+d] [% d] [%05.3d]',
    [42, 42, -42, 42, 42, 7],
    '[   42] [42   ] [-0042] [+42] [ 42] [  007]',
  ],
  ['%#x %#X %#o %#x [%.0d]', [255, 255, 8, 0, 0], '0xff 0XFF 010 0 []'],
  ['[%*d] [%*d] [%.*f]', [4, 1, -4, 1, 2, Math.PI], '[   1] [1   ] [3.14]'],
  ['[%.2s] [%4s] [%-4s]', ['😀😀😀', 'é', 'é'], '[😀😀] [   é] [é   ]'],
  ['%.0f %.0f %.2f %.1f', [2.5, 3.5, 0.125, -0.04], '2 4 0.12 -0.0'],
  ['%.0f %.1e', [1e22, 9.96], '10000000000000000000000 1.0e+01'],
  ['%g %g %g %g %#g %g', [100000, 1e6, 0.0001, 0.00001, 1, 0], '100000 1e+06 0.0001 1e-05 1.00000 0'],
  ['%f %F %05f', [Infinity, -Infinity, NaN], 'inf -INF   nan'],
  ['%s', ['%d $& stays', 'ignored'], '%d $& stays'],
];

test('format and formatV fill in patterns as printf does', () => {
  for (const [pattern, values, expected] of FORMATS) {
    assert.equal(format(pattern, ...values), expected);
    assert.equal(formatV(pattern, values), expected);
  }
});

test('format names what is wrong with a pattern or its values', () => {
  assert.throws(() => format('%s and %s', 'one'), /needs more than 1 values/);
  assert.throws(() => format('%n', 1), /"%n" in "%n" is no format/);
  assert.throws(() => format('100%'), /"%" in "100%" is no format/);
  assert.throws(() => format('%d', 'many'), /%d needs a number, and was given "many"/);
  assert.throws(() => format('%d', NaN), /cannot show NaN/);
});

test('formatFileSize uses three digits at most', () => {
  const sizes = [
    [0, '0B'],
    [999, '999B'],
    [1000, '0.98kB'],
    [1024, '1.00kB'],
    [10_234, '9.99kB'],
    [10_235, '10.0kB'],
    [10_240, '10.0kB'],
    [102_348, '99.9kB'],
    [102_400, '100kB'],
    [1_023_487, '999kB'],
    [1_023_488, '0.98MB'],
    ...['MB', 'GB', 'TB', 'PB', 'EB', 'ZB', 'YB'].map((unit, index) => [
      1024n ** BigInt(index + 2),
      `1.00${unit}`,
    ]),
  ];
  for (const [bytes, expected] of sizes) assert.equal(formatFileSize(bytes), expected);
  assert.throws(() => formatFileSize(-1), /-1 is no number of bytes/);
});

test('toHexadecimal gives two digits for each byte', () => {
  const given = ['abc\n', '', 'a\0b\n', '\0', '\xFF', new TextEncoder().encode('€')];
  assert.deepEqual(given.map(toHexadecimal), ['6162630a', '', '6100620a', '00', 'ff', 'e282ac']);
  assert.throws(() => toHexadecimal('€'), /more than a byte/);
});

test('binaryStringToString turns numbers into characters', () => {
  const given = ['\\1\\2\\3', 'a\\65\\255b', '\\\\1', 'end\\'];
  assert.deepEqual(given.map(binaryStringToString), ['\x01\x02\x03', 'aA\xffb', '\\1', 'end']);
});

test('decodeText reads a part of a larger buffer', () => {
  assert.equal(decodeText(Uint8Array.of(0x78, 0x63, 0x61, 0x66, 0xe9).subarray(1), 'iso-8859-1'), 'café');
});
