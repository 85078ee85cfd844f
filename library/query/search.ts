import { searchKey } from './keys.js';
import { allOf, NEVER, raw, sql, type Sql } from './sql.js';

const MOST_WORDS = 12;

/**
 * Finds each word of `text` in a column of search keys. `rank` is 0 for the whole name, 1 for its start,
 * 2 for the start of a word and 3 otherwise.
 */
export function matching(column: string, text: string): { where: Sql; rank: Sql } {
  const key = searchKey(text);
  const name = raw(column);
  const words = key.split(' ').slice(0, MOST_WORDS);
  return {
    where: key === '' ? NEVER : allOf(words.map((word) => sql`instr(${name}, ${word})`)),
    rank: sql`CASE WHEN ${name} = ${key} THEN 0 WHEN instr(${name}, ${key}) = 1 THEN 1
      WHEN instr(${name}, ${` ${key}`}) THEN 2 ELSE 3 END`,
  };
}
