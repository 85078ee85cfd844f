import assert from 'node:assert/strict';
import { test } from 'node:test';
import Sqlite from 'better-sqlite3';
import { empty, opened } from './opened.js';
import { scratchFolder } from '../support/scratch.js';

// As version 1 wrote it, and not taken from the migrations, so that a change to those is noticed.
const VERSION_1 = `
  CREATE TABLE history (
    path TEXT PRIMARY KEY, play_count INTEGER NOT NULL, last_played INTEGER,
    resume_position REAL, resume_total REAL, changed INTEGER NOT NULL
  ) WITHOUT ROWID;
  CREATE INDEX history_played ON history (last_played) WHERE last_played IS NOT NULL;
  CREATE INDEX history_resumable ON history (changed) WHERE resume_position IS NOT NULL;
  PRAGMA user_version = 1;`;

test('a version 1 file keeps every row, and gains the tables of the library', async () => {
  const root = scratchFolder(empty('a.mkv'));
  const home = scratchFolder(empty('userdata/library.db'));
  const inFile = (work) => {
    const database = new Sqlite(`${home}/userdata/library.db`);
    const result = work(database);
    database.close();
    return result;
  };
  const rows = (database) => database.prepare('SELECT hex(path), * FROM history').all();
  const before = inFile((database) => {
    const insert = database
      .exec(VERSION_1)
      .prepare('INSERT INTO history VALUES (CAST(? AS TEXT), ?, ?, ?, ?, ?)');
    insert.run(`${root}/a.mkv`, 2, 1000, 12.5, 60, 2000);
    insert.run(Buffer.from('/caf\xe9.mp3', 'latin1'), 7, null, null, null, 3000);
    return rows(database);
  });

  const { library } = opened({ home });
  assert.deepEqual((await library.item(`${root}/a.mkv`)).watched, {
    playCount: 2,
    lastPlayed: 1000,
    resume: { position: 12.5, total: 60 },
  });
  for (const folder of ['videodb://movies/titles/', 'musicdb://songs/'])
    assert.deepEqual(await library.list(folder, 'files'), []);
  assert.deepEqual(await library.scanner.problems(), []);
  await library.stop();
  assert.deepEqual(inFile(rows), before);
  assert.equal(
    inFile((database) => database.pragma('user_version', { simple: true })),
    2,
  );
});
