import { splitOutside } from '../../../system/info/call-syntax.js';
import { MOST_TERMS, type Condition, type Declared, type Operator } from './model.js';

const COMPARISON = /^(!?)\s*(eq|gt|lt)\s*\(\s*([-+]?\d+)\s*,(.*)\)$/is;
const OPERATORS: Record<string, Operator> = { eq: 'is', gt: 'greaterthan', lt: 'lessthan' };

/** A number that is compared with a choice among texts counts the choices. */
function comparedValue({ type, choices }: Declared, value: string): string {
  return type === 'string' && /^\d+$/.test(value) ? (choices?.[Number(value)]?.value ?? value) : value;
}

/**
 * Reads an `enable` or `visible` attribute: comparisons with other rows, such as `eq(-1,true) + !gt(-2,3)`, or an info
 * condition. One that names no row counts as true, as in Kodi.
 */
export function oldCondition(
  source: string | undefined,
  rowAt: (offset: number) => Declared | undefined,
  warn: (problem: string) => void,
): Condition {
  const text = source?.trim() ?? '';
  if (/^(true|false|)$/i.test(text)) return text.toLowerCase() !== 'false';
  if (text.split(/[+|]/).length > MOST_TERMS) return true;
  if (!/\b(eq|gt|lt)\s*\(/i.test(text)) return { info: text };
  const lost: string[] = [];
  const term = (part: string): Condition => {
    const [, negated, name = '', offset, value = ''] = COMPARISON.exec(part.trim()) ?? [];
    const operator = OPERATORS[name.toLowerCase()];
    if (!operator) return { info: part.trim() };
    const row = rowAt(Number(offset));
    if (!row) return lost.push(part) > 0;
    const comparison = { setting: row.id, operator, value: comparedValue(row, value.trim()) };
    return negated ? { not: comparison } : comparison;
  };
  const any = splitOutside(text, '|').map((option) => ({ all: splitOutside(option, '+').map(term) }));
  if (lost.length === 0) return { any };
  warn(`${lost.join(', ')} names no setting of this category`);
  return true;
}
