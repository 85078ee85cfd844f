import type { Filter } from '../collection.js';

const PAIRS = [
  ['is', 'isnot'],
  ['contains', 'doesnotcontain'],
  ['true', 'false'],
  ['inthelast', 'notinthelast'],
] as const;
const OPPOSITES = new Map<string, string>(PAIRS.flatMap(([a, b]) => [[a, b] as const, [b, a] as const]));

/** The filter that passes what this one does not. Kodi's filters have no `not`. */
export function negate(filter: Filter): Filter {
  if ('and' in filter) return { or: filter.and.map(negate) };
  if ('or' in filter) return { and: filter.or.map(negate) };
  const { field, operator } = filter;
  const values = [filter.value].flat();
  const rule = (name: string, value: string | string[]): Filter => ({ field, operator: name, value });
  const opposite = OPPOSITES.get(operator);
  if (opposite) return rule(opposite, values);
  if (operator === 'between')
    return { or: [rule('lessthan', values[0] ?? ''), rule('greaterthan', values[1] ?? '')] };
  // A percent sign stands for any text.
  if (operator === 'startswith')
    return rule(
      'isnot',
      values.map((value) => `${value}%`),
    );
  if (operator === 'endswith')
    return rule(
      'isnot',
      values.map((value) => `%${value}`),
    );
  const beyond = operator === 'lessthan' || operator === 'before' ? 'greaterthan' : 'lessthan';
  return { and: values.map((value) => ({ or: [rule(beyond, value), rule('is', value)] })) };
}
