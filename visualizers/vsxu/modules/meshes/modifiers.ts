import { quat, vec3 } from 'gl-matrix';
import type { Vector } from '../../../drawing/state.js';
import { countOf } from '../../allowance.js';
import type { Quaternion } from '../../values.js';
import { defineModifier } from './define.js';
import { newPoint, read, vertexCountOf, type Geometry, type Point } from './geometry.js';

const AXES = [0, 1, 2] as const;
const ORIGIN: Vector = [0, 0, 0];
/** How far a `noise_amount` of 1 moves a vertex at most. */
const NOISE_REACH = 0.1;

const vertexAt = (mesh: Geometry, id: number): Point =>
  read(newPoint(), mesh.positions, countOf(id, 0, vertexCountOf(mesh) - 1));

/** Turns it about `pivot`, and then moves it by `offset`. */
function rotate(
  mesh: Geometry,
  rotation: Quaternion,
  invert: boolean,
  pivot = ORIGIN,
  offset = ORIGIN,
): void {
  const turn = quat.normalize(quat.create(), rotation);
  const place = vec3.add(newPoint(), pivot, offset);
  if (invert) quat.conjugate(turn, turn);
  mesh.reshape((point, normal) => {
    vec3.add(point, vec3.transformQuat(point, vec3.subtract(point, point, pivot), turn), place);
    vec3.transformQuat(normal, normal, turn);
  });
}

function scale(mesh: Geometry, [x, y, z]: Vector): void {
  const [factors, cofactors]: [Vector, Vector] = [
    [x, y, z],
    [Math.abs(y * z) * Math.sign(x), Math.abs(x * z) * Math.sign(y), Math.abs(x * y) * Math.sign(z)],
  ];
  mesh.reshape((point, normal) => {
    vec3.multiply(point, point, factors);
    vec3.normalize(normal, vec3.multiply(normal, normal, cofactors));
  });
  // A mirror image is inside out until its triangles are turned round.
  if (x * y * z < 0) mesh.indices.reverse();
}

/** From -1 to 1 on each axis. Vertices in one place get the same, so that seams stay shut. */
function noiseAt(into: Point, point: Vector): Point {
  let hash = 0;
  for (const axis of AXES) hash = Math.imul(hash ^ Math.round(point[axis] * 4099), 0x9e3779b1) + 1;
  for (const axis of AXES) {
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    into[axis] = hash / 2 ** 31;
  }
  return into;
}

const transforms = [
  defineModifier({
    identifier: 'mesh;dummies;mesh_dummy',
    oldNames: ['dummies;mesh_dummy'],
    description: 'Passes a mesh on.',
    build: () => undefined,
  }),
  defineModifier({
    identifier: 'mesh;modifiers;transforms;mesh_translate',
    description: 'Moves a mesh.',
    inputs: 'translation:float3',
    build: (mesh, input) => mesh.reshape((point) => vec3.add(point, point, input.translation)),
  }),
  defineModifier({
    identifier: 'mesh;modifiers;transforms;mesh_translate_edge_wraparound',
    description: 'Moves a mesh. What leaves a box on one side comes in on the other.',
    inputs: 'translation:float3,edge_min:float3,edge_max:float3',
    defaults: { edge_min: [-1, -1, -1], edge_max: [1, 1, 1] },
    build: (mesh, { translation, edge_min, edge_max }) =>
      mesh.reshape((point) => {
        for (const axis of AXES) {
          const span = edge_max[axis] - edge_min[axis];
          const moved = point[axis] + translation[axis];
          point[axis] = span > 0 ? moved - span * Math.floor((moved - edge_min[axis]) / span) : moved;
        }
      }),
  }),
  defineModifier({
    identifier: 'mesh;modifiers;transforms;mesh_scale',
    description: 'Stretches a mesh.',
    inputs: 'scale:float3',
    defaults: { scale: [1, 1, 1] },
    build: (mesh, input) => scale(mesh, input.scale),
  }),
  defineModifier({
    identifier: 'mesh;modifiers;transforms;mesh_norm_scale',
    description: 'Fits a mesh into the cube from 0 to 1.',
    build(mesh) {
      const [low, high] = mesh.bounds();
      const longest = Math.max(...vec3.subtract(high, high, low)) || 1;
      mesh.reshape((point) => vec3.scale(point, vec3.subtract(point, point, low), 1 / longest));
    },
  }),
  defineModifier({
    identifier: 'mesh;modifiers;transforms;mesh_mirror',
    description: 'Makes the mirror image of a mesh.',
    inputs: 'axis:enum?x|y|z',
    build: (mesh, { axis }) =>
      scale(mesh, [axis === 'x' ? -1 : 1, axis === 'y' ? -1 : 1, axis === 'z' ? -1 : 1]),
  }),
  defineModifier({
    identifier: 'mesh;modifiers;transforms;mesh_rotate_quat',
    description: 'Turns a mesh about the origin.',
    inputs: 'quat_in:quaternion,invert_rotation:enum?no|yes',
    build: (mesh, input) => rotate(mesh, input.quat_in, input.invert_rotation === 'yes'),
  }),
  defineModifier({
    identifier: 'mesh;modifiers;transforms;mesh_rotate_quat_around_vertex',
    description: 'Turns a mesh about one of its vertices, and moves it.',
    inputs: 'quat_in:quaternion,vertex_rot_id:float,offset_pos:float3',
    build: (mesh, input) =>
      rotate(mesh, input.quat_in, false, vertexAt(mesh, input.vertex_rot_id), input.offset_pos),
  }),
];

