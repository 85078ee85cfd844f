import type { Strings } from '../locale/strings.js';
import type { SettingDefinition, SettingValue } from './setting.js';

function checkMember(definition: SettingDefinition, example: unknown, value: unknown): string | undefined {
  if (typeof example === 'boolean') return typeof value === 'boolean' ? undefined : 'takes true or false';
  if (typeof example === 'number' && !Number.isInteger(value)) return 'takes a whole number';
  if (typeof example === 'string' && typeof value !== 'string') return 'takes text';
  const { range, options, open } = definition;
  if (range && typeof value === 'number' && (value < range.minimum || value > range.maximum)) {
    return `takes a number from ${range.minimum} to ${range.maximum}`;
  }
  const choices = open ? undefined : options?.().map((option) => option.value);
  if (!choices || choices.some((choice) => choice === value)) return undefined;
  return `takes one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`;
}

/** A value of the type that the setting has, or that its members have when it is a list. */
export function exampleOf({ default: fallback, options }: SettingDefinition): boolean | number | string {
  return typeof fallback === 'object' ? (fallback[0] ?? options?.()[0]?.value ?? '') : fallback;
}

/** Says why a value does not fit a setting, as the end of a sentence that starts with its id. */
export function whyUnfit(
  definition: SettingDefinition,
  value: unknown,
  strings: Strings,
): string | undefined {
  const isList = Array.isArray(definition.default);
  if (isList && !Array.isArray(value)) return 'takes a list';
  const example = exampleOf(definition);
  const members = isList ? (value as unknown[]) : [value];
  const problem = members.map((member) => checkMember(definition, example, member)).find(Boolean);
  if (problem) return problem;
  const refusal = definition.refuse?.(value as SettingValue);
  return refusal && `is refused: ${strings.say(refusal)}`;
}

/** Reads a value as it is typed on a command line. What does not parse stays text, for `whyUnfit` to name. */
export function parseValue(definition: SettingDefinition, text: string): unknown {
  const example = exampleOf(definition);
  const parseMember = (member: string): unknown => {
    const word = member.trim().toLowerCase();
    if (typeof example === 'number' && /^[+-]?\d+$/.test(word)) return Number(word);
    if (typeof example === 'boolean' && ['true', 'yes', 'on', '1'].includes(word)) return true;
    if (typeof example === 'boolean' && ['false', 'no', 'off', '0'].includes(word)) return false;
    return member;
  };
  return Array.isArray(definition.default)
    ? text.split(',').filter(Boolean).map(parseMember)
    : parseMember(text);
}
