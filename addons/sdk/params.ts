// An action's parameters, to and from the query of a plugin:// URL.
import type { ParamType, ParamTypes } from './types/plugin.js';

type Value = string | number | boolean;

const BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

function readValue(name: string, type: ParamType, query: URLSearchParams): unknown {
  if (type === 'string[]') return query.getAll(name);
  const text = query.get(name);
  if (text === null && type.endsWith('?')) return undefined;
  if (text === null) throw new Error(`The address lacks the parameter "${name}"`);
  if (type.startsWith('string')) return text;
  const value = type.startsWith('boolean') ? BOOLEANS.get(text.toLowerCase()) : Number(text.trim() || NaN);
  if (value === undefined || Number.isNaN(value)) {
    throw new Error(`The parameter "${name}" must be a ${type.replace('?', '')}, and is "${text}"`);
  }
  return value;
}

/** What is not declared is left out: skins and other add-ons add parameters of their own. */
export function readParams(types: ParamTypes, query: URLSearchParams): Record<string, unknown> {
  const entries = Object.entries(types).map(([name, type]) => [name, readValue(name, type, query)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** In the order declared, because the box remembers what was watched by its URL. */
export function writeParams(
  types: ParamTypes,
  values: Partial<Record<string, Value | readonly Value[]>>,
): [string, string][] {
  return Object.keys(types).flatMap((name) =>
    [values[name] ?? []].flat().map((value): [string, string] => [name, String(value)]),
  );
}
