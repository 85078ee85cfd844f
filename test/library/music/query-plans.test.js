// A page must take as long with 50,000 songs as with 5,000, so SQLite must not sort for it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import Sqlite from 'better-sqlite3';
import { selectionOf } from '#library/music/read/selection.js';
import { orderedSql } from '#library/query/select.js';
import { LIBRARY_MIGRATIONS } from '#library/storage/migrations.js';

const connection = new Sqlite(':memory:').exec(LIBRARY_MIGRATIONS.join('\n'));

function planOf(type, sorting, scope = {}) {
  const selection = selectionOf(connection, { type, scope, sorting });
  const { text, values } = orderedSql(selection, selection.id, 1000, 50);
  const steps = connection.prepare(`EXPLAIN QUERY PLAN ${text}`).all(values);
  return steps.map(({ detail }) => detail).join('; ');
}

const INDEXED = {
  song: ['title', 'label', 'track', 'artist', 'album', 'year', 'dateadded'],
  album: ['title', 'label', 'album', 'artist', 'dateadded'],
  artist: ['artist', 'label'],
};

test('the common sorts come from an index', () => {
  for (const [type, methods] of Object.entries(INDEXED)) {
    for (const method of methods) {
      for (const more of [
        {},
        { descending: true },
        { ignoreArticles: true },
        { descending: true, ignoreArticles: true },
      ]) {
        const plan = planOf(type, { method, ...more });
        assert.match(plan, /^(SCAN|SEARCH) \w+ USING (COVERING )?INDEX/, `${type} by ${method}`);
        assert.doesNotMatch(plan, /TEMP B-TREE/, `${type} by ${method}`);
      }
    }
  }
});

test('the songs of an album, an artist or a genre are found without a look at the others', () => {
  for (const scope of [{ albumid: 2 }, { artistid: 2 }, { genreid: 2 }])
    assert.doesNotMatch(planOf('song', { method: 'title' }, scope), /SCAN/, JSON.stringify(scope));
});
