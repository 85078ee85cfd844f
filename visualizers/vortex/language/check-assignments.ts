import { asText, checkBinary } from './check-operators.js';
import { literal, native, read, sequence, store, type Place, type Value } from './checked.js';
import type { Context } from './context.js';
import { checkCopyable, convert, dereference, numberTypeOf } from './conversions.js';
import type { ExpressionOf } from './syntax.js';
import { behindHandle, hasIdentity, INT, STRING, type Type } from './types.js';

export function checkWritable(context: Context, value: Value): void {
  if (value.isReadOnly || value.isConstant) throw context.error('this is constant and cannot be changed');
}

function placeOf(context: Context, value: Value): Value & Place {
  checkWritable(context, value);
  if (value.kind === 'variable' || value.kind === 'element' || value.kind === 'property') return value;
  throw context.error('only a variable, an element or a property can be changed');
}

/** A place that can be both read and written while the `i++` of `a[i++]` happens once, in `first`. */
function pinned(context: Context, value: Value): { first: Value[]; place: Value & Place } {
  const place = placeOf(context, value);
  const first: Value[] = [];
  function pin(part: Value): Value {
    const kept = read(context.newLocal(part.type));
    first.push(store(kept, part));
    return kept;
  }
  if (place.kind === 'element')
    return { first, place: { ...place, array: pin(place.array), index: pin(place.index) } };
  return { first, place: place.kind === 'property' ? { ...place, owner: place.owner.map(pin) } : place };
}

export function checkAssignment(
  context: Context,
  { operator, left, right }: ExpressionOf<'assignment'>,
): Value {
  const target = context.check(left);
  if (operator !== '=') {
    const { first, place } = pinned(context, target);
    const result = checkBinary(context, operator.slice(0, -1), place, context.check(right));
    return sequence(first, store(place, convert(context, result, place.type)));
  }
  const value = context.check(right, target.type);
  const pointsAnew = (left.kind === 'prefix' && left.operator === '@') || value.type.kind === 'null';
  const type = behindHandle(target.type);
  if (pointsAnew || !hasIdentity(type))
    return store(
      placeOf(context, target),
      type === STRING ? asText(context, value) : convert(context, value, target.type),
    );
  checkWritable(context, target);
  checkCopyable(context, type);
  const copy = (to: unknown, from: unknown) => context.heap.copy(to, from, type);
  // As a sequence, it is not taken for a new array that needs no copying.
  const result = read(context.newLocal(type));
  return sequence(
    [store(result, native(type, copy, dereference(target), convert(context, value, type)))],
    result,
  );
}

/** `++` and `--`. */
export function checkStep(
  context: Context,
  { kind, operator, operand }: ExpressionOf<'prefix' | 'postfix'>,
): Value {
  const { first, place } = pinned(context, context.check(operand));
  numberTypeOf(context, place, operator);
  const stepped = checkBinary(context, operator.charAt(0), place, literal(INT, 1));
  const change = store(place, convert(context, stepped, place.type));
  if (kind === 'prefix') return sequence(first, change);
  const before = read(context.newLocal(place.type));
  return sequence([...first, store(before, place), change], before);
}

/** Lets a function read and write a place of its caller's as a `type`. */
export function referenceTo(context: Context, value: Value, type: Type): Value {
  const { first, place } = pinned(context, value);
  const incoming = { id: context.newId(), type };
  const write = store(place, convert(context, read(incoming), place.type));
  return sequence(first, { kind: 'reference', type, read: convert(context, place, type), incoming, write });
}
