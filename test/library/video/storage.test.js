import assert from 'node:assert/strict';
import { test } from 'node:test';
import { orderedSql } from '#library/query/select.js';
import { list } from '#library/video/read/answers.js';
import { FIELDS } from '#library/video/read/filter-fields.js';
import { selectionOf } from '#library/video/read/lists.js';
import { FILTER_FIELD_NAMES, PROPERTY_NAMES } from '#library/video/rpc/field-names.js';
import { OPERATORS } from '#library/query/operators.js';
import { Sort } from '#library/rpc/sort.js';
import { readRecord } from '#library/video/write/read-record.js';
import { pathsUnder, removeEntry, removeOrphans } from '#library/video/write/remove.js';
import { saveEpisodes, saveMovie, saveShow } from '#library/video/write/save.js';
import { fill, withDatabase } from './filled.js';

const WORDS = { season: 'Season {0}', specials: 'Specials' };
const listOf = (connection, type, view, properties = []) =>
  JSON.parse(list(connection, WORDS, { type, scope: {}, view, properties, limits: { start: 0, end: -1 } }));

test("saving again keeps the id, the date added, the viewer's rating and the watch state", () =>
  withDatabase((connection) => {
    const first = { title: 'A', dateAdded: 5000, userRating: 7, genres: ['Old'], watched: { playCount: 1 } };
    const { entry, added } = saveMovie(connection, '/m/a.mkv', { ...first, art: { banner: '/b.jpg' } });
    const second = { title: 'B', userRating: 2, watched: { playCount: 9 }, art: { poster: '/p.jpg' } };
    assert.deepEqual([added, saveMovie(connection, '/m/./a.mkv', second)], [true, { entry, added: false }]);
    assert.deepEqual(readRecord(connection, entry).record, {
      title: 'B',
      dateAdded: 5000,
      userRating: 7,
      watched: { playCount: 1 },
      art: { banner: '/b.jpg', poster: '/p.jpg' },
      cast: [],
    });
  }));

test('the episodes of a file keep their ids when it is read again', () =>
  withDatabase((connection) => {
    const show = saveShow(connection, '/tv/s', { title: 'S' }).entry;
    const save = (...numbers) => {
      const records = numbers.map((episode) => ({ title: `E${episode}`, season: 1, episode }));
      return saveEpisodes(connection, show.id, '/tv/s/e.mkv', records).map(({ entry }) => entry.id);
    };
    const [one, two] = save(1, 2, 3);
    assert.deepEqual(save(2, 7), [two, one]);
    assert.deepEqual(
      removeEntry(connection, show).map(({ id }) => id),
      [one, two, show.id],
    );
    assert.equal(listOf(connection, 'episode', {}).limits.total, 0);
  }));

test('a path that is not UTF-8 comes back as it went in, and a folder does not take in its namesakes', () =>
  withDatabase((connection) => {
    const path = '/m/caf\udce9.mkv';
    const { entry } = saveMovie(connection, path, { title: 'Café', art: { poster: '/m/caf\udce9.jpg' } });
    saveMovie(connection, '/more/b.mkv', { title: 'B' });
    assert.deepEqual(pathsUnder(connection, '/m'), [{ entry, path }]);
    assert.equal(listOf(connection, 'movie', {}, ['file']).movies[0].file, path);
    assert.equal(readRecord(connection, entry).record.art.poster, '/m/caf\udce9.jpg');
  }));

test('a set and its names go once nothing uses them', () =>
  withDatabase((connection) => {
    const { entry } = saveMovie(connection, '/a.mkv', { title: 'A', set: { name: 'S' }, genres: ['G'] });
    assert.deepEqual(removeOrphans(connection), []);
    removeEntry(connection, entry);
    assert.deepEqual(
      removeOrphans(connection).map(({ type }) => type),
      ['set'],
    );
    assert.equal(connection.prepare('SELECT count(*) FROM video_names').pluck().get(), 0);
  }));

test('the common sorts read a page from an index alone', () =>
  withDatabase((connection) => {
    for (const sort of ['none', 'label', 'title', 'sorttitle', 'year', 'rating', 'dateadded']) {
      for (const [descending, ignoreArticles] of [0, 1, 2, 3].map((bits) => [bits & 1, bits & 2])) {
        const selection = selectionOf({
          type: 'movie',
          scope: {},
          view: { sort, descending, ignoreArticles },
        });
        const { text, values } = orderedSql(selection, 'v.id', 5000, 50);
        const steps = connection.prepare(`EXPLAIN QUERY PLAN ${text}`).all(values);
        const plan = steps.map(({ detail }) => detail).join('\n');
        assert.match(plan, /^SEARCH v USING COVERING INDEX/, sort);
        assert.doesNotMatch(plan, /TEMP B-TREE FOR ORDER BY/, sort);
      }
    }
  }));

test('every declared property, sort method, filter field and operator works for its type', () =>
  withDatabase((connection) => {
    fill(connection);
    for (const [type, properties] of Object.entries(PROPERTY_NAMES)) {
      const all = listOf(connection, type, {}, properties);
      const missing = properties.filter((name) => !(name in all[`${type}s`][0]));
      assert.deepEqual(missing, properties.includes('uniqueid') ? ['uniqueid'] : []);
      for (const sort of Sort.properties.method.enums) {
        assert.equal(listOf(connection, type, { sort })[`${type}s`].length, all.limits.total, sort);
      }
      for (const field of FILTER_FIELD_NAMES[type] ?? []) {
        assert.ok(field in FIELDS[type] || ['playlist', 'virtualfolder'].includes(field), field);
        for (const operator of OPERATORS) {
          const { limits } = listOf(connection, type, { filter: { field, operator, value: ['1', '2'] } });
          assert.ok(limits.total <= all.limits.total);
        }
      }
    }
  }));
