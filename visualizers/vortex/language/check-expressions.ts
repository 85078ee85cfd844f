import { checkAssignment, checkStep, checkWritable } from './check-assignments.js';
import { checkCall } from './check-calls.js';
import { asText, checkBinary, checkConditional, checkUnary } from './check-operators.js';
import { literal, native, type Value } from './checked.js';
import type { Context } from './context.js';
import { checkCopyable, convert, dereference, ownCopy } from './conversions.js';
import { READING_METHODS } from './members.js';
import type { Expression, ExpressionOf } from './syntax.js';
import { BOOL, DOUBLE, FLOAT, hasIdentity, INT, NULL, STRING, UINT, zeroOf, type Type } from './types.js';

function checkNumber(context: Context, text: string): Value {
  const isHex = /^0x/i.test(text);
  if (!isHex && /f$/i.test(text)) return literal(FLOAT, Math.fround(parseFloat(text)));
  const value = Number(text);
  if (!isHex && /\D/.test(text)) return literal(DOUBLE, value);
  if (value >= 2 ** 32) throw context.error(`${text} does not fit in 32 bits`);
  return literal(isHex || value >= 2 ** 31 ? UINT : INT, value);
}

function checkList(context: Context, written: Expression[], type: Type | undefined): Value {
  if (type?.kind !== 'array') throw context.error('a list in braces can only be given to an array');
  const items = written.map((item) => ownCopy(context, context.check(item, type.element), type.element));
  return native(type, (array: unknown[]) => context.heap.adopt(array), { kind: 'list', type, items });
}

/** `type(...args)`: a cast, or a new array or object. */
export function construct(context: Context, type: Type, args: Value[]): Value {
  const { heap } = context;
  const [first, filler] = args;
  if (
    type.kind === 'void' ||
    (type.kind === 'object' && !type.host.create) ||
    args.length > (type.kind === 'array' ? 2 : 1)
  )
    throw context.error(`${type.name} cannot be made in this way`);
  if (!first) return hasIdentity(type) ? native(type, () => heap.create(type)) : literal(type, zeroOf(type));
  if (type.kind === 'array' && first.type.kind === 'number') {
    if (filler) checkCopyable(context, type.element);
    const sized = (length: number, value?: unknown) =>
      heap.resize(heap.adopt([]), length, type.element, value);
    return native(
      type,
      sized,
      convert(context, first, UINT),
      ...(filler ? [convert(context, filler, type.element)] : []),
    );
  }
  if (filler) throw context.error(`expected a length, but this is ${first.type.name}`);
  if (type.kind === 'number' && first.type === BOOL)
    return convert(context, checkConditional(context, first, literal(INT, 1), literal(INT, 0)), type);
  return type === STRING ? asText(context, first) : ownCopy(context, first, type);
}

function checkIndex(context: Context, expression: ExpressionOf<'index'>): Value {
  const array = dereference(context.check(expression.array));
  if (array.type.kind !== 'array') throw context.error(`${array.type.name} is not an array`);
  const index = convert(context, context.check(expression.index), INT);
  return { kind: 'element', type: array.type.element, array, index, isReadOnly: array.isReadOnly };
}

const checkAll = (context: Context, args: Expression[]): Value[] =>
  args.map((argument) => context.check(argument));

function checkMember(context: Context, { object, name, args }: ExpressionOf<'member'>): Value {
  const owner = dereference(context.check(object));
  const { type } = owner;
  const properties = new Map(Object.entries((type.kind === 'object' && type.host.properties) || {}));
  const property = properties.get(name);
  if (property && !args) return context.property(property, owner);
  const methods = context.methodsOf(type);
  const overloads = methods.get(name);
  if (!overloads || (!args && name !== 'length')) {
    const others = [...methods.keys(), ...properties.keys()].filter((other) => other !== name);
    throw context.undeclared(name, others, `${type.name} has no ${args ? 'method' : 'property'} '${name}'`);
  }
  if (!READING_METHODS.has(name)) checkWritable(context, owner);
  if (type.kind === 'array' && name.startsWith('insert')) checkCopyable(context, type.element);
  return checkCall(context, name, overloads, checkAll(context, args ?? []), owner);
}

function checkNamedCall(context: Context, { name, args }: ExpressionOf<'call'>): Value {
  const [overloads, type] = [context.functions.get(name), context.types.get(name)];
  if (overloads) return checkCall(context, name, overloads, checkAll(context, args));
  if (type) return construct(context, type, checkAll(context, args));
  throw context.undeclared(name, context.functions.keys(), `there is no function '${name}'`);
}

export function checkExpression(context: Context, expression: Expression, wanted?: Type): Value {
  switch (expression.kind) {
    case 'number':
      return checkNumber(context, expression.text);
    case 'string':
      return literal(STRING, expression.text);
    case 'bool':
      return literal(BOOL, expression.value);
    case 'null':
      return literal(NULL, null);
    case 'name':
      return context.lookUp(expression.name);
    case 'prefix':
    case 'postfix':
      if (expression.operator === '++' || expression.operator === '--') return checkStep(context, expression);
      return checkUnary(context, expression.operator, context.check(expression.operand));
    case 'binary':
      return checkBinary(
        context,
        expression.operator,
        context.check(expression.left),
        context.check(expression.right),
      );
    case 'assignment':
      return checkAssignment(context, { ...expression, kind: 'assignment' });
    case 'conditional': {
      const { condition, yes, no } = expression;
      return checkConditional(context, context.check(condition), context.check(yes), context.check(no));
    }
    case 'index':
      return checkIndex(context, expression);
    case 'member':
      return checkMember(context, expression);
    case 'call':
      return checkNamedCall(context, expression);
    case 'construct':
      return construct(context, context.resolve(expression.type), checkAll(context, expression.args));
    case 'list':
      return checkList(context, expression.items, wanted);
  }
}
