import type { Choice, Declared, ValueType } from './model.js';

export type Scalar = boolean | number | string;

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
export const MAX_INTEGER = 2 ** 31 - 1;

/** The value that a text stands for, or undefined when it is not of the type. */
export function parseScalar(type: ValueType, given: string): Scalar | undefined {
  if (type === 'string') return given;
  const text = given.trim();
  if (type === 'boolean') return /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined;
  const number = Number(text);
  if (type === 'number') return DECIMAL.test(text) && Number.isFinite(number) ? number : undefined;
  return /^[-+]?\d+$/.test(text) && Math.abs(number) <= MAX_INTEGER ? number : undefined;
}

export const membersOf = ({ list }: Declared, text: string): string[] =>
  list ? (text === '' ? [] : text.split(list.delimiter)) : [text];

export const joinMembers = ({ list }: Declared, members: readonly Scalar[]): string =>
  members.join(list?.delimiter);

const choiceIndexes = new WeakMap<Declared, Map<string, Choice>>();

/** By an index, because a long list of a long choice would otherwise hold up the box. */
export function choiceFor(setting: Declared, value: string): Choice | undefined {
  const index =
    choiceIndexes.get(setting) ?? new Map(setting.choices?.map((choice) => [choice.value, choice]));
  choiceIndexes.set(setting, index);
  return index.get(value);
}

function fittingMember(setting: Declared, text: string): string | undefined {
  const { type, choices, open, range, refusesEmpty } = setting;
  const value = parseScalar(type, text);
  if (value === undefined || (value === '' && refusesEmpty)) return undefined;
  const plain = String(value);
  if (choices?.length) return open || choiceFor(setting, plain) ? plain : undefined;
  if (typeof value !== 'number' || !range || range.minimum === range.maximum) return plain;
  return value >= range.minimum && value <= range.maximum ? plain : undefined;
}

/** The text as it is stored, such as `true` for `TRUE`, or undefined when the setting cannot take it. */
export function fitting(setting: Declared, text: string): string | undefined {
  if (text === setting.default) return text;
  const members = membersOf(setting, text).map((member) => fittingMember(setting, member));
  const { fewest = 1, most = 1 } = setting.list ?? {};
  if (members.length < fewest || members.length > most) return undefined;
  return members.every((member) => member !== undefined) ? joinMembers(setting, members) : undefined;
}

const BLANKS: Record<ValueType, string> = { boolean: 'false', integer: '0', number: '0', string: '' };

/** A default that is not of the type gives way to false or zero. */
export const defaultOf = (type: ValueType, text: string): string =>
  String(parseScalar(type, text) ?? BLANKS[type]);

export function typedValue(setting: Declared, text: string): Scalar | Scalar[] {
  const typed = (member: string) => parseScalar(setting.type, member) ?? member;
  return setting.list ? membersOf(setting, text).map(typed) : typed(text);
}

/** As settings.xml spells it: `integer`, `list[string]`. */
export const typeName = ({ type, list }: Declared): string => (list ? `list[${type}]` : type);
