import { vec3 } from 'gl-matrix';
import type { Graphics } from '../../../drawing/graphics.js';
import type { Colour, Vector } from '../../../drawing/state.js';
import { newPoint } from '../meshes/geometry.js';
import type { Trail } from './trail.js';

const [point, next, heading, side, normal] = [newPoint(), newPoint(), newPoint(), newPoint(), newPoint()];
/** Along no axis, since a band that runs the way of this has no width. */
const UP: Vector = [0.1, 0.98, 0.17];

function useMix(graphics: Graphics, from: Colour, to: Colour, share: number, fade: number): void {
  graphics.colour(
    from[0] + (to[0] - from[0]) * share,
    from[1] + (to[1] - from[1]) * share,
    from[2] + (to[2] - from[2]) * share,
    (from[3] + (to[3] - from[3]) * share) * fade,
  );
}

/** It fades towards its tail. */
export function drawLine(graphics: Graphics, trail: Trail, head: Colour, tail: Colour): void {
  graphics.begin('lineStrip');
  for (let index = 0; index < trail.points; index++) {
    const along = index / (trail.points - 1);
    useMix(graphics, head, tail, along, 1 - along);
    trail.pointAt(point, index);
    graphics.vertex(point[0], point[1], point[2]);
  }
  graphics.end();
}

/** It tapers to both ends. The texture's u runs across it, and v from its head to its tail. */
export function drawBand(graphics: Graphics, trail: Trail, head: Colour, tail: Colour, width: number): void {
  graphics.begin('quadStrip');
  trail.pointAt(next, 0);
  vec3.zero(side);
  for (let index = 0; index < trail.points; index++) {
    const along = index / (trail.points - 1);
    vec3.copy(point, next);
    vec3.subtract(heading, point, trail.pointAt(next, index + 1));
    if (vec3.squaredLength(heading) > 0) {
      vec3.normalize(normal, vec3.cross(normal, heading, index === 0 ? UP : side));
      if (vec3.squaredLength(normal) === 0) vec3.normalize(normal, vec3.cross(normal, heading, UP));
      vec3.normalize(side, vec3.cross(side, normal, heading));
    }
    useMix(graphics, head, tail, along, 1);
    graphics.normal(normal[0], normal[1], normal[2]);
    const half = (width / 2) * Math.sin(Math.PI * Math.sqrt(along));
    for (let edge = 0; edge < 2; edge++) {
      const reach = edge === 0 ? -half : half;
      graphics.texCoord(edge, along);
      graphics.vertex(point[0] + side[0] * reach, point[1] + side[1] * reach, point[2] + side[2] * reach);
    }
  }
  graphics.end();
}