const deformers = [
  defineModifier({
    identifier: 'mesh;modifiers;deformers;mesh_noise',
    description: 'Roughens a mesh.',
    inputs: 'noise_amount:float3',
    build(mesh, input) {
      const noise = newPoint();
      mesh.reshape((point) => {
        vec3.multiply(noise, noiseAt(noise, point), input.noise_amount);
        vec3.scaleAndAdd(point, point, noise, NOISE_REACH);
      });
    },
  }),
  defineModifier({
    identifier: 'mesh;modifiers;deformers;mesh_normal_randistort',
    description: 'Scatters the normals of a mesh, and if asked its vertices.',
    inputs: `distortion_factor:float3,distort_normals:enum?no|yes,
      distort_vertices:enum?no|yes,vertex_distortion_factor:float`,
    defaults: { distort_normals: 'yes', vertex_distortion_factor: 1 },
    build(mesh, input) {
      const noise = newPoint();
      mesh.reshape((point, normal) => {
        vec3.multiply(noise, noiseAt(noise, point), input.distortion_factor);
        if (input.distort_normals === 'yes')
          vec3.normalize(normal, vec3.scaleAndAdd(normal, normal, noise, 0.5));
        if (input.distort_vertices === 'yes')
          vec3.scaleAndAdd(point, point, noise, input.vertex_distortion_factor / 2);
      });
    },
  }),
  defineModifier({
    identifier: 'mesh;modifiers;deformers;mesh_vertex_move',
    description: 'Pulls one vertex, and those near it.',
    inputs: 'index:float,offset:float3,falloff_range:float',
    build(mesh, input) {
      const [held, range] = [vertexAt(mesh, input.index), Math.max(input.falloff_range, 1e-6)];
      mesh.reshape((point) =>
        vec3.scaleAndAdd(point, point, input.offset, Math.max(0, 1 - vec3.distance(point, held) / range)),
      );
    },
  }),
  defineModifier({
    identifier: 'mesh;modifiers;deformers;mesh_vortex',
    description: 'Sucks the vertices near the origin into it.',
    inputs: 'amount:float3,area:float3',
    build: (mesh, { amount, area }) =>
      mesh.reshape((point) => {
        const pull = Math.exp(-vec3.squaredLength(point) / (vec3.squaredLength(area) || 1e-9));
        for (const axis of AXES) point[axis] *= Math.max(0, 1 - pull * amount[axis]);
      }),
  }),
];

export const modifierModules = [...transforms, ...deformers];
