import assert from 'node:assert/strict';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import Sqlite from 'better-sqlite3';
import { pathBytes } from '#system/files/names.js';
import { scratchFolder } from '../support/scratch.js';
import { empty, labels, opened } from './opened.js';

const root = scratchFolder(empty('a.mkv', 'a-thumb.jpg', "b';--.mkv", 'song.mp3'));
const resume = { position: 12.5, total: 60 };

test('changes keep the other fields, are announced, and can be read by another connection at once', async () => {
  const home = scratchFolder();
  const { library } = opened({ home });
  assert.deepEqual(await library.history.recent(5), []);
  assert.equal(existsSync(`${home}/userdata/library.db`), false);
  const changed = [];
  library.history.changed.on((path) => changed.push(path));
  await library.history.update(`${root}/a.mkv`, { playCount: 2, lastPlayed: 1000 });
  await library.history.update(`${root}/a.mkv`, { resume });
  assert.deepEqual(changed, [`${root}/a.mkv`, `${root}/a.mkv`]);

  const other = opened({ home }).library;
  assert.deepEqual((await other.list(root, 'video'))[0].watched, { playCount: 2, lastPlayed: 1000, resume });
  await other.history.update(`${root}//a.mkv`, { resume: null, lastPlayed: null });
  assert.deepEqual((await library.item(`${root}/a.mkv`)).watched, { playCount: 2 });
});

test('lists come latest first, with art, and without files that are gone', async () => {
  const { history } = opened().library;
  const paths = [
    `${root}/a.mkv`,
    `${root}/b';--.mkv`,
    'http://127.0.0.1:1/live',
    `${root}/song.mp3`,
    `${root}/gone.mkv`,
  ];
  for (const [index, path] of paths.entries()) await history.update(path, { resume, lastPlayed: index + 1 });
  assert.deepEqual(labels(await history.recent(2)), ['song.mp3', 'live']);
  const started = await history.inProgress(3);
  assert.deepEqual(labels(started), ['live', "b';--.mkv", 'a.mkv']);
  assert.equal(started[2].art.thumb, `${root}/a-thumb.jpg`);
});

test('names that are not UTF-8 keep their states apart', async () => {
  const folder = scratchFolder();
  for (const name of ['caf\udce9.mkv', 'caf\udce8.mkv']) writeFileSync(pathBytes(`${folder}/${name}`), '');
  const { library } = opened();
  await library.history.update(`${folder}/caf\udce9.mkv`, { playCount: 1 });
  const items = await library.list(folder, 'video');
  assert.deepEqual(labels(items.filter(({ watched }) => watched)), ['café.mkv']);
});

test('a damaged database is kept aside with a notice', async () => {
  const home = scratchFolder({ 'userdata/library.db': 'no database'.repeat(100) });
  const { library, notices } = opened({ home });
  await library.history.update(`${root}/a.mkv`, { resume });
  assert.deepEqual(labels(await library.history.inProgress(5)), ['a.mkv']);
  assert.deepEqual(notices, ['library.db was damaged']);
  assert.ok(readdirSync(`${home}/userdata`).some((name) => name.startsWith('library.db.damaged-')));
});

test('with a newer database browsing goes on, changes are refused, and the viewer is told once', async () => {
  const { core, library, notices } = opened();
  new Sqlite(`${core.home.userdata}/library.db`).exec('PRAGMA user_version = 99').close();
  assert.equal((await library.list(root, 'video')).length, 2);
  await assert.rejects(library.history.update(`${root}/a.mkv`, { resume }), /from a newer Hearth/);
  assert.deepEqual(notices, ['The library is unavailable']);
});
