import type { Program, Routine, Step, Variable } from './checked.js';
import { CALL_FUEL, nameOf, ValueWriter } from './generate-values.js';
import { zeroOf } from './types.js';

const TURN_FUEL = 4;

/** Writes code whose fuel is paid apart from what is around it, for all its branches at once. */
function metered(values: ValueWriter, write: () => string): { code: string; fuel: number } {
  const outer = values.fuel;
  values.fuel = 0;
  const code = write();
  const { fuel } = values;
  values.fuel = outer;
  return { code, fuel };
}

function writeLoop(
  values: ValueWriter,
  { condition, steps, body, testsLast, line }: Step & { kind: 'loop' },
): string {
  const test = metered(values, () => `(run.line = ${line}, ${condition ? values.write(condition) : 'true'})`);
  const next = metered(values, () => (steps.length > 0 ? `run.line = ${line}, ${values.list(steps)}` : ''));
  const inside = metered(values, () => writeSteps(values, body));
  // The test also runs once more than the body.
  values.fuel += test.fuel;
  const turn = `{ run.spend(${TURN_FUEL + test.fuel + next.fuel + inside.fuel});\n${inside.code} }`;
  return testsLast ? `do ${turn} while ${test.code};` : `for (; ${test.code}; ${next.code}) ${turn}`;
}

function writeStep(values: ValueWriter, step: Step): string {
  switch (step.kind) {
    case 'evaluate':
      return `${values.write(step.value)};`;
    case 'if':
      return `if (${values.write(step.condition)}) { ${writeSteps(values, step.yes)} } else { ${writeSteps(values, step.no)} }`;
    case 'loop':
      return writeLoop(values, step);
    case 'switch': {
      const subject = values.write(step.subject);
      const cases = step.cases.map(
        ({ label, body }) =>
          `${label ? `case ${values.write(label)}` : 'default'}: ${writeSteps(values, body)}`,
      );
      return `switch (${subject}) { ${cases.join('\n')} }`;
    }
    case 'return':
      return `return ${step.value ? values.write(step.value) : ''};`;
    case 'break':
      return 'break;';
    case 'continue':
      return 'continue;';
  }
}

function writeSteps(values: ValueWriter, steps: Step[]): string {
  const written = steps.map((step) => {
    values.line = step.line;
    return `run.line = ${step.line}; ${writeStep(values, step)}`;
  });
  return written.join('\n');
}

function declare(values: ValueWriter, variables: Variable[]): string {
  values.fuel += variables.length;
  return variables
    .map((variable) => `var ${nameOf(variable)} = ${values.constant(zeroOf(variable.type))};`)
    .join(' ');
}

function writeRoutine(values: ValueWriter, { id, parameters, locals, body }: Routine): string {
  const { code, fuel } = metered(values, () => `${declare(values, locals)}\n${writeSteps(values, body)}`);
  const names = ['depth', ...parameters.map(nameOf)].join(', ');
  return `function f${id}(${names}) { run.enter(depth, ${CALL_FUEL + fuel});\n${code} }`;
}

/** `code` is the body of a function of `run`, a Runtime, and of `table`, `fround` and `imul`. It returns a Module. */
export function generate({ globals, routines }: Program): { code: string; table: unknown[] } {
  const values = new ValueWriter();
  const parts = [declare(values, globals), ...routines.map((routine) => writeRoutine(values, routine))];
  const code = [
    "'use strict';",
    `const [${[...values.table.values()].join(', ')}] = table;`,
    ...parts,
    `return { routines: { ${routines.map(({ id }) => `${id}: f${id}`).join(', ')} },`,
    `globals: () => [${globals.map(nameOf).join(', ')}] };`,
  ].join('\n');
  return { code, table: [...values.table.keys()] };
}

export interface Module {
  routines: Partial<Record<number, (depth: number) => unknown>>;
  globals: () => unknown[];
}
