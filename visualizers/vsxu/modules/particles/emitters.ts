import { vec3 } from 'gl-matrix';
import { countOf } from '../../allowance.js';
import { hints } from '../../hints.js';
import { defineModule, type Context } from '../../module.js';
import type { Parameters } from '../../spec.js';
import { newPoint, read, vertexCountOf, write, type Point } from '../meshes/geometry.js';
import { inBox } from '../meshes/scatter.js';
import { isAlive, MAX_PARTICLES, Particles, steer } from './particles.js';

const SPRAY = `num_particles:float,particles_per_second:float,
  speed:complex{speed_x:float,speed_y:float,speed_z:float},
  size:complex{particle_size_base:float,particle_size_random_weight:float},
  appearance:complex{color:float4,particle_lifetime_base:float,particle_lifetime_random_weight:float},
  ${hints('time_source')}` as const;

const FIRST_SPRAY = {
  num_particles: 100,
  particles_per_second: -1,
  speed_x: 1,
  speed_y: 1,
  speed_z: 1,
  particle_size_base: 0.1,
  particle_size_random_weight: 0.01,
  color: [1, 1, 1, 1],
  particle_lifetime_base: 2,
  particle_lifetime_random_weight: 1,
} as const;

/** In seconds. */
const SHORTEST_LIFE = 0.05;
/** In radians a second. */
const TUMBLE = [4, 4, 4] as const;

/** Sets where a particle starts. It finds the velocity at the emitter's three speeds. */
type Launch = (position: Point, velocity: Point, spin: Point) => void;

/** Moves and ages its particles, and brings the dead back. */
class Emitter {
  readonly particles: Particles;
  /** Births that are due, at `particles_per_second`. */
  private due = 0;
  private readonly start = [newPoint(), newPoint(), newPoint()] as const;

  constructor(
    private readonly input: Readonly<Parameters<typeof SPRAY>>,
    private readonly context: Context,
    private readonly launch: Launch,
  ) {
    this.particles = new Particles(context);
  }

  run(): void {
    const { particles, input } = this;
    const { elapsed } = this.context.now;
    const unlimited = input.particles_per_second < 0;
    const known = particles.count;
    particles.resize(countOf(input.num_particles, 0, MAX_PARTICLES));
    steer(particles, (position, velocity, index) => {
      vec3.scaleAndAdd(position, position, velocity, elapsed);
      particles.ages[index] = (particles.ages[index] ?? 0) + elapsed;
    });
    this.due = unlimited ? Infinity : (this.due % 1 || 0) + input.particles_per_second * elapsed;
    for (let index = 0; index < particles.count && this.due >= 1; index++) {
      if (isAlive(particles, index)) continue;
      // Those that start together are given different ages, or they would come and go in bursts.
      this.bear(index, unlimited && index >= known ? this.context.random() : 0);
      this.due--;
    }
    // The size modifiers start afresh in each frame.
    particles.sizes.set(particles.birthSizes);
  }

  private bear(index: number, lived: number): void {
    const { particles, input } = this;
    const { random } = this.context;
    const [position, velocity, spin] = this.start;
    const life = input.particle_lifetime_base + (random() - 0.5) * input.particle_lifetime_random_weight;
    vec3.set(velocity, input.speed_x, input.speed_y, input.speed_z);
    this.launch(position, velocity, inBox(spin, random, TUMBLE));
    const age = lived * Math.max(0, life);
    vec3.scaleAndAdd(position, position, velocity, age);
    write(particles.positions, index, position);
    write(particles.velocities, index, velocity);
    write(particles.spins, index, spin);
    particles.colours.set(input.color, 4 * index);
    particles.birthSizes[index] = Math.abs(
      input.particle_size_base + (random() - 0.5) * input.particle_size_random_weight,
    );
    particles.lifetimes[index] = Math.max(SHORTEST_LIFE, life);
    particles.ages[index] = age;
  }
}

export const emitterModules = [
  defineModule({
    identifier: 'particlesystems;generators;basic_spray_emitter',
    description: 'Sprays particles from a point.',
    inputs: `${SPRAY},spatial:complex{emitter_position:float3,speed_type:enum?random_balanced|directional,
      particle_rotation_dir:quaternion,enable_rotation:enum?true|false}`,
    outputs: 'particlesystem:particlesystem',
    defaults: FIRST_SPRAY,
    create(input, output, context) {
      const emitter = new Emitter(input, context, (position, velocity, spin) => {
        vec3.copy(position, input.emitter_position);
        if (input.speed_type === 'random_balanced') inBox(velocity, context.random, velocity);
        const [x, y, z] = input.particle_rotation_dir;
        if (x !== 0 || y !== 0 || z !== 0) vec3.multiply(spin, [x, y, z], TUMBLE);
        if (input.enable_rotation === 'false') vec3.zero(spin);
      });
      output.particlesystem = emitter.particles;
      return emitter;
    },
  }),
  defineModule({
    identifier: 'particlesystems;generators;particles_mesh_spray',
    description: 'Sprays particles from the vertices of a mesh.',
    inputs: `mesh_in:mesh,${SPRAY},
      mesh_properties:complex{pick_type:enum?sequential|random,center:float3,spread:float3,random_deviation:float3},
      spatial:complex{speed_type:enum?random_balanced|directional|mesh_beam,speed_multiplier:float,
        speed_random_value:float,add_vector:float3}`,
    outputs: 'particlesystem:particlesystem',
    defaults: { ...FIRST_SPRAY, spread: [1, 1, 1], speed_multiplier: 1 },
    create(input, output, context) {
      const [{ random }, deviation] = [context, newPoint()];
      let picked = -1;
      const emitter = new Emitter(input, context, (position, velocity) => {
        const { positions = [] } = input.mesh_in ?? {};
        const count = vertexCountOf({ positions });
        picked = input.pick_type === 'random' ? Math.floor(random() * count) : (picked + 1) % count;
        read(position, positions, picked);
        if (input.speed_type === 'random_balanced') inBox(velocity, random, velocity);
        if (input.speed_type === 'mesh_beam') vec3.normalize(velocity, position);
        const pace = input.speed_multiplier + (random() - 0.5) * input.speed_random_value;
        vec3.scaleAndAdd(velocity, input.add_vector, velocity, pace);
        vec3.add(position, vec3.multiply(position, position, input.spread), input.center);
        vec3.add(position, position, inBox(deviation, random, input.random_deviation));
      });
      output.particlesystem = emitter.particles;
      return {
        run() {
          if (input.mesh_in?.positions.length) emitter.run();
        },
      };
    },
  }),
];
