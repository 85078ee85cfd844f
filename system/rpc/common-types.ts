import {
  array,
  boolean,
  exactObject,
  extending,
  integer,
  named,
  oneOf,
  string,
  union,
  withDefault,
  type Infer,
  type Schema,
} from './schema.js';

export const Toggle = named('Global.Toggle', union(boolean(), oneOf(['toggle'])));

export const toggled = (wanted: Infer<typeof Toggle>, current: boolean): boolean =>
  wanted === 'toggle' ? !current : wanted;

const FieldsBase = named('Item.Fields.Base', array(string(), { uniqueItems: true }));

/** The type of a `properties` parameter that picks the fields of items, such as `List.Fields.All`. */
export function fieldList<const T extends string>(names: readonly T[]): Schema<T[]> {
  return extending(FieldsBase, array(oneOf(names)));
}

const Amount = named('List.Amount', integer({ minimum: 0 }));
const NO_END = -1;
const bounds = { end: withDefault(Amount, NO_END), start: withDefault(integer({ minimum: 0 }), 0) };

export const Limits = withDefault(named('List.Limits', exactObject(bounds)), { end: NO_END, start: 0 });

export const LimitsReturned = named(
  'List.LimitsReturned',
  exactObject({ ...bounds, total: integer({ minimum: 0 }) }),
);

export function pageOf<T>(
  items: readonly T[],
  wanted: Infer<typeof Limits>,
): { page: T[]; limits: Infer<typeof LimitsReturned> } {
  const total = items.length;
  const end = wanted.end <= 0 ? total : Math.min(wanted.end, total);
  const start = Math.min(wanted.start, end);
  return { page: items.slice(start, end), limits: { end, start, total } };
}
