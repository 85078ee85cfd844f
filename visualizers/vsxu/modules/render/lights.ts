import type { Light } from '../../../drawing/state.js';
import { defineModifier } from './modifier.js';

const PATH = 'renderers;opengl_modifiers';
const [BLACK, WHITE] = [
  [0, 0, 0, 1],
  [1, 1, 1, 1],
] as const;

/** A light takes the place of an outer one with its id. */
const ids = new WeakMap<Light, string>();

export const lightModules = [
  defineModifier({
    identifier: `${PATH};light_directional`,
    description: 'Shines from a direction.',
    inputs: `properties:complex{light_id:enum?0|1|2|3|4|5|6|7,enabled:enum?NO|YES,position:float3,
      ambient_color:float4,diffuse_color:float4,specular_color:float4}`,
    defaults: { position: [0, 0, 1], ambient_color: BLACK, diffuse_color: WHITE, specular_color: WHITE },
    apply(input, { graphics: { model: m, state } }) {
      if (input.enabled === 'NO') return {};
      const [x, y, z] = input.position;
      const light: Light = {
        direction: [
          m[0] * x + m[4] * y + m[8] * z,
          m[1] * x + m[5] * y + m[9] * z,
          m[2] * x + m[6] * y + m[10] * z,
        ],
        ambient: input.ambient_color,
        diffuse: input.diffuse_color,
        specular: input.specular_color,
      };
      ids.set(light, input.light_id);
      return { lights: [light, ...state.lights.filter((other) => ids.get(other) !== input.light_id)] };
    },
  }),
  defineModifier({
    identifier: `${PATH};light_disable`,
    description: 'Draws without lighting.',
    inputs: '',
    apply: () => ({ lights: [] }),
  }),
  defineModifier({
    identifier: `${PATH};material_param`,
    description: 'Sets how surfaces take light. Both sides are lit as the front is.',
    inputs: `faces_affected:enum?front_facing|back_facing|front_and_back,
      properties:complex{ambient_reflectance:float4,diffuse_reflectance:float4,specular_reflectance:float4,
      emission_intensity:float4,specular_exponent:float?min=0&max=128}`,
    defaults: {
      faces_affected: 'front_and_back',
      ambient_reflectance: [0.2, 0.2, 0.2, 1],
      diffuse_reflectance: [0.8, 0.8, 0.8, 1],
      specular_reflectance: BLACK,
      emission_intensity: BLACK,
    },
    apply(input) {
      const material = {
        ambient: input.ambient_reflectance,
        diffuse: input.diffuse_reflectance,
        specular: input.specular_reflectance,
        emission: input.emission_intensity,
        shininess: Math.max(0, input.specular_exponent),
      };
      return input.faces_affected === 'back_facing' ? {} : { material };
    },
  }),
];
