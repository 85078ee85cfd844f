// Tells GL of a DrawState.
import { GL, gl } from '../../system/graphics/gl/libgles.js';
import { IDENTITY, MAX_LIGHTS, type BlendFactor, type Comparison, type DrawState } from '../drawing/state.js';
import type { Program } from './shaders.js';
import type { Target } from './surfaces.js';

const FACTORS: Record<BlendFactor, number> = {
  zero: 0,
  one: 1,
  src_color: 0x300,
  one_minus_src_color: 0x301,
  src_alpha: 0x302,
  one_minus_src_alpha: 0x303,
  dst_alpha: 0x304,
  one_minus_dst_alpha: 0x305,
  dst_color: 0x306,
  one_minus_dst_color: 0x307,
  src_alpha_saturate: 0x308,
  constant_color: 0x8001,
  one_minus_constant_color: 0x8002,
  constant_alpha: 0x8003,
  one_minus_constant_alpha: 0x8004,
};
const EQUATIONS = { add: 0x8006, min: 0x8007, max: 0x8008, subtract: 0x800a, reverse_subtract: 0x800b };
/** GL numbers them in this order. */
const COMPARISONS: Comparison[] = [
  'never',
  'less',
  'equal',
  'lequal',
  'greater',
  'notequal',
  'gequal',
  'always',
];
const FIRST_COMPARISON = 0x200;
const NOMINAL_HEIGHT = 720;
const WIDEST = 64;

const toggle = (capability: number, on: unknown): void => (on ? gl.glEnable : gl.glDisable)(capability);

function setVectors(place: number, numbers: readonly number[]): void {
  gl.glUniform4fv(place, numbers.length / 4, Float32Array.from(numbers));
}

function setUniforms(program: Program, state: DrawState): void {
  const { lights, material, fog, effect } = state;
  gl.glUniformMatrix4fv(program.projection, 1, 0, Float32Array.from(state.projection));
  gl.glUniformMatrix4fv(program.textureMatrix, 1, 0, Float32Array.from(state.textureMatrix ?? IDENTITY));
  if (fog) setVectors(program.fog, [...fog.colour, fog.start, fog.end, 0, 0]);
  if (effect)
    setVectors(
      program.values,
      Array.from({ length: 16 }, (_, index) => effect.values?.[index] ?? 0),
    );
  if (lights.length === 0) return;
  const { ambient, diffuse, specular, emission, shininess } = material;
  setVectors(program.lighting, [
    ...lights
      .slice(0, MAX_LIGHTS)
      .flatMap((light) => [light.direction, 0, light.ambient, light.diffuse, light.specular].flat()),
    ...[ambient, diffuse ?? ambient, specular, emission, [shininess, diffuse ? 1 : 0, 0, 0]].flat(),
  ]);
}

export function applyState(program: Program, state: DrawState, target: Target): void {
  const { blend, depthTest, cull } = state;
  const pixels = (nominal: number) =>
    Math.min(WIDEST, Math.max(1, (nominal * target.height) / NOMINAL_HEIGHT)) || 1;
  setUniforms(program, state);
  gl.glUniform4f(program.view, target.flipped ? 1 : -1, pixels(state.pointSize), 0, 0);
  gl.glLineWidth(pixels(state.lineWidth));

  toggle(GL.BLEND, blend);
  if (blend) {
    gl.glBlendFunc(FACTORS[blend.source], FACTORS[blend.destination]);
    gl.glBlendEquation(EQUATIONS[blend.equation ?? 'add']);
    if (blend.constant) gl.glBlendColor(...blend.constant);
  }
  toggle(GL.DEPTH_TEST, depthTest);
  if (depthTest) {
    target.addDepthBuffer();
    gl.glDepthFunc(FIRST_COMPARISON + COMPARISONS.indexOf(depthTest));
    gl.glDepthMask(Number(state.depthWrite));
  }
  toggle(GL.CULL_FACE, cull);
  gl.glFrontFace((cull === 'clockwise') === target.flipped ? GL.CCW : GL.CW);
}
