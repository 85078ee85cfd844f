// Compares two answers to JSONRPC.Introspect by meaning: references are followed, and inheritance is flattened.
// Parameters have to be the same. A result may be described more exactly than Kodi does, and with further properties,
// since Kodi sends some that it does not list.
import { isDeepStrictEqual } from 'node:util';

const LIMITS = ['minimum', 'maximum', 'minLength', 'minItems', 'uniqueItems'];

function resolved(schema, types) {
  if (typeof schema === 'string') return { type: schema };
  const { $ref, extends: bases = [], ...own } = schema;
  const parts = [$ref ?? [], bases].flat().map((id) => resolved(types[id] ?? {}, types));
  const properties = Object.assign({}, ...[...parts, own].map((part) => part.properties));
  return { ...Object.assign({}, ...parts), ...own, properties };
}

function variantsOf(schema, types) {
  if (!Array.isArray(schema.type)) return [schema];
  return schema.type.flatMap((variant) => variantsOf(resolved(variant, types), types));
}

const sorted = (values) => values && [...values].sort();
const isNarrower = (kinds, than) => than.includes('any') || kinds.every((kind) => than.includes(kind));
const show = (value) => JSON.stringify(value) ?? 'nothing';

class Comparison {
  /** By the place of the difference, which starts at the nearest type that Kodi names. */
  differences = new Map();
  #seen = new Set();

  constructor(ourTypes, kodisTypes) {
    Object.assign(this, { ourTypes, kodisTypes });
  }

  expect(place, what, ours, kodis) {
    if (!isDeepStrictEqual(ours, kodis))
      this.differences.set(`${place}: ${what}`, `${show(ours)}, but Kodi has ${show(kodis)}`);
  }

  /** Limits, defaults and what is required decide which calls are taken, so they count in input only. */
  member(place, ours, kodis, isInput) {
    if (isInput) {
      this.expect(place, 'required', ours.required === true, kodis.required === true);
      this.expect(place, 'default', ours.default ?? null, kodis.default ?? null);
    }
    this.schema(place, ours, kodis, isInput);
  }

  schema(given, ourSchema, kodisSchema, isInput) {
    const place = /^(Global|Optional|Array)\./.test(kodisSchema.$ref) ? given : (kodisSchema.$ref ?? given);
    // Kodi's notifications refer to types that it does not list.
    if (kodisSchema.$ref && !this.kodisTypes[kodisSchema.$ref]) return;
    if (kodisSchema.$ref && ourSchema.$ref) {
      const pair = [ourSchema.$ref, kodisSchema.$ref, isInput].join();
      if (this.#seen.has(pair)) return;
      this.#seen.add(pair);
    }
    const ours = variantsOf(resolved(ourSchema, this.ourTypes), this.ourTypes);
    const kodis = variantsOf(resolved(kodisSchema, this.kodisTypes), this.kodisTypes);
    const [ourKinds, kodisKinds] = [ours, kodis].map((variants) => sorted(variants.map(({ type }) => type)));
    if (isInput ? !isDeepStrictEqual(ourKinds, kodisKinds) : !isNarrower(ourKinds, kodisKinds))
      return this.expect(place, 'type', ourKinds, kodisKinds);
    for (const [index, variant] of ours.entries()) {
      const namesake = kodis.findIndex(({ id }) => id !== undefined && id === variant.id);
      const at = namesake >= 0 ? namesake : kodis.findIndex(({ type }) => type === variant.type);
      const inner = ours.length > 1 ? (variant.id ?? `${place}|${index}`) : place;
      if (at >= 0) this.variant(inner, variant, kodis.splice(at, 1)[0], isInput);
    }
  }

  variant(place, ours, kodis, isInput) {
    const expectAll = (what, wanted = [], present = []) =>
      this.expect(
        place,
        what,
        [],
        wanted.filter((value) => !present.includes(value)),
      );
    const [ourNames, kodisNames] = [ours, kodis].map(({ properties }) => Object.keys(properties));
    expectAll('missing properties', kodisNames, ourNames);
    if (isInput) expectAll('further properties', ourNames, kodisNames);
    if (isInput || !ours.enums) expectAll('missing values', kodis.enums, ours.enums);
    if (isInput || kodis.enums) expectAll('further values', ours.enums, kodis.enums);
    if (isInput) {
      for (const limit of LIMITS) this.expect(place, limit, ours[limit], kodis[limit]);
      this.expect(place, 'closed', ours.additionalProperties === false, kodis.additionalProperties === false);
    }
    if (kodis.items) this.schema(`${place}[]`, ours.items ?? 'any', kodis.items, isInput);
    if (kodis.additionalProperties)
      this.schema(`${place}.*`, ours.additionalProperties || 'any', kodis.additionalProperties, isInput);
    for (const [name, property] of Object.entries(kodis.properties)) {
      if (ours.properties[name]) this.member(`${place}.${name}`, ours.properties[name], property, isInput);
    }
  }

  entry(name, ours, kodis) {
    const namesOf = (declared) => declared?.params.map((parameter) => parameter.name);
    this.expect(name, 'parameters', namesOf(ours), namesOf(kodis));
    if (!isDeepStrictEqual(namesOf(ours), namesOf(kodis))) return;
    for (const [index, parameter] of kodis.params.entries())
      this.member(`${name}(${parameter.name})`, ours.params[index], parameter, kodis.type === 'method');
    if (kodis.returns) this.schema(`${name} result`, ours.returns, kodis.returns, false);
  }
}

/** Maps each place in which our description departs from Kodi's to what each has there. */
export function apiDifferences(ours, kodis) {
  const comparison = new Comparison(ours.types, kodis.types);
  for (const part of ['methods', 'notifications']) {
    for (const [name, entry] of Object.entries(kodis[part])) comparison.entry(name, ours[part][name], entry);
  }
  return comparison.differences;
}

const KIND_TESTS = {
  any: () => true,
  null: (value) => value === null,
  array: Array.isArray,
  integer: Number.isInteger,
  object: (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
};

/** The places in a result that have another type than its description says, or that it does not mention. */
export function misfits(value, schema, types, place = '') {
  const isOfKind = ({ type, enums }) =>
    (KIND_TESTS[type]?.(value) ?? typeof value === type) && (enums?.includes(value) ?? true);
  const found = variantsOf(resolved(schema, types), types)
    .filter(isOfKind)
    .map(({ type, items = 'any', properties, additionalProperties }) => {
      if (type === 'array') return value.flatMap((item) => misfits(item, items, types, place));
      return Object.entries(type === 'object' ? value : {}).flatMap(([name, member]) => {
        const declared = properties[name.toLowerCase()] ?? additionalProperties;
        return declared ? misfits(member, declared, types, `${place}.${name}`) : `${place}.${name}`;
      });
    });
  return found.sort((first, second) => first.length - second.length)[0] ?? [place];
}

/** The names that a method's `properties` parameter takes. */
export function propertyNames({ params }, types) {
  const { items } = resolved(params.find(({ name }) => name === 'properties') ?? 'any', types);
  return items && resolved(items, types).enums;
}
