/** A dictionary of variants arrives as a list of pairs, and each variant as its signature and a list of one value. */
type Pairs = [name: string, Variant][];
type Variant = [signature: { type: string }[], [unknown]];

export type Properties = Readonly<Record<string, unknown>>;

export const PROPERTIES = 'org.freedesktop.DBus.Properties';

/** RAUC puts a variant into a variant. */
const valueOf = ([signature, [value]]: Variant): unknown =>
  signature[0]?.type === 'v' ? valueOf(value as Variant) : value;

/** For `a{sv}`. */
export function propertiesOf(dictionary: unknown): Properties {
  return Object.fromEntries(((dictionary ?? []) as Pairs).map(([name, variant]) => [name, valueOf(variant)]));
}

/** For `a{sa{sv}}`. */
export function groupsOf(dictionary: unknown): Readonly<Record<string, Properties | undefined>> {
  return Object.fromEntries(
    (dictionary as [string, unknown][]).map(([name, pairs]) => [name, propertiesOf(pairs)]),
  );
}

/** Empty for anything but a string. */
export const textIn = (value: unknown): string => (typeof value === 'string' ? value : '');
