// The shaders that come with VSXu, by their names and inputs. The GLSL that a state holds is never run.
import { defineModifier } from '../render/modifier.js';
import { CLAMPED } from './surface.js';

const PATH = 'renderers;shaders';

/** Of the colours `below` and `above`, as image editors define them. */
const MIXES = {
  overlay: 'mix(2.0 * below * above, 1.0 - 2.0 * (1.0 - below) * (1.0 - above), step(0.5, below))',
  screen: 'below + above - below * above',
  color_dodge: 'below / max(1.0 - above, 0.004)',
  satadd: 'below + above',
};

const mixing = (formula: string) => `
vec4 shade() {
  vec3 below = values[2].x * texture(image, uv * values[0].xy + values[0].zw).rgb;
  vec3 above = values[2].y * texture(second, uv * values[1].xy + values[1].zw).rgb;
  return vec4(${formula}, values[2].z);
}`;

/** `second` is a sphere map. Each colour is bent a little more than the one before, and edges mirror. */
const GLASS = `
vec3 seen(vec3 ray) { return texture(second, ray.xy / (2.0 * length(ray + vec3(0, 0, 1.001))) + 0.5).rgb; }
vec4 shade() {
  vec3 facing = normalize(eyeNormal), ray = normalize(eyePosition), through;
  for (int part = 0; part < 3; part++)
    through[part] = seen(refract(ray, facing, values[0].x - 0.02 * float(part)))[part];
  float glancing = pow(1.0 - abs(dot(ray, facing)), 2.0);
  return vec4(mix(through, seen(reflect(ray, facing)), glancing) * (0.3 + 0.5 * texture(image, uv).a), 1.0);
}`;

const blendShaders = Object.entries(MIXES).map(([name, formula]) => {
  const source = mixing(formula);
  return defineModifier({
    identifier: `${PATH};blend_modes;shader_blend_${name}`,
    oldNames: [`${PATH};blend_modes;${name}`],
    description: 'Covers what is drawn with two textures, mixed.',
    inputs: `base_t:texture,base_mult:float,base_position:float3,base_scale:float3,
      blend_t:texture,blend_mult:float,blend_position:float3,blend_scale:float3,alpha:float`,
    defaults: { base_mult: 1, blend_mult: 1, base_scale: [1, 1, 0], blend_scale: [1, 1, 0], alpha: 1 },
    apply(input) {
      const places = [input.base_scale, input.base_position, input.blend_scale, input.blend_position];
      const values = [...places.flatMap(([x, y]) => [x, y]), input.base_mult, input.blend_mult, input.alpha];
      const effect = { source, values, second: input.blend_t?.texture };
      return { texture: input.base_t?.texture, sampling: CLAMPED, effect };
    },
  });
});

export const shaderModules = [
  ...blendShaders,
  defineModifier({
    identifier: `${PATH};materials;chromatic_dispersion`,
    description: 'Glass that splits the colours of its surroundings.',
    inputs: 'Texture:texture,Environment:texture,refraction_index:float',
    defaults: { refraction_index: 1.5 },
    apply: (input) => ({
      texture: input.Texture?.texture,
      effect: {
        source: GLASS,
        values: [1 / Math.max(1, input.refraction_index)],
        second: input.Environment?.texture,
      },
    }),
  }),
  defineModifier({
    identifier: `${PATH};lighting_models;shader_smooth_lighting_tex`,
    description: 'A lit texture. Here it is lit at the vertices, as everything is.',
    inputs: 'texture:texture,CAMERA_POSITION:float3',
    apply: ({ texture }) => ({ texture: texture?.texture }),
  }),
  defineModifier({
    identifier: `${PATH};glsl_loader`,
    description: "Draws its input plainly, for a state's own GLSL is never run.",
    inputs: '',
    apply: () => ({}),
  }),
];
