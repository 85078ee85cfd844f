import { vec3 } from 'gl-matrix';
import { defineModule } from '../../module.js';
import { combine, plus, times } from './tuples.js';

const PATH = 'maths;arithmetics';
const TWO = { inputs: 'param1:float3,param2:float3', outputs: 'result_float3:float3' } as const;
const WITH_NUMBER = { ...TWO, inputs: 'param1:float3,param2:float' } as const;

export const vectorModules = [
  defineModule({
    ...TWO,
    identifier: `${PATH};vector;vector_add`,
    oldNames: [`${PATH};float3;float3_add_float3`],
    description: 'Adds two vectors.',
    run: ({ param1, param2 }, output) => (output.result_float3 = plus(param1, param2)),
  }),
  defineModule({
    ...TWO,
    identifier: `${PATH};vector;vector_from_points`,
    description: 'Gives the way from the first point to the second.',
    run: ({ param1, param2 }, output) => (output.result_float3 = combine(param1, param2, (a, b) => b - a)),
  }),
  defineModule({
    ...TWO,
    identifier: `${PATH};vector;vector_cross_product`,
    description: 'Gives the cross product.',
    run({ param1: [ax, ay, az], param2: [bx, by, bz] }, output) {
      output.result_float3 = [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
    },
  }),
  defineModule({
    ...TWO,
    identifier: `${PATH};vector;vector_dot_product`,
    description: 'Gives the dot product.',
    outputs: 'result_float:float',
    run: ({ param1, param2 }, output) => (output.result_float = vec3.dot(param1, param2)),
  }),
  defineModule({
    ...WITH_NUMBER,
    identifier: `${PATH};vector;vector_add_float`,
    oldNames: [`${PATH};float3;float3_add_float`],
    description: 'Adds a number to each part of a vector.',
    run: ({ param1, param2 }, output) => (output.result_float3 = plus(param1, [param2, param2, param2])),
  }),
  defineModule({
    ...WITH_NUMBER,
    identifier: `${PATH};vector;vector_mul_float`,
    oldNames: [`${PATH};float3;float3_mul_float`],
    description: 'Scales a vector.',
    run: ({ param1, param2 }, output) => (output.result_float3 = times(param1, param2)),
  }),
  defineModule({
    identifier: `${PATH};vector;vector_normalize`,
    description: 'Gives a vector the length 1.',
    inputs: 'param1:float3',
    outputs: 'result_float3:float3',
    run: ({ param1 }, output) => (output.result_float3 = times(param1, 1 / (vec3.length(param1) || 1))),
  }),
  defineModule({
    identifier: `${PATH};float4;float4_add`,
    oldNames: [`${PATH};vector;float4_add`],
    description: 'Adds two colours.',
    inputs: 'param1:float4,param2:float4',
    outputs: 'result_float4:float4',
    run: ({ param1, param2 }, output) => (output.result_float4 = plus(param1, param2)),
  }),
  defineModule({
    identifier: `${PATH};float4;float4_mul_float`,
    oldNames: [`${PATH};vec4;float4_mul_float`],
    description: 'Scales a colour.',
    inputs: 'param1:float4,param2:float',
    outputs: 'result_float4:float4',
    run: ({ param1, param2 }, output) => (output.result_float4 = times(param1, param2)),
  }),
];
