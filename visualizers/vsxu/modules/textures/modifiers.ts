// How a texture is laid on what is drawn.
import { mat4 } from 'gl-matrix';
import { IDENTITY } from '../../../drawing/state.js';
import { defineModule } from '../../module.js';
import type { TextureValue } from '../../values.js';
import { defineModifier } from '../render/modifier.js';
import { turn } from '../render/turn.js';

const WRAPS = 'enum?repeat|clamp|clamp_to_edge|clamp_to_border|mirrored_repeat';
const MODES = 'enum?OFF|OBJECT_LINEAR|EYE_LINEAR|SPHERE_MAP|NORMAL_MAP|REFLECTION_MAP';
const SOURCES = {
  OFF: undefined,
  OBJECT_LINEAR: 'object',
  EYE_LINEAR: 'eye',
  SPHERE_MAP: 'sphere',
  NORMAL_MAP: 'normal',
  REFLECTION_MAP: 'reflection',
} as const;

function transformed(
  value: TextureValue | undefined,
  change: (matrix: mat4) => unknown,
): TextureValue | undefined {
  const matrix = mat4.clone(value?.matrix ?? IDENTITY);
  change(matrix);
  return value && { ...value, matrix };
}

export const textureModifierModules = [
  defineModule({
    identifier: 'texture;modifiers;translate',
    description: "Moves a texture's coordinates.",
    inputs: 'translation_vector:float3,texture_in:texture',
    outputs: 'texture_translate_out:texture',
    run({ texture_in: value, translation_vector: by }, output) {
      output.texture_translate_out = transformed(value, (matrix) => mat4.translate(matrix, matrix, by));
    },
  }),
  defineModule({
    identifier: 'texture;modifiers;scale',
    description: "Scales a texture's coordinates.",
    inputs: 'scale_vector:float3,texture_in:texture',
    outputs: 'texture_scale_out:texture',
    defaults: { scale_vector: [1, 1, 1] },
    run({ texture_in: value, scale_vector: by }, output) {
      output.texture_scale_out = transformed(value, (matrix) => mat4.scale(matrix, matrix, by));
    },
  }),
  defineModule({
    identifier: 'texture;modifiers;rotate',
    description: "Turns a texture's coordinates about their origin.",
    inputs: 'texture_in:texture,rotation_angle:float,rotation_axis:float3',
    outputs: 'texture_rotate_out:texture',
    defaults: { rotation_axis: [0, 0, 1] },
    run(input, output) {
      output.texture_rotate_out = transformed(input.texture_in, (matrix) => {
        turn(matrix, input.rotation_angle, input.rotation_axis);
      });
    },
  }),
  defineModule({
    identifier: 'texture;modifiers;tex_parameters',
    description: 'Sets how a texture wraps and is filtered. Both directions wrap as the first does.',
    inputs: `texture_in:texture,parameters:complex{wrap_s:${WRAPS},wrap_t:${WRAPS},border_color:float4,
      anisotropic_filtering:enum?no|yes,mag_filter:enum?nearest|linear,
      min_filter:enum?nearest|linear|nearest_mipmap_nearest|linear_mipmap_nearest|nearest_mipmap_linear|linear_mipmap_linear}`,
    outputs: 'texture_rotate_out:texture',
    run({ texture_in: value, wrap_s: mode, mag_filter: filter }, output) {
      const wrap = mode === 'repeat' ? mode : mode === 'mirrored_repeat' ? 'mirror' : 'clamp';
      output.texture_rotate_out = value && { ...value, sampling: { wrap, smooth: filter === 'linear' } };
    },
  }),
  defineModule({
    identifier: 'texture;dummies;texture_dummy',
    oldNames: ['dummies;texture_dummy'],
    description: 'Passes a texture on.',
    inputs: 'texture_in:texture',
    outputs: 'texture_out:texture',
    run: (input, output) => (output.texture_out = input.texture_in),
  }),
  defineModifier({
    identifier: 'texture;opengl;texture_bind',
    description: 'Lays a texture on what has none of its own.',
    inputs: 'tex_in:texture',
    apply: ({ tex_in: value }, { graphics: { state } }) =>
      value
        ? { texture: value.texture, textureMatrix: value.matrix, sampling: value.sampling ?? state.sampling }
        : {},
  }),
  defineModifier({
    identifier: 'texture;opengl;texture_coord_gen',
    description:
      'Makes texture coordinates from positions or normals. The first mode that is on counts for all.',
    inputs: `gen_s:${MODES},gen_t:${MODES},gen_r:${MODES},parameter:float4`,
    apply: (input) => ({ textureFrom: SOURCES[input.gen_s] ?? SOURCES[input.gen_t] }),
  }),
];
