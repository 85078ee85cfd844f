// Kodi puts a smart playlist into a library path as JSON, in the options `xsp` and `filter`.
import { InputError, messageOf } from '../../system/logging/errors.js';
import { isTooDeep } from '../../system/rpc/json-scanner.js';
import { isRecord } from '../../system/rpc/validate.js';
import type { Filter, View } from '../catalogue/collection.js';

const textOf = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

function filterIn(rules: unknown): Filter {
  if (Array.isArray(rules)) return { and: rules.map(filterIn) };
  if (isRecord(rules)) {
    const { and, or, field, operator, value = '' } = rules;
    if (Array.isArray(and)) return { and: and.map(filterIn) };
    if (Array.isArray(or)) return { or: or.map(filterIn) };
    if (typeof field === 'string' && typeof operator === 'string') {
      return {
        field: field.toLowerCase(),
        operator: operator.toLowerCase(),
        value: [value].flat().map(textOf),
      };
    }
  }
  throw new InputError('a rule needs a field and an operator');
}

function viewIn(text: string, type: string): View {
  if (isTooDeep(text)) throw new InputError('it is nested too deeply');
  const playlist: unknown = JSON.parse(text);
  if (!isRecord(playlist)) throw new InputError('it is not an object');
  const { rules, order, limit } = playlist;
  if ((playlist.type ?? type) !== type) return {};
  return {
    ...(rules !== undefined && { filter: filterIn(rules) }),
    ...(Number.isSafeInteger(limit) && Number(limit) > 0 && { limit: Number(limit) }),
    ...(isRecord(order) &&
      typeof order.method === 'string' && {
        sort: order.method,
        descending: order.direction === 'descending',
      }),
  };
}

/** Both filters hold, and what `over` says of order and length wins. */
export function combineViews(under: View, over: View): View {
  const filters = [under.filter, over.filter].filter((filter) => filter !== undefined);
  const order = over.sort === undefined ? under : over;
  return {
    sort: order.sort,
    descending: order.descending ?? over.descending,
    ignoreArticles: over.ignoreArticles ?? under.ignoreArticles,
    limit: over.limit ?? under.limit,
    filter: filters.length > 1 ? { and: filters } : filters[0],
  };
}

/** What the options ask of a list of this type, such as `movies`. */
export function smartViewIn(options: URLSearchParams, type: string): View {
  const views = ['xsp', 'filter'].map((name) => {
    const text = options.get(name);
    try {
      return text ? viewIn(text, type) : {};
    } catch (error) {
      throw new InputError(`The option ${name} is not a smart playlist: ${messageOf(error)}`);
    }
  });
  return views.reduce(combineViews);
}
