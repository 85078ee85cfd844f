// A script as the checker leaves it: every value has a type, every conversion is spelt out, and names are numbers.
import type { Native } from './library.js';
import type { Type } from './types.js';

export interface Variable {
  readonly id: number;
  readonly type: Type;
  /** A parameter that stands for a place of the caller's. */
  readonly isReference?: boolean;
}

export type Arithmetic = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>' | '>>>';
/** These give a bool. */
export type Test = '<' | '<=' | '>' | '>=' | '==' | '!=' | '&&' | '||';

export type Place =
  | { kind: 'variable'; variable: Variable }
  | { kind: 'element'; array: Value; index: Value }
  | { kind: 'property'; get: Native; set?: Native; owner: Value[] };

export type Value = {
  type: Type;
  isReadOnly?: boolean;
  /** Made of literals alone. */
  isConstant?: boolean;
} & (
  | Place
  | { kind: 'literal'; value: number | boolean | string | null }
  | { kind: 'convert' | 'negate' | 'not' | 'present'; operand: Value }
  | { kind: 'arithmetic'; operator: Arithmetic; left: Value; right: Value }
  | { kind: 'test'; operator: Test; left: Value; right: Value }
  | { kind: 'conditional'; condition: Value; yes: Value; no: Value }
  | { kind: 'store'; place: Place; value: Value }
  | { kind: 'sequence'; first: Value[]; last: Value }
  | { kind: 'list'; items: Value[] }
  | { kind: 'native'; run: Native; args: Value[] }
  | { kind: 'call'; id: number; args: Value[] }
  /** `write` stores the variable `incoming`. */
  | { kind: 'reference'; read: Value; incoming: Variable; write: Value }
);

export type Step = { line: number } & (
  | { kind: 'evaluate'; value: Value }
  | { kind: 'if'; condition: Value; yes: Step[]; no: Step[] }
  | { kind: 'loop'; condition?: Value; steps: Value[]; body: Step[]; testsLast?: true }
  | { kind: 'switch'; subject: Value; cases: { label?: Value; body: Step[] }[] }
  | { kind: 'break' | 'continue' }
  | { kind: 'return'; value?: Value }
);

export interface Routine {
  id: number;
  line: number;
  parameters: Variable[];
  locals: Variable[];
  body: Step[];
}

export interface Program {
  globals: Variable[];
  routines: Routine[];
  /** The routine that gives the globals their values. */
  setUp: number;
  /** The script's functions that take no arguments. */
  entries: Map<string, number>;
}

export const literal = (type: Type, value: number | boolean | string | null): Value => ({
  kind: 'literal',
  type,
  value,
  isConstant: true,
});
export const native = (type: Type, run: Native, ...args: Value[]): Value => ({
  kind: 'native',
  type,
  run,
  args,
});
export const read = (variable: Variable): Value & Place => ({
  kind: 'variable',
  type: variable.type,
  variable,
});
export const store = (place: Value & Place, value: Value): Value => ({
  kind: 'store',
  type: place.type,
  place,
  value,
});
export const sequence = (first: Value[], last: Value): Value =>
  first.length === 0 ? last : { kind: 'sequence', type: last.type, first, last };
