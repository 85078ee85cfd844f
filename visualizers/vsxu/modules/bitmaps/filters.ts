import { allowance, countOf } from '../../allowance.js';
import { hints } from '../../hints.js';
import { defineModule } from '../../module.js';
import { rebuilding } from '../../rebuild.js';
import { flatten, MODES, type Layer } from './blend.js';

const LARGEST_SIDE = 1024;
const GRAIN = 64;

type ModeName = keyof typeof MODES;
const NAMES = Object.keys(MODES) as ModeName[];
const choiceOf = (name: ModeName): string => `BLEND_${name.toUpperCase()}`;

const defineBlend = (name: ModeName) =>
  defineModule({
    identifier: `bitmaps;filters;bitm_blend_${name}`,
    description: `Lays one bitmap on another, at first in the mode "${name.replace('_', ' ')}".`,
    inputs: `bmp1:complex{in1:bitmap,bitm1_ofs:float3},
      bmp2:complex{in2:bitmap,bitm2_ofs:float3,bitm2_opacity:float},
      ${hints('bitmap_type')},target_size:float3,blend_type:enum?${NAMES.map(choiceOf).join('|') as 'BLEND_NORMAL'}`,
    outputs: 'bitmap:bitmap',
    defaults: { target_size: [512, 512, 0], bitm2_opacity: 1, blend_type: choiceOf(name) as 'BLEND_NORMAL' },
    create(input, output, context) {
      const hold = allowance(context);
      return rebuilding(input, () => {
        const { in1, in2, target_size } = input;
        const mode = MODES[NAMES.find((other) => choiceOf(other) === input.blend_type) ?? name];
        const layers: Layer[] = [];
        if (in1) layers.push({ bitmap: in1, offset: input.bitm1_ofs, mode: MODES.normal, opacity: 1 });
        if (in2) layers.push({ bitmap: in2, offset: input.bitm2_ofs, mode, opacity: input.bitm2_opacity });
        const width = countOf(target_size[0], 1, LARGEST_SIDE);
        const height = countOf(target_size[1], 1, LARGEST_SIDE);
        hold(4 * width * height);
        output.bitmap = flatten({ width, height }, layers);
      });
    },
  });

export const filterModules = [
  ...NAMES.map(defineBlend),
  defineModule({
    identifier: 'bitmaps;modifiers;add_noise',
    description: 'Adds grain to a bitmap.',
    inputs: 'bitmap_in:bitmap',
    outputs: 'bitmap:bitmap',
    create(input, output, context) {
      const hold = allowance(context);
      return rebuilding(input, () => {
        const source = input.bitmap_in;
        if (!source) return;
        hold(source.pixels.length);
        const pixels = source.pixels.map((level, at) =>
          at % 4 === 3 ? level : Math.min(255, level + GRAIN * context.random()),
        );
        output.bitmap = { ...source, pixels };
      });
    },
  }),
];
