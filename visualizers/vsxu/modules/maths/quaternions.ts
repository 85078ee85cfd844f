import { mat4, quat, vec3 } from 'gl-matrix';
import { clamp } from '../../../../system/graphics/geometry.js';
import { defineModule } from '../../module.js';
import type { Quaternion } from '../../values.js';

const PATH = 'maths;arithmetics;quaternion';

function made(fill: (result: quat) => unknown): Quaternion {
  const result: [number, number, number, number] = [0, 0, 0, 1];
  fill(result);
  return result;
}

const between = (from: Quaternion, to: Quaternion, share: number) =>
  made((result) => quat.slerp(result, from, to, clamp(share, 0, 1)));

export const quaternionModules = [
  defineModule({
    identifier: 'maths;accumulators;quat_rotation_accum_2d',
    description: 'Rolls like a trackball, by two angles in radians in each frame.',
    inputs: 'param_x:float,param_y:float',
    outputs: 'result_quat:quaternion',
    run({ param_x: x, param_y: y }, output) {
      const roll = quat.rotateY(quat.create(), quat.setAxisAngle(quat.create(), [1, 0, 0], x), y);
      output.result_quat = made((result) =>
        quat.normalize(result, quat.multiply(result, roll, output.result_quat)),
      );
    },
  }),
  defineModule({
    identifier: `${PATH};quat_mul`,
    description: 'Joins two rotations.',
    inputs: 'quat_a:quaternion,quat_b:quaternion',
    outputs: 'result_quat:quaternion',
    run: ({ quat_a: a, quat_b: b }, output) =>
      (output.result_quat = made((result) => quat.multiply(result, a, b))),
  }),
  defineModule({
    identifier: `${PATH};axis_angle_to_quaternion`,
    description: 'Makes a rotation about an axis, by an angle in radians.',
    inputs: 'axis:float3,angle:float',
    outputs: 'result:quaternion',
    defaults: { axis: [0, 0, 1] },
    run({ axis, angle }, output) {
      output.result = made((result) => quat.setAxisAngle(result, vec3.normalize(vec3.create(), axis), angle));
    },
  }),
  defineModule({
    identifier: `${PATH};quaternion_to_axis_angle`,
    description: 'Gives the axis of a rotation, and its angle in radians.',
    inputs: 'source_quaternion:quaternion',
    outputs: 'result_axis:float3,result_angle:float',
    run(input, output) {
      const axis: [number, number, number] = [0, 0, 0];
      output.result_angle = quat.getAxisAngle(axis, input.source_quaternion);
      output.result_axis = axis;
    },
  }),
  defineModule({
    identifier: 'maths;converters;matrix;matrix_to_quaternion',
    description: 'Gives the rotation of a matrix.',
    inputs: 'source_matrix:matrix',
    outputs: 'result_quaternion:quaternion',
    run: (input, output) =>
      (output.result_quaternion = made((result) => mat4.getRotation(result, input.source_matrix))),
  }),
  defineModule({
    identifier: 'maths;interpolation;quat_slerp_2p',
    description: 'Leads from one rotation to another.',
    inputs: 'quat_a:quaternion,quat_b:quaternion,pos:float',
    outputs: 'result_quat:quaternion',
    run: (input, output) => (output.result_quat = between(input.quat_a, input.quat_b, input.pos)),
  }),
  defineModule({
    identifier: 'maths;interpolation;quat_slerp_3p',
    description: 'Leads through three rotations.',
    inputs: 'quat_a:quaternion,quat_b:quaternion,quat_c:quaternion,pos:float',
    outputs: 'result_quat:quaternion',
    run({ quat_a: a, quat_b: b, quat_c: c, pos }, output) {
      output.result_quat = pos < 0.5 ? between(a, b, 2 * pos) : between(b, c, 2 * pos - 1);
    },
  }),
];
