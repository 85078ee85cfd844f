// Each generator is in the library twice: as a bitmap, which can be blended, and as a texture.
import type { Bitmap } from '../../../../system/graphics/frame.js';
import { allowance } from '../../allowance.js';
import { hints } from '../../hints.js';
import type { Context, Instance, ModuleFactory } from '../../module.js';
import { watch } from '../../rebuild.js';
import type { Parameters } from '../../spec.js';
import { blob, clouds, paint, plasma, rings, tinted, valueNoise, type Pattern } from './patterns.js';
import { FILTERING, Upload } from './upload.js';

const SIZE = 'size:enum?8x8|16x16|32x32|64x64|128x128|256x256|512x512|1024x1024|2048x2048';
const TINT = 'color:float4?default_controller=controller_col,alpha:enum?no|yes';
const STAR = 'arms:float,attenuation:float,star_flower:float,angle:float';
const WHITE = [1, 1, 1, 1] as const;

const LARGEST_SIDE = 512;
/** While its inputs move, a picture is painted in every frame. */
const MOVING_SIDE = 128;
const FRAMES_TO_SETTLE = 10;

type Bag = Readonly<Record<string, unknown>>;

interface Generator<In extends string> {
  readonly name: string;
  readonly description: string;
  readonly inputs: In;
  readonly defaults: NoInfer<Partial<Parameters<In>>>;
  readonly pattern: NoInfer<(input: Readonly<Parameters<In>>) => Pattern>;
}

function painter(
  input: Bag,
  context: Context,
  pattern: () => Pattern,
  use: (bitmap: Bitmap) => void,
): Instance {
  const [changed, hold] = [watch(input), allowance(context)];
  let side = 0;
  let stillFrames = 0;
  return {
    run() {
      const moved = changed();
      stillFrames = moved ? 0 : stillFrames + 1;
      const asked = Math.min(parseInt(String(input.size)), LARGEST_SIDE);
      if (!moved && (side === asked || stillFrames < FRAMES_TO_SETTLE)) return;
      side = moved && side > 0 ? Math.min(asked, MOVING_SIDE) : asked;
      hold(4 * side * side);
      use(paint(side, pattern()));
    },
  };
}

function defineGenerator<const In extends string>(generator: Generator<In>): ModuleFactory[] {
  const { name, description } = generator;
  const common = {
    description,
    inputs: `${generator.inputs},${SIZE},${FILTERING}`,
    defaults: { ...generator.defaults, size: '128x128' },
  };
  const patternOf = (input: Bag) => () => generator.pattern(input as Parameters<In>);
  return [
    {
      ...common,
      identifier: `bitmaps;generators;${name}`,
      oldNames: [`bitmaps;generators;particles;${name}`],
      outputs: 'bitmap:bitmap',
      create: (input, output, context) =>
        painter(input, context, patternOf(input), (bitmap) => (output.bitmap = bitmap)),
    },
    {
      ...common,
      identifier: `texture;generators;${name}`,
      oldNames: [`texture;particles;${name}`],
      outputs: 'texture:texture',
      create(input, output, context) {
        const upload = new Upload(context);
        return painter(input, context, patternOf(input), (bitmap) => (output.texture = upload.of(bitmap)));
      },
    },
  ];
}

const starOf = ({ arms, attenuation, star_flower, angle }: Parameters<typeof STAR>) =>
  blob({ arms, attenuation, flower: star_flower, angle });

export const generatorModules = [
  ...defineGenerator({
    name: 'blob',
    description: 'A soft spot, a star or a flower.',
    inputs: `function:complex{${STAR}},${TINT}`,
    defaults: { attenuation: 0.1, color: WHITE },
    pattern: (input) => tinted(starOf(input), input.color, input.alpha === 'yes'),
  }),
  ...defineGenerator({
    name: 'concentric_circles',
    description: 'Rings round the middle.',
    inputs: `function:complex{frequency:float?min=0,attenuation:float},${TINT}`,
    defaults: { frequency: 1, attenuation: 2, color: WHITE },
    pattern: (input) => tinted(rings(input.frequency, input.attenuation), input.color, input.alpha === 'yes'),
  }),
  ...defineGenerator({
    name: 'plasma',
    description: 'Crossed sine waves, one pair for each channel.',
    inputs: `col_amp:float4,col_ofs:float4,
      period:complex{r_period:float3,g_period:float3,b_period:float3,a_period:float3},
      ofs:complex{r_ofs:float3,g_ofs:float3,b_ofs:float3,a_ofs:float3}`,
    defaults: { col_amp: WHITE, r_period: [1, 1, 0], g_period: [1, 1, 0] },
    pattern: (input) =>
      plasma(
        (['r', 'g', 'b', 'a'] as const).map((channel, index) => ({
          amplitude: input.col_amp[index] ?? 1,
          level: input.col_ofs[index] ?? 0,
          period: input[`${channel}_period`],
          shift: input[`${channel}_ofs`],
        })),
      ),
  }),
  ...defineGenerator({
    name: 'subplasma',
    description: 'Smooth grey noise that tiles.',
    inputs: 'rand_seed:float,amplitude:enum?2|4|8|16|32|64|128|256|512&nc=1',
    defaults: { rand_seed: 4 },
    pattern: (input) => tinted(valueNoise(input.rand_seed, Number(input.amplitude)), WHITE, false),
  }),
  ...defineGenerator({
    name: 'perlin_noise',
    description: 'Clouds, which can be cut to the shape of a blob.',
    inputs: `function:complex{rand_seed:float,perlin_strength:float,
        octave:enum?1|2|3|4|5|6|7|8|9|10|11|12|13|14|15|16&nc=1,frequency:enum?1|2|3|4|5|6|7|8&nc=1},
      function_blob:complex{enable_blob:enum?no|yes&nc=1,${STAR}},${TINT},${hints('bitmap_type')}`,
    defaults: { rand_seed: 4, perlin_strength: 1, color: WHITE },
    pattern(input) {
      const noise = clouds(input.rand_seed, 2 * Number(input.frequency), Number(input.octave));
      const shape = input.enable_blob === 'yes' ? starOf(input) : () => 1;
      const contrast = Math.max(0, input.perlin_strength);
      const level = (x: number, y: number) => shape(x, y) * (0.5 + (noise(x, y) - 0.5) * contrast);
      return tinted(level, input.color, input.alpha === 'yes');
    },
  }),
];
