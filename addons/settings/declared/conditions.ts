import type { Declarations } from './declarations.js';
import type { Condition, Declared, Operator } from './model.js';
import { membersOf } from './values.js';

export interface Facts {
  declarations: Declarations;
  value(setting: Declared): string;
  info(condition: string): boolean;
}

/** Of a longer value, only the start is compared. */
const MOST_CHARACTERS = 2000;

const numberIn = (text: string): number => parseFloat(text) || 0;

function compare(setting: Declared, text: string, operator: Operator, other: string): boolean {
  const isNumeric = !setting.list && (setting.type === 'integer' || setting.type === 'number');
  const difference = numberIn(text) - numberIn(other);
  const [own, wanted] = [text.toLowerCase(), other.toLowerCase()];
  const outcomes: Record<Operator, boolean> = {
    is: isNumeric ? other !== '' && Number(text) === Number(other) : own === wanted,
    contains: setting.list ? membersOf(setting, own).includes(wanted) : own.includes(wanted),
    lessthan: difference < 0,
    lessthanorequal: difference <= 0,
    greaterthan: difference > 0,
    greaterthanorequal: difference >= 0,
  };
  return outcomes[operator];
}

export function holds(condition: Condition, facts: Facts): boolean {
  if (typeof condition === 'boolean') return condition;
  if ('all' in condition) return condition.all.every((part) => holds(part, facts));
  if ('any' in condition) return condition.any.some((part) => holds(part, facts));
  if ('not' in condition) return !holds(condition.not, facts);
  if ('info' in condition) return facts.info(condition.info);
  const setting = facts.declarations.find(condition.setting);
  if (!setting) return false;
  return compare(
    setting,
    facts.value(setting).slice(0, MOST_CHARACTERS),
    condition.operator,
    condition.value,
  );
}

const MOST_ANCESTORS = 8;

/** A setting's parent, that one's parent, and so on. */
export function ancestorsOf(setting: Declared, declarations: Declarations): Declared[] {
  const line = [setting];
  while (line.length <= MOST_ANCESTORS) {
    const parent = declarations.find(line.at(-1)?.parent ?? '');
    if (!parent || line.includes(parent)) break;
    line.push(parent);
  }
  return line.slice(1);
}

/** A setting is off while its parent is. */
export const isEnabled = (setting: Declared, facts: Facts): boolean =>
  [setting, ...ancestorsOf(setting, facts.declarations)].every(({ enabled }) => holds(enabled, facts));
