import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratchFolder } from '../../support/scratch.js';
import { rig } from './rig.js';

const FILES = {
  'resources/settings.xml':
    '<settings><setting id="name" type="text" default="x"/><setting id="count" type="number" default="3"/></settings>',
};

test('both stored versions are read, in any encoding', async () => {
  const second =
    '<settings version="2"><setting id="NAME">Zoë</setting><setting id="count">many</setting></settings>';
  for (const stored of [
    '<settings>\n<setting id="name" value="Zoë" />\n</settings>',
    second,
    Buffer.from(`\ufeff${second}`, 'utf16le'),
    Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${second}`, 'latin1'),
  ]) {
    const { store, addon } = rig(FILES, { stored });
    assert.deepEqual(await store.values(addon), { name: 'Zoë', count: '3' });
  }
});

test('version 2 is written, and ids that are not declared stay', async () => {
  const { store, addon, written } = rig(FILES, {
    stored: '<settings><setting id="token" value="t"/></settings>',
  });
  await store.set(addon, { name: '' });
  assert.deepEqual(written().split('\n'), [
    '<settings version="2">',
    '    <setting id="name" />',
    '    <setting id="count" default="true">3</setting>',
    '    <setting id="token">t</setting>',
    '</settings>',
    '',
  ]);
});

test('any text comes back as it was set', async () => {
  const values = { name: ' <a b="c">&amp;\r\n\t\x01😀 ', count: '3', ['__proto__']: 'p', '"<': ' ' };
  const first = rig(FILES);
  await first.store.set(first.addon, values);
  const second = rig(FILES, { stored: first.written() });
  assert.deepEqual(await second.store.values(second.addon), values);
});

test('changes that come at once are all kept, and only a real one is announced', async () => {
  const { store, addon, written } = rig(FILES);
  let changes = 0;
  store.changed.on(() => changes++);
  await Promise.all(Array.from({ length: 10 }, (_, index) => store.set(addon, { [`k${index}`]: 'v' })));
  await store.set(addon, { k0: 'v' });
  assert.deepEqual([written().match(/id="k\d"/g).length, changes], [10, 10]);
});

test('a value that does not fit, or is too large, is refused and nothing changes', async () => {
  const { store, addon } = rig(FILES);
  await assert.rejects(store.set(addon, { name: 'y', count: 'many' }), /"count" of a cannot take/);
  await assert.rejects(store.set(addon, { name: 'y'.repeat(3_000_000) }), /would be larger than/);
  assert.deepEqual(await store.values(addon), { name: 'x', count: '3' });
});

test('a file that was edited by hand is noticed, and one of a newer version is left alone', async () => {
  const { store, addon, path, written } = rig(FILES);
  await store.set(addon, { name: 'y' });
  const newer = '<settings version="3"><setting id="name">by hand</setting></settings>';
  writeFileSync(path, newer);
  assert.equal((await store.values(addon)).name, 'by hand');
  await assert.rejects(store.set(addon, { name: 'z' }), /unknown version 3/);
  assert.equal(written(), newer);
});

test('a file that was cut short is kept aside, and its whole values live on', async () => {
  const stored = '<settings version="2"><setting id="name">y</setting><setting id="count">12';
  const { store, addon, folder, keptAside, notices, written } = rig(FILES, { stored });
  assert.deepEqual(await store.values(addon), { name: 'y', count: '3' });
  assert.equal(readFileSync(join(folder, keptAside()[0]), 'utf8'), stored);
  assert.equal(notices.length, 1);
  assert.match(written(), />y</);
});

test('a link, a pipe or a huge file in its place is neither read nor written through', async () => {
  const secret = '<settings version="2"><setting id="name">secret</setting></settings>';
  const elsewhere = join(scratchFolder({ 'other.xml': secret }), 'other.xml');
  for (const plant of [
    (path) => symlinkSync(elsewhere, path),
    (path) => execFileSync('mkfifo', [path]),
    (path) => (writeFileSync(path, secret), truncateSync(path, 2 ** 30)),
  ]) {
    const { store, addon, path, keptAside, written } = rig(FILES, { stored: '' });
    rmSync(path);
    plant(path);
    assert.equal((await store.values(addon)).name, 'x');
    await store.set(addon, { name: 'y' });
    assert.match(written(), />y</);
    assert.equal(keptAside().length, 1);
  }
  assert.equal(readFileSync(elsewhere, 'utf8'), secret);
});
