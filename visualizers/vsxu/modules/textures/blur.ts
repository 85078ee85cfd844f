import type { Effect } from '../../../drawing/state.js';
import { defineModule } from '../../module.js';
import { defineModifier } from '../render/modifier.js';
import { CLAMPED, cover, sizeOf, SIZES, Surface } from './surface.js';

/** A bell curve along values[0].xy, whose deviation is 1.8 such steps. z is the gain, and w the least alpha. */
const BELL = `
vec4 shade() {
  vec2 near = 1.4 * values[0].xy, far = 3.3 * values[0].xy;
  vec4 sum = 0.24 * texture(image, uv)
    + 0.28 * (texture(image, uv - near) + texture(image, uv + near))
    + 0.10 * (texture(image, uv - far) + texture(image, uv + far));
  sum *= values[0].z;
  return vec4(sum.rgb, max(sum.a, values[0].w));
}`;
/** Each of VSXu's passes brightens by about this much, and the glow of states counts on it. */
const GAIN = 1.05;
const PIXELS_PER_UNIT = 0.1;

const bell = (x: number, y: number, gain: number, leastAlpha: number): Effect => ({
  source: BELL,
  values: [x, y, GAIN * gain, leastAlpha],
});

export const blurModules = [
  defineModule({
    identifier: 'texture;effects;blur',
    description: 'Blurs a texture, and brightens or dims it.',
    inputs: `glow_source:texture,start_value:float,attenuation:float,texture_size:enum?${SIZES},
      passes:enum?ONE|TWO,alpha:enum?NO|YES`,
    outputs: 'texture_out:texture',
    defaults: { start_value: 1, attenuation: 1, texture_size: '256x256' },
    create(input, output, { graphics }) {
      const [across, down] = [new Surface(graphics), new Surface(graphics)];
      return {
        run() {
          const size = sizeOf(input.texture_size);
          const pixels = (side: 'width' | 'height') =>
            typeof size === 'number' ? size * graphics.size[side] : size[side];
          const step = PIXELS_PER_UNIT * input.start_value;
          const passes = input.passes === 'ONE' ? [across, down] : [across, down, across, down];
          let value = input.glow_source;
          for (const surface of passes) {
            if (!value) break;
            const { texture } = value;
            const [x, y] = surface === across ? [step / pixels('width'), 0] : [0, step / pixels('height')];
            const effect = bell(x, y, input.attenuation, input.alpha === 'NO' ? 1 : 0);
            value = surface.paint(size, () => {
              cover(graphics, { texture, effect, sampling: CLAMPED });
            });
          }
          output.texture_out = value;
        },
      };
    },
  }),
  defineModifier({
    identifier: 'renderers;shaders;texture_filters;blur_shader',
    description: 'Covers what is drawn with a texture that is blurred in one direction.',
    inputs: 'GlowTexture:texture,texOffset:float3,attenuation:float',
    defaults: { attenuation: 1 },
    apply: ({ GlowTexture: glow, texOffset: [x, y], attenuation }) => ({
      texture: glow?.texture,
      sampling: CLAMPED,
      effect: bell(x, y, attenuation, 0),
    }),
  }),
];
