import { splitOutside } from './call-syntax.js';
import type { InfoRegistry, Reader } from './registry.js';

export const MAX_CONDITION_LENGTH = 32_768;
export const MAX_CONDITION_DEPTH = 64;

const CONSTANTS = new Map(
  Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }),
);

class Malformed extends Error {}

/**
 * Compiles a condition: infos joined by `+` (and), `|` (or), `!` and square brackets. As in Kodi, an unknown
 * info is false and so is the whole of a malformed condition; both go to `report`.
 */
export function compileCondition(
  info: InfoRegistry,
  source: string,
  report: (problem: string) => void,
): Reader<boolean> {
  function compile(text: string, depth: number): Reader<boolean> {
    if (depth > MAX_CONDITION_DEPTH) throw new Malformed(`nests deeper than ${MAX_CONDITION_DEPTH} levels`);
    for (const [operator, combine] of [
      ['|', 'some'],
      ['+', 'every'],
    ] as const) {
      const parts = splitOutside(text, operator);
      if (parts.length === 1) continue;
      const operands = parts.map((part) => compile(part.trim(), depth + 1));
      return (scope) => operands[combine]((operand) => operand(scope));
    }
    if (text.startsWith('!')) {
      const operand = compile(text.slice(1).trim(), depth + 1);
      return (scope) => !operand(scope);
    }
    if (text.startsWith('[') && text.endsWith(']')) return compile(text.slice(1, -1).trim(), depth + 1);
    if (text === '' || /^\[|]$/.test(text)) throw new Malformed('has a missing operand or bracket');
    const constant = CONSTANTS.get(text.toLowerCase());
    const reader = constant === undefined ? info.booleans.compile(text) : () => constant;
    if (!reader) report(`unknown condition ${text}`);
    return reader ?? (() => false);
  }

  try {
    if (source.length > MAX_CONDITION_LENGTH)
      throw new Malformed(`is longer than ${MAX_CONDITION_LENGTH} characters`);
    return compile(source.trim(), 0);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    report(`the condition "${source.slice(0, 200)}" ${error.message}`);
    return () => false;
  }
}
