import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compareVersions, isVersion } from '#addons/manifest/version.js';

test('versions are ordered as Kodi orders them', () => {
  const rising = `0.9 1.0 1.0.0~alpha 1.0.0~alpha2 1.0.0~alpha10 1.0.0~beta 1.0.0 1.0.0-1 1.0.0-2 1.0.0-10
    1.0.0+matrix.1 1.0.0+matrix.2 1.0.0.1 1.0.0b 1.0.0beta 1.0.1 1.1 2.2 2.2.1 2.2.9 2.2.10 2.3 2.3.0 20240101
    1:0.1 2:0.0.1`.split(/\s+/);
  for (const [at, older] of rising.entries()) {
    for (const newer of rising.slice(at + 1)) {
      assert.equal(compareVersions(older, newer), -1, `${older} < ${newer}`);
      assert.equal(compareVersions(newer, older), 1, `${newer} > ${older}`);
    }
  }
});

test('leading zeros, letter case and an epoch of 0 make no difference', () => {
  for (const [a, b] of [
    ['1.0', '1.00'],
    ['1.01', '1.1'],
    ['1.0~RC1', '1.0~rc1'],
    ['0:1.2', '1.2'],
  ])
    assert.equal(compareVersions(a, b), 0, `${a} = ${b}`);
});

test('a version can be part of a file name', () => {
  for (const text of ['', '1.0 beta', '../1', '1/2', '1'.repeat(200)])
    assert.equal(isVersion(text), false, text);
});
