import { vec3 } from 'gl-matrix';
import type { Graphics } from '../../../drawing/graphics.js';
import type { Vector } from '../../../drawing/state.js';
import { newPoint } from './geometry.js';

/** Draws flat things that face the camera, at points of the model's space and in its units. */
export class Facing {
  private readonly right = newPoint();
  private readonly up = newPoint();
  private readonly towards = newPoint();

  constructor(private readonly graphics: Graphics) {}

  /** Call it whenever the model matrix may have changed. */
  aim(): void {
    const { right, up, towards, graphics } = this;
    const { model } = graphics;
    vec3.normalize(right, vec3.set(right, model[0], model[4], model[8]));
    vec3.normalize(up, vec3.set(up, model[1], model[5], model[9]));
    vec3.cross(towards, right, up);
    graphics.normal(...towards);
  }

  /** So far to the right of a point and above it. */
  vertex(point: Vector, x: number, y: number): void {
    const { right, up } = this;
    this.graphics.vertex(
      point[0] + x * right[0] + y * up[0],
      point[1] + x * right[1] + y * up[1],
      point[2] + x * right[2] + y * up[2],
    );
  }

  /** Four vertices of `quads`, with the whole texture. */
  square(point: Vector, side: number): void {
    for (let corner = 0; corner < 4; corner++) {
      const u = ((corner + 1) >> 1) & 1;
      const v = corner >> 1;
      this.graphics.texCoord(u, v);
      this.vertex(point, (u - 0.5) * side, (v - 0.5) * side);
    }
  }
}
