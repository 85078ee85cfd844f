// What AngelScript turns into what without being asked.
import { native, type Value } from './checked.js';
import type { Context } from './context.js';
import {
  behindHandle,
  canCopy,
  DOUBLE,
  FLOAT,
  hasIdentity,
  INT,
  UINT,
  type NumberType,
  type Type,
} from './types.js';

/** Of two overloads, the one whose conversions cost less is called. */
const COST = { none: 0, widen: 1, narrow: 2, sign: 3, toReal: 4, toWhole: 6 };

function numberCost(from: NumberType, to: NumberType): number {
  if (from.form === to.form) return to.bits > from.bits ? COST.widen : COST.narrow;
  if (to.form === 'real') return COST.toReal + Number(to === DOUBLE);
  return from.form === 'real' ? COST.toWhole + Number(to !== INT) : COST.sign;
}

/** Undefined where there is no conversion. */
export function conversionCost(from: Type, to: Type): number | undefined {
  if (from.name === to.name) return COST.none;
  if (from.kind === 'number' && to.kind === 'number') return numberCost(from, to);
  if (from.kind === 'null') return to.kind === 'handle' ? COST.widen : undefined;
  const [source, target] = [behindHandle(from), behindHandle(to)];
  if (source.name === target.name) return COST.widen;
  return source.kind === 'object' && source.host.base === target.name ? COST.narrow : undefined;
}

/** What a handle points to. Any other value stays as it is. */
export function dereference(value: Value): Value {
  return value.type.kind === 'handle' ? { kind: 'present', type: value.type.target, operand: value } : value;
}

export function convert(context: Context, value: Value, type: Type): Value {
  if (value.type.name === type.name) return value;
  if (conversionCost(value.type, type) === undefined)
    throw context.error(`expected ${type.name}, but this is ${value.type.name}`);
  if (hasIdentity(type)) return dereference(value);
  return { kind: 'convert', type, operand: value, isConstant: value.isConstant };
}

export function checkCopyable(context: Context, type: Type): void {
  if (!canCopy(type)) throw context.error(`${type.name} cannot be copied: use a handle, ${type.name}@`);
}

/** Converts a value that is to be kept, so an array or an object is copied unless it is new. */
export function ownCopy(context: Context, value: Value, type: Type): Value {
  const converted = convert(context, value, type);
  if (!hasIdentity(type) || converted.kind === 'native' || converted.kind === 'call') return converted;
  checkCopyable(context, type);
  return native(type, (original: unknown) => context.heap.clone(original, type), converted);
}

/** Arithmetic has at least 32 bits. */
export function widened(type: NumberType): NumberType {
  if (type.form === 'real') return type;
  return type.form === 'signed' ? INT : UINT;
}

export function numberTypeOf(context: Context, { type }: Value, operator: string): NumberType {
  if (type.kind !== 'number') throw context.error(`'${operator}' takes numbers, but this is ${type.name}`);
  return widened(type);
}

/** The type in which two numbers are combined. A constant gives way: `x * 0.5` is a float if x is one. */
export function commonType(context: Context, operands: Value[], operator: string): NumberType {
  const types = operands.map((operand) => numberTypeOf(context, operand, operator));
  const varying = types.filter((_, index) => !operands[index]?.isConstant);
  if (types.includes(DOUBLE)) return varying.includes(FLOAT) && !varying.includes(DOUBLE) ? FLOAT : DOUBLE;
  if (types.includes(FLOAT)) return FLOAT;
  return types.includes(UINT) && !varying.includes(INT) ? UINT : INT;
}
