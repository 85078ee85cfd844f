import { checkWritable, referenceTo } from './check-assignments.js';
import { native, type Value } from './checked.js';
import type { Callee, Context, Parameter } from './context.js';
import { conversionCost, convert, ownCopy } from './conversions.js';
import { canCopy, hasIdentity, type Type } from './types.js';

const listed = (typed: { type: Type }[]): string => `(${typed.map(({ type }) => type.name).join(', ')})`;
const writesBack = ({ passing, isConst }: Parameter): boolean =>
  !isConst && (passing === 'out' || passing === 'inout');

/** Arrays and objects need no reference: they are shared as they are. */
export const takesReference = (parameter: Parameter): boolean =>
  writesBack(parameter) && !hasIdentity(parameter.type);

export const haveSameParameters = (first: Callee, second: Callee): boolean =>
  listed(first.parameters) === listed(second.parameters);

function costOf({ parameters }: Callee, args: Value[]): number {
  if (args.length > parameters.length) return Infinity;
  return parameters.reduce((sum, parameter, index) => {
    const argument = args[index];
    if (!argument) return parameter.value ? sum : Infinity;
    const cost = conversionCost(argument.type, parameter.type) ?? Infinity;
    const mustMatch = takesReference(parameter) && parameter.passing === 'inout';
    return mustMatch && cost > 0 ? Infinity : sum + cost;
  }, 0);
}

function choose(context: Context, name: string, overloads: Callee[], args: Value[]): Callee {
  const costs = overloads.map((callee) => costOf(callee, args));
  const least = Math.min(...costs);
  const best = overloads.filter((_, index) => costs[index] === least);
  const choices = best.map(({ parameters }) => listed(parameters)).join(' or ');
  const [first] = best;
  if (!first || least === Infinity) throw context.error(`${name} takes ${choices}, not ${listed(args)}`);
  if (best.length > 1) throw context.error(`${name}${listed(args)} could mean ${choices}`);
  return first;
}

function pass(context: Context, argument: Value, parameter: Parameter): Value {
  const { type, isConst } = parameter;
  if (takesReference(parameter)) return referenceTo(context, argument, type);
  if (writesBack(parameter)) checkWritable(context, argument);
  const isShared = writesBack(parameter) || (isConst && parameter.passing !== 'value') || !canCopy(type);
  return isShared ? convert(context, argument, type) : ownCopy(context, argument, type);
}

/** `owner` is the object whose method this is. */
export function checkCall(
  context: Context,
  name: string,
  overloads: Callee[],
  given: Value[],
  ...owner: Value[]
): Value {
  const { parameters, returns, target } = choose(context, name, overloads, given);
  const args = parameters.flatMap((parameter, index) => {
    const { value, type } = parameter;
    const argument = given[index] ?? (value && context.amongGlobals(() => context.check(value, type)));
    return argument ? pass(context, argument, parameter) : [];
  });
  if (typeof target === 'number') return { kind: 'call', type: returns, id: target, args };
  return native(returns, target, ...owner, ...args);
}
