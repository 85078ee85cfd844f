import { childNamed, childrenNamed, type XmlElement } from '../../../system/files/xml.js';
import { MOST_TERMS, type Condition, type Operator } from './model.js';

const OPERATORS = new Map<string, Operator>([
  ['is', 'is'],
  ['contains', 'contains'],
  ['lessthan', 'lessthan'],
  ['lt', 'lessthan'],
  ['lessthanorequal', 'lessthanorequal'],
  ['lte', 'lessthanorequal'],
  ['greaterthan', 'greaterthan'],
  ['gt', 'greaterthan'],
  ['greaterthanorequal', 'greaterthanorequal'],
  ['gte', 'greaterthanorequal'],
]);

function test({ attributes, text }: XmlElement): Condition {
  const { on, name = '', setting = '', operator = 'is' } = attributes;
  const [, negated, word = ''] = /^(!|not)?(.*)$/s.exec(operator.toLowerCase()) ?? [];
  let condition: Condition = { setting, operator: OPERATORS.get(word) ?? 'is', value: text };
  // Of the properties that Kodi's own settings use, add-ons are given this one alone.
  if (on?.toLowerCase() === 'property') condition = name.toLowerCase() === 'infobool' && { info: text };
  return negated ? { not: condition } : condition;
}

function read(element: XmlElement): Condition {
  if (element.children.length === 0) return test(element);
  const parts = element.children.map(read);
  return element.name === 'or' ? { any: parts } : { all: parts };
}

const sizeOf = (elements: XmlElement[]): number =>
  elements.reduce((sum, { children }) => sum + 1 + sizeOf(children), 0);

/** All that a setting says about when it is visible, or enabled. */
export function newCondition(setting: XmlElement, type: 'visible' | 'enable'): Condition {
  if (childNamed(setting, type)?.text.toLowerCase() === 'false') return false;
  const dependencies = childrenNamed(setting, 'dependencies').flatMap(({ children }) => children);
  if (sizeOf(dependencies) > MOST_TERMS) return true;
  return { all: dependencies.filter(({ attributes }) => attributes.type?.toLowerCase() === type).map(read) };
}
