/** A dictionary of variants arrives as a list of pairs, and each variant as its signature and a list of one value. */
type Pairs = [name: string, variant: [unknown, [unknown]]][];

export type Properties = Readonly<Record<string, unknown>>;

export const PROPERTIES = 'org.freedesktop.DBus.Properties';

/** For `a{sv}`. */
export function propertiesOf(dictionary: unknown): Properties {
  return Object.fromEntries(((dictionary ?? []) as Pairs).map(([name, variant]) => [name, variant[1][0]]));
}

/** For `a{sa{sv}}`. */
export function groupsOf(dictionary: unknown): Readonly<Record<string, Properties | undefined>> {
  return Object.fromEntries(
    (dictionary as [string, unknown][]).map(([name, pairs]) => [name, propertiesOf(pairs)]),
  );
}

/** Empty for anything but a string. */
export const textIn = (value: unknown): string => (typeof value === 'string' ? value : '');
