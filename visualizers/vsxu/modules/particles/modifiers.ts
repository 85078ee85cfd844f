import { vec3 } from 'gl-matrix';
import { clamp } from '../../../../system/graphics/geometry.js';
import { allowance } from '../../allowance.js';
import { hints } from '../../hints.js';
import { defineModule } from '../../module.js';
import type { ParticleSystem } from '../../values.js';
import { Fluid } from './fluid.js';
import { steer } from './particles.js';

const IN = 'in_particlesystem:particlesystem';
const OUT = 'particlesystem:particlesystem';
const SIZING = `${IN},strength:float?min=0,size_type:enum?multiply|add`;
const AXES = [0, 1, 2] as const;
const AXIS_NAMES = ['x', 'y', 'z'] as const;
const LIGHTEST = 0.01;
/** How many paddles stir the fluid, and how many cells from the origin they circle. */
const PADDLES = { count: 3, orbit: 9 };

function resize(system: ParticleSystem | undefined, adds: boolean, amount: () => number): void {
  if (!system) return;
  const { sizes, count } = system;
  for (let index = 0; index < count; index++) {
    const size = sizes[index] ?? 0;
    sizes[index] = adds ? size + amount() : size * amount();
  }
}

export const modifierModules = [
  defineModule({
    identifier: 'particlesystems;modifiers;basic_wind_deformer',
    description: 'Carries all particles one way.',
    inputs: `${IN},wind:float3`,
    outputs: OUT,
    run(input, output, { now }) {
      const system = (output.particlesystem = input.in_particlesystem);
      if (system) steer(system, (position) => vec3.scaleAndAdd(position, position, input.wind, now.elapsed));
    },
  }),
  defineModule({
    identifier: 'particlesystems;modifiers;basic_gravity',
    description: 'Pulls particles towards a point. The smaller one is, the faster it follows.',
    inputs: `${IN},basic_parameters:complex{center:float3,amount:float3,friction:float3},
      mass_calculations:complex{mass_type:enum?individual|uniform,uniform_mass:float},${hints('time_source')}`,
    outputs: OUT,
    defaults: { amount: [0, 1, 0], friction: [1.5, 1.5, 1.5], uniform_mass: 0.1 },
    run(input, output, { now: { elapsed } }) {
      const system = (output.particlesystem = input.in_particlesystem);
      if (!system || elapsed === 0) return;
      const { center, amount, friction } = input;
      steer(system, (position, velocity, index) => {
        const mass = input.mass_type === 'uniform' ? input.uniform_mass : (system.birthSizes[index] ?? 1);
        for (const axis of AXES) {
          // A stiffer spring than this would overshoot further in each frame.
          const stiffness = Math.min(amount[axis] / Math.max(mass, LIGHTEST), 1 / elapsed ** 2);
          velocity[axis] += (center[axis] - position[axis]) * stiffness * elapsed;
          velocity[axis] /= 1 + Math.max(0, friction[axis]) * elapsed;
        }
      });
    },
  }),
  defineModule({
    identifier: 'particlesystems;modifiers;size_noise',
    description: 'Makes particles flicker in size.',
    inputs: SIZING,
    outputs: OUT,
    defaults: { strength: 1 },
    run(input, output, { random }) {
      output.particlesystem = input.in_particlesystem;
      resize(output.particlesystem, input.size_type === 'add', () => random() * input.strength);
    },
  }),
  defineModule({
    identifier: 'particlesystems;modifiers;size_mult',
    description: 'Makes all particles larger or smaller.',
    inputs: SIZING,
    outputs: OUT,
    defaults: { strength: 1 },
    run(input, output) {
      output.particlesystem = input.in_particlesystem;
      resize(output.particlesystem, input.size_type === 'add', () => input.strength);
    },
  }),
  defineModule({
    identifier: 'particlesystems;modifiers;floor',
    description: 'Stops particles at up to three walls, or bounces them off with a loss in per cent.',
    inputs: `${IN},floor:float3,
      x:complex{x_floor:enum?no|yes,x_bounce:enum?no|yes,x_loss:float},
      y:complex{y_floor:enum?no|yes,y_bounce:enum?no|yes,y_loss:float},
      z:complex{z_floor:enum?no|yes,z_bounce:enum?no|yes,z_loss:float},
      refraction:enum?no|yes,refraction_amount:float3`,
    outputs: OUT,
    defaults: { x_loss: 5, y_loss: 5, z_loss: 5 },
    run(input, output, { random }) {
      const system = (output.particlesystem = input.in_particlesystem);
      for (const axis of AXES) {
        const name = AXIS_NAMES[axis];
        if (!system || input[`${name}_floor`] === 'no') continue;
        const kept = input[`${name}_bounce`] === 'yes' ? clamp(1 - input[`${name}_loss`] / 100, 0, 1) : 0;
        steer(system, (position, velocity) => {
          if (position[axis] >= input.floor[axis]) return;
          position[axis] = input.floor[axis];
          velocity[axis] = Math.abs(velocity[axis]) * kept;
          if (input.refraction === 'no') return;
          for (const other of AXES) velocity[other] += (random() - 0.5) * input.refraction_amount[other];
        });
      }
    },
  }),
  defineModule({
    identifier: 'particlesystems;modifiers;particle_fluid_deformer',
    description: 'Lets particles drift on a level fluid, which `actor` stirs.',
    inputs: `${IN},actor:float3,strength:float,${hints('draw_velocity')}`,
    outputs: OUT,
    defaults: { strength: 20 },
    create(input, output, context) {
      allowance(context)(Fluid.BYTES);
      const fluid = new Fluid();
      return {
        run() {
          const system = (output.particlesystem = input.in_particlesystem);
          const { seconds, elapsed } = context.now;
          const push = input.strength * elapsed;
          for (let paddle = 0; paddle < PADDLES.count; paddle++) {
            const angle = 0.2 * seconds + (2 * Math.PI * paddle) / PADDLES.count;
            const [x, z] = [PADDLES.orbit * Math.cos(angle), PADDLES.orbit * Math.sin(angle)];
            fluid.stir(x, z, push * input.actor[0], push * input.actor[1]);
          }
          fluid.step(elapsed);
          if (!system) return;
          steer(system, (position, velocity) => {
            velocity[0] = fluid.flowX(position[0], position[2]);
            velocity[2] = fluid.flowY(position[0], position[2]);
          });
        },
      };
    },
  }),
];
