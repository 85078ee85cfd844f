// Clients show and log Kodi's error objects, so problems are reported in their shape and words.
import type { Fields, JsonType, Schema } from './schema.js';

export interface Problem {
  name?: string;
  type?: string | string[];
  message?: string;
  property?: Problem;
}

export type Validation<T> = { ok: true; value: T } | { ok: false; problem: Problem };

const TYPE_ORDER: JsonType[] = ['null', 'string', 'number', 'integer', 'boolean', 'array', 'object'];
const INVALID = Symbol('invalid');
const NO_FIELDS: Fields = {};
const sortedFields = new WeakMap<Fields, [string, Schema][]>();

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return Number.isInteger(value) && Math.abs(value as number) < 2 ** 64 ? 'integer' : typeof value;
}

function typesOf(schema: Schema): string[] {
  if (!schema.variants) return [schema.type];
  const types = schema.variants.flatMap(typesOf);
  return types.includes('any') ? ['any'] : TYPE_ORDER.filter((type) => types.includes(type));
}

export function typeNameOf(schema: Schema): string | string[] {
  const types = typesOf(schema);
  return types.length > 1 ? types : (types[0] ?? 'any');
}

/** A copy, so that a method which changes its parameters does not change the next call's. */
export function defaultOf(schema: Schema): unknown {
  return typeof schema.default === 'object' ? structuredClone(schema.default) : schema.default;
}

function fail(problem: Problem, message: string): typeof INVALID {
  problem.message = message;
  return INVALID;
}

/** As in Kodi, what an earlier member left in the nested problem stays there. */
const nested = (problem: Problem): Problem => (problem.property ??= {});

/** The first member that occurs again, and where it next does. */
function findRepeat(items: unknown[]): [number, number] | undefined {
  const nextSeen = new Map<string, number>();
  let repeat: [number, number] | undefined;
  for (let index = items.length - 1; index >= 0; index--) {
    const key = JSON.stringify(items[index]);
    const next = nextSeen.get(key);
    if (next !== undefined) repeat = [index, next];
    nextSeen.set(key, index);
  }
  return repeat;
}

function checkArray(schema: Schema, values: unknown[], problem: Problem): unknown {
  const { minItems = 0, items, uniqueItems } = schema;
  if (values.length < minItems) {
    return fail(problem, `At least ${minItems} array items expected but only ${values.length} received`);
  }
  const checked: unknown[] = [];
  for (const [index, value] of values.entries()) {
    const item = items ? check(items, value, nested(problem)) : value;
    if (item === INVALID) return fail(problem, `array element at index ${index} does not match`);
    checked.push(item);
  }
  const repeat = uniqueItems && findRepeat(checked);
  if (!repeat) return checked;
  const [first, second] = repeat;
  return fail(
    problem,
    `Array element at index ${first} is not unique (same as array element at index ${second})`,
  );
}

/** Kodi checks properties in alphabetical order, which decides the one that an error names. */
function alphabetically(fields: Fields): [string, Schema][] {
  const known = sortedFields.get(fields);
  if (known) return known;
  const sorted = Object.entries(fields).sort(([first], [second]) =>
    first.toLowerCase() < second.toLowerCase() ? -1 : 1,
  );
  sortedFields.set(fields, sorted);
  return sorted;
}

function checkObject(schema: Schema, value: Record<string, unknown>, problem: Problem): unknown {
  const fields = schema.properties ?? NO_FIELDS;
  const checked: [string, unknown][] = [];
  for (const [name, field] of alphabetically(fields)) {
    if (Object.hasOwn(value, name)) {
      const inner = check(field, value[name], nested(problem), name);
      if (inner === INVALID) return INVALID;
      checked.push([name, inner]);
    } else if (!field.optional) {
      Object.assign(nested(problem), { name, type: typeNameOf(field) });
      return fail(problem, 'Missing property');
    } else if (field.default !== undefined) {
      checked.push([name, defaultOf(field)]);
    }
  }
  const others = Object.keys(value).filter((name) => !Object.hasOwn(fields, name));
  if (schema.additionalProperties === false && others.length > 0) {
    delete problem.property;
    return fail(problem, 'Unexpected additional properties received');
  }
  if (schema.additionalProperties) {
    for (const name of others) {
      const inner = check(schema.additionalProperties, value[name], nested(problem));
      if (inner === INVALID) return INVALID;
      checked.push([name, inner]);
    }
  }
  return Object.fromEntries(checked);
}

function checkRange(schema: Schema, value: number, problem: Problem): unknown {
  const { minimum = -(2 ** 31), maximum = 2 ** 31 - 1 } = schema;
  const bounded = schema.minimum !== undefined || schema.maximum !== undefined;
  if (!bounded || (value >= minimum && value <= maximum)) return value;
  // Kodi lets a whole number through wherever a fraction may stand, such as a seek to 120 percent.
  if (schema.type === 'number' && Number.isInteger(value)) {
    return Math.min(Math.max(value, schema.minimum ?? value), schema.maximum ?? value);
  }
  const show = (amount: number) => (schema.type === 'integer' ? String(amount) : amount.toFixed(6));
  const range = `between ${show(minimum)} (inclusive) and ${show(maximum)} (inclusive)`;
  return fail(problem, `Value ${range} expected but ${show(value)} received`);
}

function check(schema: Schema, value: unknown, problem: Problem, name = schema.id): unknown {
  if (name !== undefined) problem.name = name;
  problem.type = typeNameOf(schema);
  if (schema.type === 'any') return value;

  const actual = typeOf(value);
  const fits = (type: string) =>
    type === actual || type === 'any' || (type === 'number' && actual === 'integer');
  if (!typesOf(schema).some(fits)) {
    return fail(problem, value === null ? 'Received value is null' : `Invalid type ${actual} received`);
  }
  const inherited = schema.extends && check(schema.extends, value, problem);
  if (inherited === INVALID) {
    return fail(problem, `value does not match extended type ${schema.extends?.id ?? ''}`);
  }

  if (schema.variants) {
    for (const variant of schema.variants) {
      const checked = check(variant, value, {});
      if (checked !== INVALID) return checked;
    }
    return fail(problem, 'Received value does not match any of the union type definitions');
  }
  if (Array.isArray(value)) return checkArray(schema, value, problem);
  if (isRecord(value)) {
    const own = checkObject(schema, value, problem);
    return isRecord(inherited) && isRecord(own) ? { ...inherited, ...own } : own;
  }
  if (schema.enums && !schema.enums.includes(value)) {
    return fail(problem, 'Received value does not match any of the defined enum values');
  }
  if (typeof value === 'number') return checkRange(schema, value, problem);
  if (typeof value === 'string' && value.length < (schema.minLength ?? 0)) {
    const wanted = schema.minLength ?? 0;
    return fail(
      problem,
      `Value should have a minimum length of ${wanted} but has a length of ${value.length}`,
    );
  }
  return value;
}

/**
 * Checks a value and fills in the defaults of its properties. `problem` may come from an earlier check:
 * Kodi keeps one across all the parameters of a call.
 */
export function validate<T>(
  schema: Schema<T>,
  value: unknown,
  name?: string,
  problem: Problem = {},
): Validation<T> {
  const checked = check(schema, value, problem, name);
  return checked === INVALID ? { ok: false, problem } : { ok: true, value: checked as T };
}
