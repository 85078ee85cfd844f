import { mat4, quat, vec3 } from 'gl-matrix';
import type { Graphics } from '../../../drawing/graphics.js';
import { IDENTITY, type DrawState } from '../../../drawing/state.js';
import { defineModule } from '../../module.js';
import { withMatrix } from '../../scoped.js';
import { defineModifier } from './modifier.js';
import { turn } from './turn.js';

const PATH = 'renderers;opengl_modifiers';
const TARGETS = 'enum?MODELVIEW|PROJECTION|TEXTURE';
const MAX_COPIES = 256;

type Target = 'MODELVIEW' | 'PROJECTION' | 'TEXTURE';

const matrixOf = ({ model, state }: Graphics, target: Target) =>
  ({ MODELVIEW: model, PROJECTION: state.projection, TEXTURE: state.textureMatrix ?? IDENTITY })[target];

function multiply(graphics: Graphics, target: Target, by: Readonly<mat4>): Partial<DrawState> {
  const product = target === 'MODELVIEW' ? graphics.model : mat4.create();
  mat4.multiply(product, matrixOf(graphics, target), by);
  if (target === 'MODELVIEW') return {};
  return target === 'PROJECTION' ? { projection: product } : { textureMatrix: product };
}

export const transformModules = [
  defineModifier({
    identifier: `${PATH};gl_translate`,
    description: 'Moves.',
    inputs: 'translation:float3',
    apply({ translation }, { graphics: { model } }) {
      mat4.translate(model, model, translation);
      return {};
    },
  }),
  defineModifier({
    identifier: `${PATH};gl_rotate`,
    description: 'Turns about an axis. An angle of 1 is a whole turn.',
    inputs: 'axis:float3,angle:float',
    defaults: { axis: [0, 0, 1] },
    apply({ axis, angle }, { graphics }) {
      turn(graphics.model, angle, axis);
      return {};
    },
  }),
  defineModifier({
    identifier: `${PATH};gl_scale`,
    description: 'Scales.',
    inputs: `scale:float3,matrix:${TARGETS}`,
    defaults: { scale: [1, 1, 1] },
    apply: ({ scale, matrix }, { graphics }) =>
      multiply(graphics, matrix, mat4.fromScaling(mat4.create(), scale)),
  }),
  defineModifier({
    identifier: `${PATH};gl_rotate_quat`,
    description: 'Turns by a quaternion.',
    inputs: `rotation:quaternion,matrix_target:${TARGETS},invert_rotation:enum?NO|YES`,
    apply(input, { graphics }) {
      const rotation = quat.normalize(quat.create(), input.rotation);
      if (input.invert_rotation === 'YES') quat.conjugate(rotation, rotation);
      return multiply(graphics, input.matrix_target, mat4.fromQuat(mat4.create(), rotation));
    },
  }),
  defineModifier({
    identifier: `${PATH};gl_matrix_multiply`,
    description: 'Transforms by a matrix.',
    inputs: `matrix_in:matrix,matrix_target:${TARGETS}`,
    apply: (input, { graphics }) => multiply(graphics, input.matrix_target, input.matrix_in),
  }),
  defineModule({
    identifier: `${PATH};gl_matrix_get`,
    description: 'Gives the matrix that is in force where it is drawn.',
    inputs: `render_in:render,matrix_target:${TARGETS}`,
    outputs: 'render_out:render,matrix_out:matrix',
    create: (input, output, { graphics }) => ({
      output(name) {
        if (name !== 'render_out') return;
        output.matrix_out = mat4.clone(matrixOf(graphics, input.matrix_target));
        input.render_in();
      },
    }),
  }),
  defineModule({
    identifier: `${PATH};gl_get_camera_orientation`,
    description: 'Gives the direction that the camera looks in where it is drawn.',
    inputs: 'render_in:render',
    outputs: 'render_out:render,direction_out:float3',
    create: (input, output, { graphics: { model } }) => ({
      output(name) {
        if (name !== 'render_out') return;
        const length = vec3.length([model[2], model[6], model[10]]) || 1;
        output.direction_out = [-model[2] / length, -model[6] / length, -model[10] / length];
        input.render_in();
      },
    }),
  }),
  defineModule({
    identifier: 'hearth;repeat',
    description: 'Draws its input many times, each moved, turned and scaled from the one before.',
    inputs: `render_in:render,count:float?min=0&max=${MAX_COPIES},
      step:complex{translation:float3,axis:float3,angle:float,scale:float}`,
    outputs: 'render_out:render',
    defaults: { count: 6, axis: [0, 0, 1], scale: 1 },
    output({ render_in: draw, count, translation, axis, angle, scale }, _, { graphics }) {
      const { model } = graphics;
      withMatrix(graphics, () => {
        for (let copy = 0; copy < Math.min(Math.round(count), MAX_COPIES); copy++) {
          draw();
          mat4.translate(model, model, translation);
          turn(model, angle, axis);
          mat4.scale(model, model, [scale, scale, scale]);
        }
      });
    },
  }),
];
