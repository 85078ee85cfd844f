// One declaration gives a value's validation, its TypeScript type and its entry in JSONRPC.Introspect.

export type JsonType = 'null' | 'string' | 'number' | 'integer' | 'boolean' | 'array' | 'object';

export interface Schema<T = unknown> {
  /** Carries the TypeScript type, and is never set. */
  readonly output?: T;
  readonly type: JsonType | 'any' | 'union';
  /** The name under which Introspect lists the type and errors mention it. */
  readonly id?: string;
  readonly description?: string;
  /** As a property or parameter it may be left out. */
  readonly optional?: true;
  readonly default?: unknown;
  readonly enums?: readonly unknown[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly minLength?: number;
  readonly minItems?: number;
  readonly uniqueItems?: boolean;
  readonly items?: Schema;
  readonly properties?: Fields;
  /** False refuses undeclared properties and a schema checks them. Otherwise they are dropped. */
  readonly additionalProperties?: false | Schema;
  readonly variants?: readonly Schema[];
  /** A named type that the value has to fit as well. */
  readonly extends?: Schema;
}

export type Fields = Readonly<Record<string, Schema>>;
export type Infer<S> = S extends Schema<infer T> ? T : never;

interface MayBeAbsent {
  readonly optional: true;
  readonly default?: undefined;
}
type AbsentKeys<F> = { [K in keyof F]: F[K] extends MayBeAbsent ? K : never }[keyof F];
export type InferFields<F> = { -readonly [K in Exclude<keyof F, AbsentKeys<F>>]: Infer<F[K]> } & {
  -readonly [K in AbsentKeys<F>]?: Infer<F[K]>;
};

type Range = Pick<Schema, 'minimum' | 'maximum'>;

export const anything = (): Schema => ({ type: 'any' });
export const nothing = (): Schema<null> => ({ type: 'null' });
export const boolean = (): Schema<boolean> => ({ type: 'boolean' });
export const integer = (range: Range = {}): Schema<number> => ({ type: 'integer', ...range });
export const number = (range: Range = {}): Schema<number> => ({ type: 'number', ...range });
export const string = (limits: Pick<Schema, 'minLength'> = {}): Schema<string> => ({
  type: 'string',
  ...limits,
});

export function oneOf<const T extends string | number>(values: readonly T[]): Schema<T> {
  return { type: typeof values[0] === 'number' ? 'integer' : 'string', enums: values };
}

export function array<T>(
  items: Schema<T>,
  limits: Pick<Schema, 'minItems' | 'uniqueItems'> = {},
): Schema<T[]> {
  return { type: 'array', items, ...limits };
}

export function object<F extends Fields>(properties: F): Schema<InferFields<F>> {
  return { type: 'object', properties };
}

/** An object that refuses properties it does not declare. */
export function exactObject<F extends Fields>(properties: F): Schema<InferFields<F>> {
  return { type: 'object', properties, additionalProperties: false };
}

export function record<T>(values: Schema<T>): Schema<Record<string, T>> {
  return { type: 'object', additionalProperties: values };
}

/** The first variant that fits decides. */
export function union<const V extends readonly Schema[]>(...variants: V): Schema<Infer<V[number]>> {
  return { type: 'union', variants };
}

export function named<T>(id: string, schema: Schema<T>): Schema<T> {
  return { ...schema, id };
}

export function extending<T>(base: Schema, schema: Schema<T>): Schema<T> {
  return { ...schema, extends: base };
}

export function optional<T>(schema: Schema<T>): Schema<T> & MayBeAbsent {
  return { ...schema, optional: true, default: undefined };
}

export function withDefault<T>(schema: Schema<T>, fallback: NoInfer<T>): Schema<T> {
  return { ...schema, optional: true, default: fallback };
}
