import { clamp } from '../../../../system/graphics/geometry.js';
import { defineModule, type ModuleFactory } from '../../module.js';

const PATH = 'maths;arithmetics';

type Operation = (first: number, second: number) => number;

/** A function of one or two floats. */
function operator(
  path: string,
  [first = '', second]: string[],
  result: string,
  operate: Operation,
): ModuleFactory {
  return {
    identifier: `${PATH};${path}`,
    description: `Gives the ${path.split(';').at(-1) ?? ''} of ${second ? 'two numbers' : 'a number'}.`,
    inputs: second ? `${first}:float,${second}:float` : `${first}:float`,
    outputs: `${result}:float`,
    create: (input, output) => ({
      run: () => (output[result] = operate(input[first] as number, input[second ?? first] as number)),
    }),
  };
}

const BINARY: [name: string, result: string, Operation][] = [
  ['add', 'sum', (a, b) => a + b],
  ['sub', 'sum', (a, b) => a - b],
  ['mult', 'product', (a, b) => a * b],
  ['div', 'quotient', (a, b) => a / b],
  ['mod', 'sum', (a, b) => a % b],
  ['max', 'result', Math.max],
  ['min', 'minimum', Math.min],
  ['pow', 'power', Math.pow],
];
const LOGIC: Record<string, (a: boolean, b: boolean) => boolean> = {
  and: (a, b) => a && b,
  nand: (a, b) => !(a && b),
  or: (a, b) => a || b,
  nor: (a, b) => !(a || b),
  xor: (a, b) => a !== b,
};
const isTrue = (value: number): boolean => Math.round(value) !== 0;

export const arithmeticModules = [
  ...BINARY.map(([name, result, operate]) =>
    operator(`binary;${name}`, ['param1', 'param2'], result, operate),
  ),
  ...(['round', 'floor', 'ceil'] as const).map((name) =>
    operator(
      `binary;${name}`,
      ['param1', 'step'],
      'result',
      (value, step) => Math[name](value / (step || 1)) * (step || 1),
    ),
  ),
  ...(['abs', 'sin', 'cos', 'acos'] as const).map((name) =>
    operator(`binary;${name}`, ['float_in'], 'result_float', (value) => Math[name](value)),
  ),
  ...Object.entries(LOGIC).map(([name, holds]) =>
    operator(`boolean;${name}`, ['a', 'b'], 'result_float', (a, b) => Number(holds(isTrue(a), isTrue(b)))),
  ),
  operator('boolean;not', ['a'], 'result_float', (a) => Number(!isTrue(a))),
  defineModule({
    identifier: `${PATH};binary;compare`,
    description: 'Gives 1 if the comparison holds, and 0 if not.',
    inputs: 'float_a:float,float_b:float,operator:enum?equals|larger_than|smaller_than',
    outputs: 'result:float',
    run({ float_a: a, float_b: b, operator: test }, output) {
      output.result = Number(
        { equals: Math.abs(a - b) < 1e-5, larger_than: a > b, smaller_than: a < b }[test],
      );
    },
  }),
  defineModule({
    identifier: 'maths;limiters;float_limiter',
    description: 'Keeps a number under a maximum or over a minimum.',
    inputs: 'value_in:float,limit_value:float,type:enum?max|min',
    outputs: 'result_float:float',
    defaults: { limit_value: 1 },
    run({ value_in: value, limit_value: limit, type }, output) {
      output.result_float = type === 'max' ? Math.min(value, limit) : Math.max(value, limit);
    },
  }),
  defineModule({
    identifier: 'maths;limiters;float_clamp',
    description: 'Keeps a number between two others.',
    inputs: 'value:float,low:float,high:float',
    outputs: 'result_float:float',
    run: ({ value, low, high }, output) => (output.result_float = clamp(value, low, high)),
  }),
];
