import { haveSameParameters, takesReference } from './check-calls.js';
import { checkExpression } from './check-expressions.js';
import { checkStatements, firstValue } from './check-statements.js';
import { read, store, type Program, type Routine, type Step, type Variable } from './checked.js';
import { Context, type Callee } from './context.js';
import { canReachEnd } from './flow.js';
import type { Heap } from './heap.js';
import type { Library } from './library.js';
import { SCRIPT_LIMITS } from './limits.js';
import type { Declaration, Script } from './syntax.js';
import { hasIdentity, VOID } from './types.js';

type Declared = Script['functions'][number] & { id: number; callee: Callee };

/** A script's function takes the place of a built-in with the same parameters. */
function declareFunction(context: Context, written: Script['functions'][number]): Declared {
  context.line = written.line;
  const id = context.newId();
  const callee = context.callee(written, id);
  const overloads = context.functions.get(callee.name) ?? [];
  if (overloads.length >= SCRIPT_LIMITS.overloads)
    throw context.error(`more than ${SCRIPT_LIMITS.overloads} functions are named '${callee.name}'`);
  const twin = overloads.find((other) => haveSameParameters(callee, other));
  if (typeof twin?.target === 'number')
    throw context.error(`'${callee.name}' is already declared with these parameters`);
  if (callee.parameters.some(({ value }, index, all) => !value && all[index - 1]?.value))
    throw context.error('parameters with defaults must come last');
  context.functions.set(callee.name, [...overloads.filter((other) => other !== twin), callee]);
  return { ...written, id, callee };
}

/** Constants are set first, so that an array may be sized by one that is declared below it. */
function checkGlobals(context: Context, declarations: Declaration[]): { globals: Variable[]; body: Step[] } {
  const globals = declarations.map((declaration) => {
    context.line = declaration.line;
    const variable = { id: context.newId(), type: context.resolveStored(declaration.type) };
    const isConstant = declaration.isConst && !hasIdentity(variable.type);
    context.defineVariable(declaration.name, variable, declaration.isConst, isConstant);
    return { declaration, variable, turn: isConstant ? 0 : 1 };
  });
  const body = globals
    .toSorted((first, second) => first.turn - second.turn)
    .map(({ declaration, variable }): Step => {
      context.line = declaration.line;
      const value = store(read(variable), firstValue(context, declaration, variable.type));
      return { kind: 'evaluate', value, line: declaration.line };
    });
  return { globals: globals.map(({ variable }) => variable), body };
}

function checkFunction(context: Context, { id, line, name, callee, body: statements }: Declared): Routine {
  const { returns } = callee;
  context.line = line;
  context.locals = [];
  const parameters = callee.parameters.map((parameter) => {
    const variable = { id: context.newId(), type: parameter.type, isReference: takesReference(parameter) };
    if (parameter.name) context.defineVariable(parameter.name, variable, parameter.isConst);
    return variable;
  });
  const body = context.inBlock(() => checkStatements(context, statements, { returns }));
  context.line = line;
  if (returns !== VOID && canReachEnd(body))
    throw context.error(`'${name}' can end without returning ${returns.name}`);
  return { id, line, parameters, locals: context.locals, body };
}

export function check(script: Script, library: Library, heap: Heap): Program {
  const context = new Context(library, heap, checkExpression);
  for (const { name, type } of script.aliases) {
    context.line = type.line;
    if (context.types.has(name)) throw context.error(`the type '${name}' is already declared`);
    context.types.set(name, context.resolve(type));
  }
  const functions = script.functions.map((written) => declareFunction(context, written));
  const { globals, body } = checkGlobals(context, script.globals);
  const setUp = { id: context.newId(), line: 1, parameters: [], locals: context.locals, body };
  const routines = functions.map((declared) => context.inBlock(() => checkFunction(context, declared)));
  const entries = functions.filter(({ parameters }) => parameters.length === 0);
  return {
    globals,
    routines: [setUp, ...routines],
    setUp: setUp.id,
    entries: new Map(entries.map(({ name, id }) => [name, id])),
  };
}
