// Kodi's filter trees as SQL conditions.
import { formatTimestamp } from '../../system/locale/format.js';
import { InputError } from '../../system/logging/errors.js';
import type { Filter } from '../catalogue/collection.js';
import { OPERATORS, type Operator } from './operators.js';
import { allOf, ALWAYS, anyOf, NEVER, raw, sql, type Sql } from './sql.js';

export interface Field {
  /**
   * `seconds` also takes `h:mm:ss` and `90 min`. A `date` column is text, as `localTime` gives it. The column of
   * a `boolean` is a condition. A `choice` is compared with each of the comma-separated words of a value.
   */
  type: 'text' | 'number' | 'seconds' | 'date' | 'boolean' | 'choice';
  /** An SQL expression. */
  column: string;
  /** For a field with several values: makes a test of `column` into the condition that any value passes it. */
  within?: (test: Sql) => Sql;
  /** Takes the place of the usual test of one value. */
  test?: (operator: Operator, value: string) => Sql;
}

export type FilterFields = Readonly<Record<string, Field | undefined>>;

export const MAX_FILTER_DEPTH = 32;
export const MAX_FILTER_VALUES = 2000;
export const MAX_VALUE_LENGTH = 4096;

/** Other lists, which whoever reads smart playlists puts in their place. One that is left has no effect. */
const REFERENCES = ['playlist', 'virtualfolder'];
const LESS: Operator[] = ['lessthan', 'before', 'notinthelast'];
const DAY_MS = 86_400_000;

function secondsIn(text: string): number {
  if (/ min$/i.test(text.trim())) return 60 * (parseInt(text) || 0);
  return text.split(':', 3).reduce((sum, part) => sum * 60 + (parseInt(part) || 0), 0);
}

/** The day on which a period such as `10`, `2 weeks` or `3 months` began. */
function startOf(period: string): string {
  const days = /^\s*\d+\s*week/i.test(period) ? 7 : /^\s*\d+\s*month/i.test(period) ? 31 : 1;
  const start = Math.max(0, Date.now() - (parseInt(period) || 0) * days * DAY_MS);
  return formatTimestamp(new Date(start)).slice(0, 10);
}

const isNumeric = ({ type }: Field): boolean => type === 'number' || type === 'seconds';

function operand(field: Field, operator: Operator, value: string): string | number {
  if (field.type === 'seconds') return secondsIn(value);
  if (field.type === 'date' && operator.endsWith('inthelast')) return startOf(value);
  if (field.type !== 'number') return value;
  if (!Number.isFinite(Number(value))) throw new InputError(`The filter value "${value}" is not a number`);
  return Number(value);
}

/** As in Kodi, `%` and `_` in a value are wildcards, and only ASCII letters match in either case. */
function comparison(field: Field, operator: Operator, value: string): Sql {
  const column = raw(field.column);
  if (field.type === 'choice') {
    const words = value.split(',').map((word) => word.trim());
    return sql`${column} IN (SELECT value FROM json_each(${JSON.stringify(words)}))`;
  }
  const text = field.type === 'seconds' ? String(secondsIn(value)) : value;
  switch (operator) {
    case 'contains':
    case 'doesnotcontain':
      return sql`${column} LIKE ${`%${text}%`}`;
    case 'startswith':
      return sql`${column} LIKE ${`${text}%`}`;
    case 'endswith':
      return sql`${column} LIKE ${`%${text}`}`;
    case 'is':
    case 'isnot':
      if (!isNumeric(field)) return sql`${column} LIKE ${value}`;
      return sql`${column} ${raw(operator === 'is' ? '=' : '!=')} ${operand(field, operator, value)}`;
    default:
      return sql`${column} ${raw(LESS.includes(operator) ? '<' : '>')} ${operand(field, operator, value)}`;
  }
}

const negates = (field: Field, operator: Operator): boolean =>
  operator === 'doesnotcontain' || (operator === 'isnot' && !isNumeric(field));

function valueTest(field: Field, operator: Operator, value: string): Sql {
  if (field.test) return field.test(operator, value);
  const negated = negates(field, operator);
  const test = comparison(field, operator, value);
  if (field.within) return negated ? sql`NOT (${field.within(test)})` : field.within(test);
  // What has no value counts as empty, and what never happened as long ago.
  const takesNull = (field.type === 'date' && LESS.includes(operator)) || (value === '') !== negated;
  const own = negated ? sql`NOT (${test})` : test;
  return takesNull ? sql`${own} OR ${raw(field.column)} IS NULL` : own;
}

function booleanTest(field: Field, operator: Operator, [value]: string[]): Sql | undefined {
  const spelled = /^(is|isnot|contains|doesnotcontain)$/.test(operator) && /^(true|false)$/.test(value ?? '');
  if (!spelled && operator !== 'true' && operator !== 'false') return undefined;
  const wanted = spelled ? (value === 'true') !== negates(field, operator) : operator === 'true';
  const holds = field.within ? field.within(raw(field.column)) : raw(field.column);
  return sql`(${holds}) IS ${raw(wanted ? 'TRUE' : 'NOT TRUE')}`;
}

/** Undefined for a rule that says nothing, such as `between` with one value. */
function ruleTest(field: Field, operator: Operator, values: string[]): Sql | undefined {
  if (field.type === 'boolean') return booleanTest(field, operator, values);
  if (operator === 'true' || operator === 'false') return undefined;
  if (operator === 'between') {
    if (values.length !== 2) return undefined;
    const [low, high] = values.map((value) => operand(field, operator, value));
    const test = sql`${raw(field.column)} BETWEEN ${low} AND ${high}`;
    return field.within ? field.within(test) : test;
  }
  const tests = values.map((value) => valueTest(field, operator, value));
  return negates(field, operator) ? allOf(tests) : anyOf(tests);
}

const isOperator = (name: string): name is Operator => OPERATORS.some((known) => known === name);

/** An unknown field or operator, or a filter beyond the limits, is an InputError. */
export function filterSql(filter: Filter | undefined, fields: FilterFields): Sql {
  let size = 0;

  function translate(node: Filter, depth: number, neutral: Sql): Sql {
    if (depth > MAX_FILTER_DEPTH) throw new InputError(`A filter may be ${MAX_FILTER_DEPTH} levels deep`);
    const values = 'value' in node ? [node.value].flat() : [];
    size += Math.max(1, values.length);
    if (size > MAX_FILTER_VALUES) throw new InputError(`A filter may have ${MAX_FILTER_VALUES} values`);
    if ('and' in node) return allOf(node.and.map((part) => translate(part, depth + 1, ALWAYS)));
    if ('or' in node) return anyOf(node.or.map((part) => translate(part, depth + 1, NEVER)));

    const field = Object.hasOwn(fields, node.field) ? fields[node.field] : undefined;
    if (!field && REFERENCES.includes(node.field)) return neutral;
    if (!field) throw new InputError(`"${node.field}" is not a field to filter these items by`);
    if (!isOperator(node.operator)) throw new InputError(`"${node.operator}" is not a filter operator`);
    if (values.some(({ length }) => length > MAX_VALUE_LENGTH)) {
      throw new InputError(`A filter value may have ${MAX_VALUE_LENGTH} characters`);
    }
    return ruleTest(field, node.operator, values.length > 0 ? values : ['']) ?? neutral;
  }

  return filter ? translate(filter, 1, ALWAYS) : ALWAYS;
}
