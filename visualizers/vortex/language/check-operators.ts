import { literal, native, type Arithmetic, type Test, type Value } from './checked.js';
import type { Context } from './context.js';
import { commonType, conversionCost, convert, numberTypeOf } from './conversions.js';
import {
  behindHandle,
  BOOL,
  handleTo,
  hasIdentity,
  INT,
  STRING,
  type NumberType,
  type Type,
} from './types.js';

const ARITHMETIC: Arithmetic[] = ['+', '-', '*', '/', '%'];
const BITWISE: Arithmetic[] = ['&', '|', '^', '<<', '>>', '>>>'];
const COMPARISONS: Test[] = ['<', '<=', '>', '>=', '==', '!='];
/** As C's `%g` prints them. */
const PRINTED_DIGITS = 6;
const PRINTING_FUEL = 500;

const isPointer = (type: Type): boolean => type.kind === 'null' || hasIdentity(behindHandle(type));

function test(operator: Test, left: Value, right: Value): Value {
  return { kind: 'test', type: BOOL, operator, left, right, isConstant: left.isConstant && right.isConstant };
}

function arithmetic(
  context: Context,
  operator: Arithmetic,
  type: NumberType,
  first: Value,
  second: Value,
): Value {
  const [left, right] = [convert(context, first, type), convert(context, second, type)];
  return { kind: 'arithmetic', type, operator, left, right, isConstant: left.isConstant && right.isConstant };
}

function bitsTypeOf(context: Context, value: Value, operator: string): NumberType {
  const type = numberTypeOf(context, value, operator);
  if (type.form === 'real') throw context.error(`'${operator}' takes integers, but this is ${type.name}`);
  return type;
}

export function asText(context: Context, value: Value): Value {
  const { type } = value;
  function printed(real: number): string {
    context.heap.runtime.spend(PRINTING_FUEL);
    return String(Number(real.toPrecision(PRINTED_DIGITS)));
  }
  if (type.kind === 'number' && type.form === 'real') return native(STRING, printed, value);
  return type.kind === 'number' || type === BOOL
    ? native(STRING, String, value)
    : convert(context, value, STRING);
}

function compareIdentity(context: Context, operator: '==' | '!=', left: Value, right: Value): Value {
  const [first, second] = [left.type, right.type];
  const fits = (from: Type, to: Type) => conversionCost(from, handleTo(behindHandle(to))) !== undefined;
  if (isPointer(first) && isPointer(second) && (fits(first, second) || fits(second, first)))
    return test(operator, left, right);
  throw context.error(`${first.name} and ${second.name} cannot be compared as handles`);
}

function compare(context: Context, operator: Test, left: Value, right: Value): Value {
  const isEquality = operator === '==' || operator === '!=';
  if (isEquality && [left, right].some(({ type }) => type.kind === 'handle' || type.kind === 'null'))
    return compareIdentity(context, operator, left, right);
  if (left.type === STRING) {
    const ordered = (first: string, second: string) => {
      context.heap.runtime.spend(first.length);
      return Number(first > second) - Number(first < second);
    };
    return test(operator, native(INT, ordered, left, convert(context, right, STRING)), literal(INT, 0));
  }
  const type = isEquality && left.type === BOOL ? BOOL : commonType(context, [left, right], operator);
  return test(operator, convert(context, left, type), convert(context, right, type));
}

export function checkBinary(context: Context, written: string, left: Value, right: Value): Value {
  if (written === '+' && (left.type === STRING || right.type === STRING)) {
    const join = (first: string, second: string) => context.heap.join(first, second);
    return native(STRING, join, asText(context, left), asText(context, right));
  }
  const among = <Operator>(operators: Operator[]) => operators.find((operator) => operator === written);
  const [sum, bitwise, comparison] = [among(ARITHMETIC), among(BITWISE), among(COMPARISONS)];
  if (sum) return arithmetic(context, sum, commonType(context, [left, right], sum), left, right);
  if (comparison) return compare(context, comparison, left, right);
  if (bitwise) {
    bitsTypeOf(context, right, bitwise);
    return arithmetic(context, bitwise, bitsTypeOf(context, left, bitwise), left, right);
  }
  if (written === 'is' || written === '!is')
    return compareIdentity(context, written === 'is' ? '==' : '!=', left, right);
  return test(among<Test>(['&&', '||']) ?? '!=', convert(context, left, BOOL), convert(context, right, BOOL));
}

export function checkUnary(context: Context, operator: string, operand: Value): Value {
  const { isConstant } = operand;
  if (operator === '!')
    return { kind: 'not', type: BOOL, operand: convert(context, operand, BOOL), isConstant };
  if (operator === '~')
    return arithmetic(context, '^', bitsTypeOf(context, operand, '~'), operand, literal(INT, -1));
  if (operator === '@') {
    if (!isPointer(operand.type)) throw context.error(`there are no handles to ${operand.type.name}`);
    return hasIdentity(operand.type) ? convert(context, operand, handleTo(operand.type)) : operand;
  }
  const type = numberTypeOf(context, operand, operator);
  if (operator === '+') return { kind: 'convert', type, operand, isConstant };
  return { kind: 'negate', type: type.form === 'real' ? type : INT, operand, isConstant };
}

export function checkConditional(context: Context, condition: Value, yes: Value, no: Value): Value {
  const areNumbers = yes.type.kind === 'number' && no.type.kind === 'number';
  const other = yes.type.kind === 'null' || no.type.kind === 'handle' ? no.type : yes.type;
  const type = areNumbers ? commonType(context, [yes, no], '?') : other;
  return {
    kind: 'conditional',
    type,
    condition: convert(context, condition, BOOL),
    yes: convert(context, yes, type),
    no: convert(context, no, type),
    isConstant: condition.isConstant && yes.isConstant && no.isConstant,
  };
}
