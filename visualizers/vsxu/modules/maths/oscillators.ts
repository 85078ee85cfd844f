import { clamp } from '../../../../system/graphics/geometry.js';
import { defineModule } from '../../module.js';
import { sequenceOf } from '../../sequence.js';

const PATH = 'maths;oscillators';
/** Both are the state's clock here. */
const TIME_SOURCE = 'time_source:enum?operating_system|sequence';

/** As in VSXu, the smooth waves take 2 to repeat and swing by 1, and the others take 1 and swing by a half. */
const WAVES = {
  noise: (_: number, random: () => number) => random() - 0.5,
  sin: (time: number) => Math.sin(Math.PI * time),
  saw: (time: number) => (time % 1) - 0.5,
  square: (time: number) => Math.round(time % 1) - 0.5,
  triangle: (time: number) => 1 - 2 * Math.abs(1 - (time % 2)),
  quadratic: (time: number) => 1 - 2 * (1 - (time % 2)) ** 2,
};

const oscillator = defineModule({
  identifier: `${PATH};oscillator`,
  description: 'A number that swings about an offset.',
  inputs: `osc:complex{osc_type:enum?noise|sin|saw|square|triangle|quadratic,freq:float,amp:float,ofs:float,phase:float},
    options:complex{${TIME_SOURCE},drive_type:enum?time_internal_absolute|time_internal_relative|external,drive:float}`,
  outputs: 'float:float',
  defaults: { osc_type: 'sin', freq: 1, amp: 0.5, ofs: 0.5, drive_type: 'time_internal_relative', drive: 1 },
  create(input, output, context) {
    let time = 0;
    return {
      run() {
        const { seconds, elapsed } = context.now;
        if (input.drive_type === 'external') time = input.drive;
        else if (input.drive_type === 'time_internal_absolute') time = seconds * input.freq;
        else time += elapsed * input.freq;
        output.float = input.ofs + input.amp * WAVES[input.osc_type](time + input.phase, context.random);
      },
    };
  },
});

const sequencer = defineModule({
  identifier: `${PATH};float_sequencer`,
  description: 'Plays a curve over and over, or when it is triggered.',
  inputs: `float_sequence:sequence,length:float,
    options:complex{behaviour:enum?oscillating|trigger|trigger_pingpong|trigger_sync,${TIME_SOURCE},
      trigger:float,trigger_reverse:float,drive_type:enum?time_internal_relative|external,drive:float}`,
  outputs: 'float:float',
  defaults: { length: 1, float_sequence: sequenceOf([0, 1]) },
  create(input, output, context) {
    let [time, direction, wasOn, wasReversed] = [0, 0, false, false];

    function advance(): void {
      const { behaviour, length } = input;
      const [on, reversed] = [input.trigger > 0, input.trigger_reverse > 0];
      if (on && !wasOn) [time, direction] = [behaviour === 'trigger_pingpong' ? time : 0, 1];
      if (reversed && !wasReversed) direction = -1;
      if (behaviour === 'trigger_pingpong' && wasOn && !on) direction = -1;
      [wasOn, wasReversed] = [on, reversed];
      const loops = behaviour === 'oscillating' || behaviour === 'trigger_sync';
      time =
        input.drive_type === 'external' ? input.drive : time + (loops ? 1 : direction) * context.now.elapsed;
      time = loops ? time % length || 0 : clamp(time, 0, length);
    }

    return {
      run() {
        advance();
        output.float = input.float_sequence.at(time / input.length || 0);
      },
    };
  },
});

const pulse = defineModule({
  identifier: `${PATH};pulse_oscillator`,
  description: 'Jumps up when its trigger reaches 1, and fades.',
  inputs: 'osc:complex{trigger:float,fade_speed:float,amp:float}',
  outputs: 'result1:float',
  defaults: { amp: 0.5, fade_speed: 1 },
  run({ trigger, fade_speed: speed, amp }, output, { now }) {
    output.result1 = trigger >= 1 ? amp : output.result1 * Math.exp(-Math.abs(speed) * now.elapsed);
  },
});

const insideRange = defineModule({
  identifier: `${PATH};inside_range`,
  description: 'Tells when a number is in a range, and when it enters it.',
  inputs: 'sound_in:float,range_low:float,range_high:float,randomness:float',
  outputs: 'every_beat:float,random_beat:float,in_range:float',
  defaults: { range_low: 0.5, range_high: 1, randomness: 0.5 },
  run(input, output, { random }) {
    const inside = input.sound_in >= input.range_low && input.sound_in <= input.range_high;
    const enters = inside && output.in_range === 0;
    output.in_range = Number(inside);
    output.every_beat = Number(enters);
    output.random_beat = Number(enters && random() < input.randomness);
  },
});

export const oscillatorModules = [oscillator, sequencer, pulse, insideRange];
