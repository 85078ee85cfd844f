import assert from 'node:assert/strict';
import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { relative } from 'node:path';
import { test } from 'node:test';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';
import { empty, opened } from './opened.js';

test('sources are stored once, under their absolute paths, and outlast their drives', async () => {
  const home = scratchFolder();
  const root = scratchFolder(empty('Films/a', 'Songs/a'));
  const { sources } = opened({ home }).library;
  const [films] = await Promise.all([
    sources.add('movies', relative('.', `${root}/Films`)),
    sources.add('movies', `${root}/Films/`),
  ]);
  assert.deepEqual(sources.of('video'), [{ name: 'Films', path: `${root}/Films/`, content: 'movies' }]);
  await sources.rename(films, 'Cinema');
  await sources.remove(await sources.add('music', `file://${root}/Songs`));
  assert.equal((await sources.add('pictures', '~', 'Mine')).path, `${homedir()}/`);

  rmSync(`${root}/Films`, { recursive: true });
  const again = opened({ home }).library.sources;
  assert.equal((await again.add('movies', `${root}/Films`)).name, 'Cinema');
  assert.deepEqual(
    again.of('files').map(({ name }) => name),
    ['Cinema', 'Mine'],
  );
});

test('what is no folder is refused with the cause', async () => {
  const root = scratchFolder(empty('file'));
  const { sources } = opened().library;
  await assert.rejects(sources.add('music', `${root}/absent`), /absent\/ does not exist/);
  await assert.rejects(sources.add('music', `${root}/file`), /is not a folder/);
  await assert.rejects(
    sources.add('music', 'ftp://me:secret@localhost/music'),
    /^Error: ftp:\/\/ cannot be a source/,
  );
  await assert.rejects(sources.add('music', ' '), /needs the path/);
  assert.deepEqual(sources.all.value, []);
});

test('contains admits only what really lies in a source', async () => {
  const root = scratchFolder(empty('in/a', 'in/.ssh/key', 'in/box/userdata/x', 'inner/a', 'out/a', 'real/a'));
  const links = { 'in/escape': '../out', 'in/same': 'a', 'in/other': '../inner/a', alias: 'real' };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, `${root}/${name}`);
  const { sources } = opened({ home: `${root}/in/box` }).library;
  for (const name of ['in', 'alias']) await sources.add('videos', `${root}/${name}`);
  const inside = ['in', 'in/', 'in/a', 'in/same', 'in/box/../a', 'alias/a'];
  const outside = ['', 'inner/a', 'in/..', 'in/../out/a', 'in/escape/a', 'in/escape/../out/a', 'in/other'];
  for (const path of [...inside, ...outside, 'in/absent', 'in/.ssh/key', 'in/box/userdata/x', 'in/a\0']) {
    assert.equal(await sources.contains(`${root}/${path}`), inside.includes(path), path);
  }
});

test('a password that was written into sources.json moves out of it, and a mistyped source stays', async () => {
  const paths = ['smb://me:secret@127.0.0.1:1/films', 'smb://me:sec/ret@127.0.0.1:1/songs'];
  const sources = paths.map((path) => ({ name: 'NAS', path, content: 'videos' }));
  const home = scratchFolder({ 'userdata/sources.json': JSON.stringify({ version: 1, sources }) });
  assert.deepEqual(
    opened({ home }).library.sources.all.value.map(({ path }) => path),
    ['smb://127.0.0.1:1/films/', 'smb://127.0.0.1:1/songs'],
  );
  const stored = (name) => readFileSync(`${home}/userdata/${name}.json`, 'utf8');
  await waitFor('the password to go', () => !stored('sources').includes('me:'));
  assert.match(stored('passwords'), /secret/);
});
