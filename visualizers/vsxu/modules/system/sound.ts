import { clamp } from '../../../../system/graphics/geometry.js';
import { SPECTRUM_LENGTH, WAVE_LENGTH } from '../../../audio/sound.js';
import { defineModule, type ModuleFactory } from '../../module.js';
import { meanOf } from '../maths/arrays.js';

/** VSXu's "octaves" are even slices of the spectrum, and the first leaves out the lowest bins. */
const SLICES = [0, 1, 2, 3, 4, 5, 6, 7] as const;
const [SLICE_BINS, LOWEST_BIN] = [50, 4];
/** These bring our spectrum and levels to the sizes that states expect of ordinary music. */
const [SPECTRUM_GAIN, VU_GAIN] = [1, 0.8];

const listener = defineModule({
  identifier: 'sound;input_visualization_listener',
  oldNames: ['system;sound;vsx_listener'],
  description:
    'The music that is playing: its loudness, eight slices of its spectrum, its wave and its spectrum.',
  inputs: 'quality:enum?normal_only|high_only|both,multiplier:float',
  outputs: `vu:complex{vu_l:float,vu_r:float},
    octaves:complex{
      left:complex{octaves_l_0:float,octaves_l_1:float,octaves_l_2:float,octaves_l_3:float,
        octaves_l_4:float,octaves_l_5:float,octaves_l_6:float,octaves_l_7:float},
      right:complex{octaves_r_0:float,octaves_r_1:float,octaves_r_2:float,octaves_r_3:float,
        octaves_r_4:float,octaves_r_5:float,octaves_r_6:float,octaves_r_7:float}},
    wave:float_array,normal:complex{spectrum:float_array},hq:complex{spectrum_hq:float_array}`,
  defaults: { multiplier: 1 },
  create(input, output, context) {
    const [wave, spectrum] = [new Float32Array(WAVE_LENGTH), new Float32Array(SPECTRUM_LENGTH)];
    Object.assign(output, { wave, spectrum, spectrum_hq: spectrum });
    return {
      run() {
        const { sound } = context.now;
        const { multiplier } = input;
        const mixDown = (into: Float32Array, [left, right]: readonly Float32Array[], gain: number) => {
          for (let at = 0; at < into.length; at++)
            into[at] = (gain * ((left?.[at] ?? 0) + (right?.[at] ?? 0))) / 2;
        };
        mixDown(wave, sound.wave, multiplier);
        mixDown(spectrum, sound.spectrum, multiplier * SPECTRUM_GAIN);
        const { bass, middle, treble } = sound.levels;
        output.vu_l = output.vu_r = multiplier * VU_GAIN * (0.5 * bass + 0.3 * middle + 0.2 * treble);
        for (const [side, bins] of [
          ['l', sound.spectrum[0]],
          ['r', sound.spectrum[1]],
        ] as const) {
          for (const slice of SLICES) {
            const level = meanOf(bins, Math.max(LOWEST_BIN, slice * SLICE_BINS), (slice + 1) * SLICE_BINS);
            output[`octaves_${side}_${slice}`] = multiplier * SPECTRUM_GAIN * level;
          }
        }
      },
    };
  },
});

const streamPlayer: ModuleFactory = {
  ...listener,
  identifier: 'system;sound;stream_play',
  oldNames: [],
  description: 'Plays no file: it listens to the music that is playing.',
  inputs: 'filename:resource,multiplier:float,time_mode:int,spectrum_enabled:int',
};

const bands = defineModule({
  identifier: 'hearth;bands',
  description:
    'Bass, middle and treble from 0 to 1, eased; a clock that runs faster with them; and a curve by pitch.',
  inputs: 'gain:float,ease:float?min=0,pace:float',
  outputs: 'bass:float,middle:float,treble:float,beat:float,travel:float,curve:float_array',
  defaults: { gain: 1, ease: 0.12, pace: 1 },
  create(input, output, context) {
    const [POINTS, KNOTS, TOP_BIN] = [76, 16, 300];
    const [curve, knots] = [new Float32Array(POINTS), new Float32Array(KNOTS)];
    const binOf = (knot: number) => knot + TOP_BIN ** (knot / KNOTS) - 1;
    const knotAt = (index: number) => knots[clamp(index, 0, KNOTS - 1)] ?? 0;
    output.curve = curve;
    return {
      run() {
        const { sound, elapsed } = context.now;
        const share = input.ease > 0 ? 1 - Math.exp(-elapsed / input.ease) : 1;
        const eased = (from: number, to: number) => from + (input.gain * to - from) * share;
        for (const band of ['bass', 'middle', 'treble'] as const)
          output[band] = eased(output[band], sound.levels[band]);
        output.beat = Number(sound.beat);
        output.travel += elapsed * input.pace * (0.3 + output.bass + 0.5 * output.middle);
        for (let knot = 0; knot < KNOTS; knot++) {
          const [left, right] = sound.spectrum.map((bins) => meanOf(bins, binOf(knot), binOf(knot + 1)));
          knots[knot] = eased(knotAt(knot), Math.sqrt(((left ?? 0) + (right ?? 0)) / 2));
        }
        for (let at = 0; at < POINTS; at++) {
          const place = (at * (KNOTS - 1)) / (POINTS - 1);
          const [from, to] = [knotAt(Math.floor(place)), knotAt(Math.ceil(place))];
          curve[at] = from + ((to - from) * (1 - Math.cos(Math.PI * (place % 1)))) / 2;
        }
      },
    };
  },
});

export const soundModules = [listener, streamPlayer, bands];
