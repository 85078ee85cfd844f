import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { Database } from '#system/storage/database.js';
import { scratchFolder } from '../../support/scratch.js';

const FIRST = "CREATE TABLE notes (text); INSERT INTO notes VALUES ('old')";
const SECOND = 'ALTER TABLE notes ADD stars DEFAULT 3';

function notesIn(path, migrations) {
  const database = new Database(path, migrations);
  try {
    return database.transact((connection) => connection.prepare('SELECT * FROM notes').all());
  } finally {
    database.close();
  }
}

function written(migrations) {
  const path = `${scratchFolder()}/test.db`;
  notesIn(path, migrations);
  return path;
}

test('migrations run once each and keep the rows', () => {
  const path = written([FIRST]);
  for (let round = 0; round < 2; round++) {
    assert.deepEqual(notesIn(path, [FIRST, SECOND]), { value: [{ text: 'old', stars: 3 }] });
  }
});

test('a migration that fails leaves the old version whole', () => {
  const path = written([FIRST]);
  assert.throws(() => notesIn(path, [FIRST, SECOND, 'NONSENSE']), /test.db cannot be used/);
  assert.deepEqual(notesIn(path, [FIRST]).value, [{ text: 'old' }]);
});

test('a newer file is refused and not changed', () => {
  const path = written([FIRST, SECOND]);
  const before = readFileSync(path);
  assert.throws(() => notesIn(path, [FIRST]), /format version 2, from a newer Hearth/);
  assert.deepEqual(readFileSync(path), before);
});

for (const [part, start] of Object.entries({ header: 0, table: 4096 })) {
  test(`a file with a damaged ${part} is kept aside, and the work is done on a new one`, () => {
    const path = written([FIRST]);
    const damaged = readFileSync(path).fill('x', start);
    writeFileSync(path, damaged);
    const { value, damage } = notesIn(path, [FIRST]);
    assert.deepEqual(value, [{ text: 'old' }]);
    assert.deepEqual(readFileSync(damage.keptAs), damaged);
  });
}
