import assert from 'node:assert/strict';
import { test } from 'node:test';
import Sqlite from 'better-sqlite3';
import { filterSql } from '#library/query/filter.js';
import { localTime } from '#library/query/sql.js';

const connection = new Sqlite(':memory:');
connection.exec('CREATE TABLE things (name TEXT, note TEXT, size INTEGER, seen INTEGER)');
const insert = connection.prepare('INSERT INTO things VALUES (?, ?, ?, ?)');
insert.run('Alpha', 'x', 90, Date.now());
insert.run("O'Brien", 'y', 3600, Date.UTC(2001, 5, 15));
insert.run('Élan', null, 0, null);

const FIELDS = {
  name: { type: 'text', column: 'name' },
  note: { type: 'text', column: 'note' },
  size: { type: 'number', column: 'size' },
  time: { type: 'seconds', column: 'size' },
  seen: { type: 'date', column: localTime('seen') },
  big: { type: 'boolean', column: 'size > 100' },
  kind: { type: 'choice', column: 'note' },
};

const rule = (field, operator, value = '') => ({ field, operator, value });

function initials(filter) {
  const { text, values } = filterSql(filter, FIELDS);
  return connection
    .prepare(`SELECT substr(name, 1, 1) FROM things WHERE ${text}`)
    .pluck()
    .all(values)
    .join('');
}

const CASES = [
  [rule('name', 'contains', 'AL'), 'A'],
  [rule('name', 'contains', 'élan'), ''],
  [rule('name', 'is', "o'brien"), 'O'],
  [rule('name', 'is', "' OR 1 = 1 --"), ''],
  [rule('name', 'startswith', ['a', 'o']), 'AO'],
  [rule('name', 'endswith', 'n'), 'OÉ'],
  [rule('name', 'doesnotcontain', ['ph', 'br']), 'É'],
  [rule('note', 'is', ''), 'É'],
  [rule('note', 'isnot', 'x'), 'OÉ'],
  [rule('size', 'greaterthan', '89.5'), 'AO'],
  [rule('size', 'isnot', '90'), 'OÉ'],
  [rule('size', 'between', ['0', '90']), 'AÉ'],
  [rule('size', 'between', '5'), 'AOÉ'],
  [rule('time', 'is', ['1:30', '60 min']), 'AO'],
  [rule('seen', 'after', '2001-01-01'), 'AO'],
  [rule('seen', 'inthelast', '2 weeks'), 'A'],
  [rule('seen', 'notinthelast', '10'), 'OÉ'],
  [rule('big', 'true'), 'O'],
  [rule('big', 'is', 'false'), 'AÉ'],
  [rule('kind', 'is', 'y, z'), 'O'],
  [{ or: [rule('big', 'true'), { and: [rule('size', 'is', '90'), rule('note', 'is', 'x')] }] }, 'AO'],
  [
    rule(
      'size',
      'is',
      Array.from({ length: 2000 }, (_, size) => String(size)),
    ),
    'AÉ',
  ],
];

for (const [filter, expected] of CASES) {
  test(JSON.stringify(filter).slice(0, 90), () => assert.equal(initials(filter), expected));
}

test('what cannot be a filter is refused with its cause', () => {
  const deep = Array.from({ length: 32 }).reduce((inner) => ({ and: [inner] }), rule('big', 'true'));
  for (const [filter, cause] of [
    [rule('toString', 'is'), /"toString" is not a field/],
    [rule('name', 'resembles'), /"resembles" is not a filter operator/],
    [rule('size', 'is', '1; DROP TABLE things'), /is not a number/],
    [rule('name', 'is', 'x'.repeat(4097)), /4096 characters/],
    [rule('name', 'is', Array(2001).fill('x')), /2000 values/],
    [deep, /32 levels/],
  ]) {
    assert.throws(() => initials(filter), cause);
  }
});
