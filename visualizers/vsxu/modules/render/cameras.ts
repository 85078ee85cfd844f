import { mat4, vec3 } from 'gl-matrix';
import type { Graphics } from '../../../drawing/graphics.js';
import type { DrawState, Vector } from '../../../drawing/state.js';
import type { Parameters } from '../../spec.js';
import { aspectOf } from '../textures/surface.js';
import { defineModifier } from './modifier.js';

const PATH = 'renderers;opengl_modifiers';
const LENS = `upvector:float3,fov:float?min=1&max=179,near_clipping:float,far_clipping:float,
  perspective_correct:enum?no|yes`;
const FIRST_LENS = { upvector: [0, 1, 0], fov: 90, near_clipping: 0.01, far_clipping: 2000 } as const;
/** Nearer than this, a depth buffer of 24 bits tells nothing apart. */
const NEAREST = 1e-4;

function look(
  graphics: Graphics,
  eye: Readonly<vec3>,
  at: Readonly<vec3>,
  lens: Parameters<typeof LENS>,
): Partial<DrawState> {
  const { model } = graphics;
  mat4.multiply(model, model, mat4.lookAt(mat4.create(), eye, at, lens.upvector));
  const aspect = lens.perspective_correct === 'yes' ? aspectOf(graphics) : 1;
  const near = Math.max(NEAREST, Math.abs(lens.near_clipping));
  const angle = (lens.fov * Math.PI) / 180;
  return { projection: mat4.perspective(mat4.create(), angle, aspect, near, Math.abs(lens.far_clipping)) };
}

function along(from: Vector, direction: Vector, distance: number): vec3 {
  const unit = vec3.normalize(vec3.create(), direction);
  return vec3.scaleAndAdd(unit, from, unit, distance);
}

export const cameraModules = [
  defineModifier({
    identifier: `${PATH};cameras;orbit_camera`,
    description: 'Looks at a point from a direction and a distance.',
    inputs: `camera:complex{rotation:float3,distance:float,destination:float3,${LENS}}`,
    defaults: { ...FIRST_LENS, rotation: [0, 0, 1], distance: 2, perspective_correct: 'yes' },
    apply(input, { graphics }) {
      mat4.identity(graphics.model);
      return look(
        graphics,
        along(input.destination, input.rotation, input.distance),
        input.destination,
        input,
      );
    },
  }),
  defineModifier({
    identifier: `${PATH};cameras;target_camera`,
    description: 'Looks from one point at another.',
    inputs: `camera:complex{position:float3,destination:float3,${LENS}}`,
    defaults: { ...FIRST_LENS, position: [0, 0, 1] },
    apply: (input, { graphics }) => look(graphics, input.position, input.destination, input),
  }),
  defineModifier({
    identifier: `${PATH};cameras;freelook_camera`,
    description: 'Looks from a point in a direction.',
    inputs: `camera:complex{position:float3,rotation:float3,${LENS}}`,
    defaults: { ...FIRST_LENS, position: [0, 0, 1], rotation: [0, -1, 0] },
    apply: (input, { graphics }) =>
      look(graphics, input.position, along(input.position, input.rotation, 1), input),
  }),
  defineModifier({
    identifier: `${PATH};gl_frustum`,
    description: 'Sets a perspective by the edges of its near plane.',
    inputs: 'left:float,right:float,bottom:float,top:float,near:float,far:float',
    defaults: { left: -0.5, right: 0.5, bottom: -0.5, top: 0.5, near: 0.01, far: 2000 },
    apply: ({ left, right, bottom, top, near, far }) => ({
      projection: mat4.frustum(mat4.create(), left, right, bottom, top, near, far),
    }),
  }),
  defineModifier({
    identifier: `${PATH};gl_ortho2d`,
    description: 'Makes the picture reach from 0 to 1 both ways.',
    inputs: '',
    apply: () => ({ projection: mat4.ortho(mat4.create(), 0, 1, 0, 1, -1, 1) }),
  }),
];
