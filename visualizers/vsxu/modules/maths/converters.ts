import { clamp } from '../../../../system/graphics/geometry.js';
import type { Colour } from '../../../drawing/state.js';
import { defineModule, type ModuleFactory } from '../../module.js';

const PATH = 'maths;converters';
const FOUR = 'param1:float,param2:float,param3:float,param4:float';

/** Passes a value on, so that one setting can feed many inputs. */
const dummy = (identifier: string, from: string, to: string, defaults?: object): ModuleFactory => ({
  identifier,
  oldNames: [`dummies;${identifier.split(';').at(-1) ?? ''}`],
  description: 'Passes a value on.',
  inputs: from,
  outputs: to,
  defaults,
  create(input, output) {
    const [source = '', result = ''] = [from, to].map((spec) => spec.split(':')[0]);
    return { run: () => (output[result] = input[source]) };
  },
});

/** A hue of 1 is once round the circle. */
function fromHsv(hue: number, saturation: number, value: number, alpha: number): Colour {
  const part = (offset: number) => {
    const sector = (offset + 6 * Math.abs(hue)) % 6;
    return value * (1 - saturation * clamp(Math.min(sector, 4 - sector), 0, 1));
  };
  return [part(5), part(3), part(1), alpha];
}

export const converterModules = [
  dummy('maths;dummies;float_dummy', 'float_in:float', 'result_float:float', { float_in: 1 }),
  dummy('maths;dummies;float3_dummy', 'float3_in:float3', 'out_float3:float3'),
  dummy('maths;dummies;float4_dummy', 'float4_in:float4', 'out_float4:float4'),
  dummy('maths;dummies;quaternion_dummy', 'quat_in:quaternion', 'out_quat:quaternion'),
  dummy('string;string_dummy', 'string_in:string', 'string_out:string'),
  {
    ...dummy('string;converters;res_to_str', 'resource_in:resource', 'string_out:string'),
    oldNames: ['string;res_to_str'],
  },
  defineModule({
    identifier: `${PATH};3float_to_float3`,
    description: 'Makes a vector of three numbers.',
    inputs: 'floata:float,floatb:float,floatc:float',
    outputs: 'result_float3:float3',
    run: ({ floata, floatb, floatc }, output) => (output.result_float3 = [floata, floatb, floatc]),
  }),
  defineModule({
    identifier: `${PATH};float_to_float3`,
    description: 'Makes a vector of one number, three times.',
    inputs: 'param1:float',
    outputs: 'result_float3:float3',
    run: ({ param1 }, output) => (output.result_float3 = [param1, param1, param1]),
  }),
  defineModule({
    identifier: `${PATH};4float_to_float4`,
    description: 'Makes a colour of four numbers.',
    inputs: 'floata:float,floatb:float,floatc:float,floatd:float',
    outputs: 'result_float4:float4',
    defaults: { floata: 1, floatb: 1, floatc: 1, floatd: 1 },
    run: ({ floata, floatb, floatc, floatd }, output) =>
      (output.result_float4 = [floata, floatb, floatc, floatd]),
  }),
  defineModule({
    identifier: `${PATH};4float_to_quaternion`,
    description: 'Makes a quaternion of four numbers.',
    inputs: FOUR,
    outputs: 'result_quat:quaternion',
    run: ({ param1, param2, param3, param4 }, output) =>
      (output.result_quat = [param1, param2, param3, param4]),
  }),
  defineModule({
    identifier: `${PATH};float3to3float`,
    description: 'Takes a vector apart.',
    inputs: 'float3_in:float3',
    outputs: 'a:float,b:float,c:float',
    run: (input, output) => ([output.a, output.b, output.c] = input.float3_in),
  }),
  defineModule({
    identifier: `${PATH};float4_to_4float`,
    description: 'Takes a colour apart.',
    inputs: 'in_float4:float4',
    outputs: FOUR,
    defaults: { in_float4: [0, 0, 0, 1] },
    run: (input, output) => ([output.param1, output.param2, output.param3, output.param4] = input.in_float4),
  }),
  defineModule({
    identifier: `${PATH};quaternion_to_4float`,
    description: 'Takes a quaternion apart.',
    inputs: 'in_quat:quaternion',
    outputs: FOUR,
    run: (input, output) => ([output.param1, output.param2, output.param3, output.param4] = input.in_quat),
  }),
  defineModule({
    identifier: 'maths;color;converters;4f_hsv_to_f4_rgb',
    description: 'Makes a colour of hue, saturation, value and alpha.',
    inputs: 'h:float,s:float,v:float,a:float',
    outputs: 'result_float4:float4',
    defaults: { s: 1, v: 1, a: 1 },
    run: ({ h, s, v, a }, output) => (output.result_float4 = fromHsv(h, s, v, a)),
  }),
  defineModule({
    identifier: 'maths;color;converters;f4_hsl_to_f4_rgb',
    description: 'Makes a colour of hue, saturation, lightness and alpha.',
    inputs: 'hsl:float4',
    outputs: 'result_float4:float4',
    run({ hsl: [hue, saturation, lightness, alpha] }, output) {
      const value = lightness + saturation * Math.min(lightness, 1 - lightness);
      output.result_float4 = fromHsv(hue, value && 2 * (1 - lightness / value), value, alpha);
    },
  }),
];
