import { clamp } from '../../../../system/graphics/geometry.js';
import { defineModule } from '../../module.js';

/** Of the entries from `start` up to `end`, or 0 if there are none. */
export function meanOf(numbers: ArrayLike<number>, start: number, end: number): number {
  const [first, last] = [Math.max(0, Math.floor(start)), Math.min(numbers.length, Math.floor(end))];
  let sum = 0;
  for (let at = first; at < last; at++) sum += numbers[at] ?? 0;
  return last > first ? sum / (last - first) : 0;
}

export const arrayModules = [
  defineModule({
    identifier: 'maths;array;float_array_pick',
    description: 'Gives one entry of an array.',
    inputs: 'float_in:float_array,which:float',
    outputs: 'result_float:float',
    run({ float_in: numbers, which }, output) {
      output.result_float = numbers[clamp(Math.floor(which), 0, numbers.length - 1)] ?? 0;
    },
  }),
  defineModule({
    identifier: 'maths;array;float_array_average',
    description: 'Gives the mean of a stretch of an array.',
    inputs: 'float_in:float_array,start:float,end:float',
    outputs: 'result_float:float',
    run: (input, output) => (output.result_float = meanOf(input.float_in, input.start, input.end)),
  }),
  defineModule({
    identifier: 'maths;array;float_array_memory_buffer',
    description: "Writes each frame's number into a ring of them.",
    inputs: 'float_in:float,size:enum?2|4|8|16|32|64|128|256|512|1024|2048|4096',
    outputs: 'result_array:float_array,cur_index:float',
    create(input, output) {
      let ring = new Float32Array(0);
      return {
        run() {
          if (ring.length !== Number(input.size))
            output.result_array = ring = new Float32Array(Number(input.size));
          output.cur_index = (output.cur_index + 1) % ring.length;
          ring[output.cur_index] = input.float_in;
        },
      };
    },
  }),
];
