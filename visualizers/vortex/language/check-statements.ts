import { construct } from './check-expressions.js';
import { read, store, type Step, type Value } from './checked.js';
import type { Context } from './context.js';
import { convert, ownCopy } from './conversions.js';
import type { Declaration, Expression, Statement } from './syntax.js';
import { BOOL, INT, isWhole, VOID, type Type } from './types.js';

/** What a statement is inside of. */
export interface Surroundings {
  returns: Type;
  inLoop?: boolean;
  inSwitch?: boolean;
}

type StatementOf<Kind> = Statement & { kind: Kind };

export function firstValue(context: Context, { name, value, isConst }: Declaration, type: Type): Value {
  if (value) return ownCopy(context, context.check(value, type), type);
  if (isConst) throw context.error(`the constant '${name}' needs a value`);
  return construct(context, type, []);
}

function checkDeclaration(context: Context, declaration: Declaration): Step {
  const { line, name, isConst } = declaration;
  context.line = line;
  const variable = context.newLocal(context.resolveStored(declaration.type));
  const value = firstValue(context, declaration, variable.type);
  context.defineVariable(name, variable, isConst, isConst && value.isConstant);
  return { kind: 'evaluate', value: store(read(variable), value), line };
}

function checkCondition(context: Context, condition: Expression): Value {
  context.line = condition.line;
  return convert(context, context.check(condition), BOOL);
}

const checkBlock = (context: Context, body: Statement[], around: Surroundings): Step[] =>
  context.inBlock(() => checkStatements(context, body, around));

function checkLoop(context: Context, loop: StatementOf<'loop'>, around: Surroundings): Step[] {
  const start = loop.start ? checkStatement(context, loop.start, around) : [];
  const condition = loop.condition && checkCondition(context, loop.condition);
  const steps = loop.steps.map((step) => context.check(step));
  const body = checkBlock(context, [loop.body], { ...around, inLoop: true });
  return [...start, { kind: 'loop', condition, steps, body, testsLast: loop.testsLast, line: loop.line }];
}

function checkSwitch(context: Context, statement: StatementOf<'switch'>, around: Surroundings): Step {
  const subject = context.check(statement.subject);
  if (!isWhole(subject.type))
    throw context.error(`a switch takes an integer, but this is ${subject.type.name}`);
  const seen = new Set<unknown>();
  const cases = statement.cases.map(({ label: written, body }) => {
    context.line = written?.line ?? statement.line;
    const label = written && context.check(written);
    if (label && !(label.isConstant && isWhole(label.type)))
      throw context.error('a case needs a constant integer');
    const key = label?.kind === 'literal' ? label.value : label;
    if (seen.has(key)) throw context.error('the switch already has this case');
    seen.add(key);
    return {
      label: label && convert(context, label, INT),
      body: checkBlock(context, body, { ...around, inSwitch: true }),
    };
  });
  return { kind: 'switch', subject: convert(context, subject, INT), cases, line: statement.line };
}

function checkReturn(
  context: Context,
  { value, line }: StatementOf<'return'>,
  { returns }: Surroundings,
): Step {
  if (!value && returns !== VOID) throw context.error(`this function must return ${returns.name}`);
  return { kind: 'return', value: value && ownCopy(context, context.check(value, returns), returns), line };
}

function checkStatement(context: Context, statement: Statement, around: Surroundings): Step[] {
  const { line } = statement;
  context.line = line;
  switch (statement.kind) {
    case 'expression':
      return [{ kind: 'evaluate', value: context.check(statement.expression), line }];
    case 'declarations':
      return statement.declarations.map((declaration) => checkDeclaration(context, declaration));
    case 'block':
      return checkBlock(context, statement.body, around);
    case 'if': {
      const condition = checkCondition(context, statement.condition);
      const yes = checkBlock(context, [statement.yes], around);
      return [
        {
          kind: 'if',
          condition,
          yes,
          no: statement.no ? checkBlock(context, [statement.no], around) : [],
          line,
        },
      ];
    }
    case 'loop':
      return context.inBlock(() => checkLoop(context, statement, around));
    case 'switch':
      return [checkSwitch(context, statement, around)];
    case 'return':
      return [checkReturn(context, statement, around)];
    case 'break':
    case 'continue':
      if (around.inLoop || (around.inSwitch && statement.kind === 'break'))
        return [{ kind: statement.kind, line }];
      throw context.error(`'${statement.kind}' is outside a loop`);
  }
}

export function checkStatements(context: Context, body: Statement[], around: Surroundings): Step[] {
  return body.flatMap((statement) => checkStatement(context, statement, around));
}
