// Values between others, and values that build up over time.
import { mat4 } from 'gl-matrix';
import { clamp } from '../../../../system/graphics/geometry.js';
import type { Vector } from '../../../drawing/state.js';
import { defineModule } from '../../module.js';
import { mix, plus } from './tuples.js';

/** The closed uniform cubic B-spline of the points. A step of 1 leads from one point to the next. */
function onSpline(points: ArrayLike<number>, place: number): Vector {
  const count = Math.floor(points.length / 3);
  const [whole, t] = [Math.floor(place), place - Math.floor(place)];
  const weights = [(1 - t) ** 3, 3 * t ** 3 - 6 * t ** 2 + 4, -3 * t ** 3 + 3 * t ** 2 + 3 * t + 1, t ** 3];
  const pointAt = (step: number) => 3 * ((((whole + step) % count) + count) % count);
  const part = (axis: number) =>
    weights.reduce((sum, weight, step) => sum + (weight * (points[pointAt(step) + axis] ?? 0)) / 6, 0);
  return [part(0), part(1), part(2)];
}

export const interpolationModules = [
  defineModule({
    identifier: 'maths;interpolation;float_smoother',
    oldNames: ['maths;interpolation;float_interpolation'],
    description: 'Follows a number smoothly. The speed is the share of the way that it goes in a second.',
    inputs: 'value_in:float,speed:float',
    outputs: 'result_float:float',
    defaults: { speed: 1 },
    run({ value_in: value, speed }, output, { now }) {
      output.result_float += (value - output.result_float) * clamp(now.elapsed * speed, 0, 1);
    },
  }),
  defineModule({
    identifier: 'maths;interpolation;float_interpolate',
    description: 'Leads from one number to another.',
    inputs: 'float_in_a:float,float_in_b:float,pos:float',
    outputs: 'result_float:float',
    run: ({ float_in_a: a, float_in_b: b, pos }, output) => (output.result_float = a + (b - a) * pos),
  }),
  defineModule({
    identifier: 'maths;interpolation;float3_interpolate',
    description: 'Leads from one vector to another.',
    inputs: 'float3_in_a:float3,float3_in_b:float3,pos:float',
    outputs: 'result_float3:float3',
    run: (input, output) => (output.result_float3 = mix(input.float3_in_a, input.float3_in_b, input.pos)),
  }),
  defineModule({
    identifier: 'maths;interpolation;float4_interpolate',
    oldNames: ['maths;color;color_linear_interpolate'],
    description: 'Leads from one colour to another.',
    inputs: 'float4_in_a:float4,float4_in_b:float4,pos:float',
    outputs: 'result_float4:float4',
    run: (input, output) => (output.result_float4 = mix(input.float4_in_a, input.float4_in_b, input.pos)),
  }),
  defineModule({
    identifier: 'maths;bspline;bspline_matrix',
    description: "Travels a smooth path along a mesh's vertices.",
    inputs: 'bspline_vertices_mesh:mesh,b_pos:float',
    outputs: 'matrix_result:matrix,position:float3',
    run({ bspline_vertices_mesh: mesh, b_pos: place }, output) {
      if (!mesh || mesh.positions.length < 3) return;
      output.position = onSpline(mesh.positions, place);
      const ahead = onSpline(mesh.positions, place + 0.1);
      output.matrix_result = mat4.targetTo(mat4.create(), output.position, ahead, [0, 1, 0]);
    },
  }),
  defineModule({
    identifier: 'maths;accumulators;float_accumulator',
    description: 'Adds a number to its sum in each frame.',
    inputs: 'float_in:float',
    outputs: 'result_float:float',
    run: (input, output) => (output.result_float += input.float_in),
  }),
  defineModule({
    identifier: 'maths;accumulators;float_accumulator_limits',
    description: 'Adds a number to its sum in each frame, within limits.',
    inputs: 'float_in:float,limit_lower:float,limit_upper:float',
    outputs: 'result_float:float',
    defaults: { limit_upper: 1 },
    run(input, output) {
      output.result_float = clamp(output.result_float + input.float_in, input.limit_lower, input.limit_upper);
    },
  }),
  defineModule({
    identifier: 'maths;accumulators;float3_accumulator',
    description: 'Adds a vector to its sum in each frame.',
    inputs: 'float3_in:float3',
    outputs: 'result_float3:float3',
    run: (input, output) => (output.result_float3 = plus(output.result_float3, input.float3_in)),
  }),
  defineModule({
    identifier: 'maths;accumulators;float4_accumulator',
    description: 'Adds a colour to its sum in each frame.',
    inputs: 'float4_in:float4',
    outputs: 'result_float4:float4',
    run: (input, output) => (output.result_float4 = plus(output.result_float4, input.float4_in)),
  }),
];
