// The JSON-RPC types that the video library and the music library share.
import {
  array,
  extending,
  integer,
  named,
  object,
  oneOf,
  string,
  union,
  type Schema,
} from '../../system/rpc/schema.js';
import type { Filter } from '../catalogue/collection.js';
import { OPERATORS } from './operators.js';

export const LibraryId = named('Library.Id', integer({ minimum: 1 }));

const Rule = named(
  'List.Filter.Rule',
  object({
    operator: named('List.Filter.Operators', oneOf(OPERATORS)),
    value: union(string(), array(string())),
  }),
);

/** `List.Filter.<name>`: a rule on one of these fields, or an `and` or `or` of further filters. */
export function filterSchema(name: string, fields: readonly string[]): Schema<Filter> {
  const variants: Schema[] = [];
  const filter: Schema<Filter> = { id: `List.Filter.${name}`, type: 'union', variants };
  const field = named(`List.Filter.Fields.${name}`, oneOf(fields));
  variants.push(
    object({ and: array(filter, { minItems: 1 }) }),
    object({ or: array(filter, { minItems: 1 }) }),
    named(`List.Filter.Rule.${name}`, extending(Rule, object({ field }))),
  );
  return filter;
}
