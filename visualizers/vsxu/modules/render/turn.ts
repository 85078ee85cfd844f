import { mat4 } from 'gl-matrix';
import type { Vector } from '../../../drawing/state.js';

/** VSXu's angles are in whole turns. An axis of no length turns nothing. */
export function turn(matrix: mat4, turns: number, axis: Vector): void {
  mat4.rotate(matrix, matrix, 2 * Math.PI * turns, axis);
}

interface Placing {
  readonly position: Vector;
  readonly angle: number;
  readonly rotation_axis: Vector;
  readonly size: Vector;
}

export function place(matrix: mat4, { position, angle, rotation_axis: axis, size }: Placing): void {
  mat4.translate(matrix, matrix, position);
  turn(matrix, angle, axis);
  // What is placed is flat, but with no depth it would have no normals.
  mat4.scale(matrix, matrix, [size[0], size[1], 1]);
}
