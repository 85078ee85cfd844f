// Points and rays that lie where chance puts them. They have their own seeds, so that a rebuild moves nothing.
import { vec3 } from 'gl-matrix';
import { seededRandom, type Random } from '../../../../library/demo/random.js';
import type { Vector } from '../../../drawing/state.js';
import { countOf } from '../../allowance.js';
import { defineShape } from './define.js';
import { MAX_VERTICES, newPoint, write, type Point } from './geometry.js';

const MAX_RAYS = 5000;
const STAR = { arms: 48, points: 24 };
const UNIT: Vector = [1, 1, 1];

/** For any float, such as a `rand_seed`. */
export const randomFrom = (seed: number): Random =>
  seededRandom(1 + (Math.round(Math.abs(seed) * 1000) % 1e6));

/** Anywhere in a box of that size round the origin. */
export function inBox(point: Point, random: Random, size = UNIT): Point {
  vec3.set(point, (random() - 0.5) * size[0], (random() - 0.5) * size[1], (random() - 0.5) * size[2]);
  return point;
}

export const scatterModules = [
  defineShape({
    identifier: 'mesh;vertices;random_vertices',
    description: 'Points in a box, for particles and splines.',
    inputs: 'rand_seed:float,num_points:float,scaling:float3',
    defaults: { num_points: 100, scaling: UNIT },
    build(mesh, input) {
      const random = randomFrom(input.rand_seed);
      mesh.reset(countOf(input.num_points, 0, MAX_VERTICES), 0);
      mesh.reshape((point, normal) => vec3.normalize(normal, inBox(point, random, input.scaling)));
    },
  }),
  defineShape({
    identifier: 'mesh;particles;mesh_rays',
    description: 'Triangles that fan out from the middle and fade.',
    inputs: 'num_rays:float,center_color:float4,options:complex{limit_ray_size:float}',
    defaults: { num_rays: 40, center_color: [0.5, 0.5, 0.5, 1], limit_ray_size: -1 },
    build(mesh, input) {
      const [rays, random] = [countOf(input.num_rays, 0, MAX_RAYS), randomFrom(0)];
      const [tip, other] = [newPoint(), newPoint()];
      mesh.reset(1 + 2 * rays, 3 * rays, true);
      mesh.tint(0, input.center_color);
      for (let ray = 0; ray < rays; ray++) {
        inBox(tip, random);
        inBox(other, random);
        if (input.limit_ray_size > 0) vec3.scaleAndAdd(other, tip, other, input.limit_ray_size);
        mesh.place(2 * ray + 1, tip, 0, 1);
        mesh.place(2 * ray + 2, other, 1, 1);
        mesh.indices.set([0, 2 * ray + 1, 2 * ray + 2], 3 * ray);
      }
      mesh.smoothNormals();
    },
  }),
  defineShape({
    identifier: 'mesh;particles;mesh_star',
    description: 'Points along waving arms, which grow with the numbers of an array.',
    inputs: 'paths:float_array',
    moves: true,
    build(mesh, { paths }, { now }) {
      const random = randomFrom(0);
      const [direction, sway, point] = [newPoint(), newPoint(), newPoint()];
      mesh.reset(STAR.arms * STAR.points, 0, true);
      for (let arm = 0, index = 0; arm < STAR.arms; arm++) {
        const level = Math.abs(paths[Math.floor((arm * paths.length) / STAR.arms)] ?? 0);
        const length = 0.5 + Math.min(level, 1);
        vec3.normalize(direction, inBox(direction, random));
        vec3.cross(sway, direction, inBox(sway, random));
        for (let step = 0; step < STAR.points; step++, index++) {
          // Out and back, so that a line through the points does not jump from tip to heart.
          const reach = 1 - Math.abs((2 * step) / STAR.points - 1);
          vec3.scale(point, direction, reach * length);
          vec3.scaleAndAdd(point, point, sway, reach * Math.sin(arm + now.seconds - 4 * reach));
          mesh.place(index, point, arm / STAR.arms, reach);
          write(mesh.normals, index, direction);
          mesh.colours?.fill(1 - reach, 4 * index, 4 * index + 4);
        }
      }
    },
  }),
];
