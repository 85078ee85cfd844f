import assert from 'node:assert/strict';
import { test } from 'node:test';
import { vec3 } from 'gl-matrix';
import { drawText } from '../../support/visualizers.js';
import { FRAME, pointsOf, stateOf, workbench } from '../../support/vsxu-modules.js';

const near = (actual, expected, within = 0.01) =>
  assert.ok(vec3.distance(actual, expected) <= within, `${actual} is not ${expected}`);
const livingOf = ({ ages, lifetimes, count }) =>
  ages.subarray(0, count).filter((age, index) => age < lifetimes[index]).length;

const STILL = {
  speed_type: 'directional',
  speed_x: 0,
  speed_y: 0,
  speed_z: 0,
  particle_size_random_weight: 0,
};

/** One particle that lives for long, under a modifier. */
function onePassing(settings, modifier, modifierSettings) {
  const bench = workbench();
  const emitter = bench.add('basic_spray_emitter', {
    ...STILL,
    num_particles: 1,
    particles_per_second: 60,
    particle_lifetime_base: 1e4,
    ...settings,
  });
  const system = emitter.output.particlesystem;
  bench.add(modifier, { in_particlesystem: system, ...modifierSettings });
  return { ...bench, system };
}

test('a particle flies at its speed, and the wind carries it', () => {
  const { system, advance } = onePassing({ speed_x: 2 }, 'basic_wind_deformer', { wind: [0, 1, 0] });
  advance(30);
  near(system.positions, [2, 1 + FRAME, 0]);
});

test('gravity swings a particle through its centre', () => {
  const pull = { amount: [Math.PI ** 2, 0, 0], friction: [0, 0, 0], mass_type: 'uniform', uniform_mass: 1 };
  const { system, advance } = onePassing({ emitter_position: [1, 0, 0] }, 'basic_gravity', pull);
  advance(30);
  near(system.positions, [-1, 0, 0]);
});

test('however strong gravity is, the particle stays near', () => {
  const { system, advance } = onePassing({ emitter_position: [1, 1, 1] }, 'basic_gravity', {
    amount: [1e9, 1e9, 1e9],
  });
  advance(300);
  near(system.positions, [0, 0, 0], 2);
});

test('the floor bounces a particle with a loss', () => {
  const floor = { y_floor: 'yes', y_bounce: 'yes', y_loss: 50, floor: [0, -1, 0] };
  const { system, advance } = onePassing({ speed_y: -2 }, 'modifiers;floor', floor);
  advance(45);
  near(system.velocities, [0, 1, 0]);
  near(system.positions, [0, 0, 0], 0.05);
});

test('a size modifier does not pile up from frame to frame', () => {
  const { system, advance } = onePassing({ particle_size_base: 0.25 }, 'size_mult', { strength: 2 });
  advance(10);
  assert.equal(system.sizes[0], 0.5);
});

test('a stirred fluid carries a particle in its plane', () => {
  const { system, advance } = onePassing({ emitter_position: [9, 0, 1] }, 'particle_fluid_deformer', {
    actor: [0, 1, 0],
  });
  advance(30);
  assert.ok(system.positions[2] > 1.5 && system.positions[1] === 0, `${system.positions}`);
});

test('births follow the rate, up to the count', () => {
  const { add, advance } = workbench();
  const settings = { particles_per_second: 45, particle_lifetime_base: 100 };
  const { particlesystem } = add('basic_spray_emitter', settings).output;
  advance(39);
  assert.equal(livingOf(particlesystem), 60);
  advance(60);
  assert.equal(livingOf(particlesystem), 100);
});

test('a mesh sprays from its vertices in turn', () => {
  const mesh_in = { positions: [1, 0, 0, 0, 1, 0], version: 1 };
  const settings = { ...STILL, mesh_in, num_particles: 3, spread: [2, 3, 1], center: [0, 0, 1] };
  const { positions } = workbench().add('particles_mesh_spray', settings).output.particlesystem;
  assert.deepEqual([...positions], [2, 0, 1, 0, 3, 1, 2, 0, 1]);
});

test('a huge system is clamped, and so are the meshes and ribbons drawn at it', () => {
  const { add, draw } = workbench();
  const { particlesystem } = add('basic_spray_emitter', { num_particles: 1e12 }).output;
  const mesh_in = add('mesh_sphere').output.mesh;
  const counts = [
    add('renderers;particlesystems;simple', { particlesystem }),
    add('mesh_basic_render', { mesh_in, particles: particlesystem }),
    add('render_particle_ribbon', { in_particlesystem: particlesystem }),
  ].map((renderer) => draw(renderer).length);
  assert.deepEqual(counts, [80_000, 60_025, 32_000]);
});

for (const name of ['gravity_lines', 'gravity_ribbon']) {
  test(`${name} trails behind its point and comes to rest there`, () => {
    const { add, advance, draw } = workbench();
    const renderer = add(name, { friction: 4, ribbon_width: 0 });
    renderer.input.pos = [1, 0, 0];
    advance(30);
    const along = draw(renderer).map(([x]) => x);
    assert.ok(along[0] > 0.5 && along.at(-1) === 0);
    advance(400);
    for (const point of draw(renderer)) near(point, [1, 0, 0]);
  });
}

test('a ribbon stays finite at any pace', () => {
  const { add, advance, draw } = workbench();
  const ribbon = add('gravity_ribbon', { step_length: 1e30, friction: -1e9, length: -1 });
  ribbon.input.pos = [1, 2, 3];
  advance(100);
  assert.ok(draw(ribbon).every((point) => vec3.length(point) < 20));
});

test('a ribbon swims after its particle when that is born elsewhere', () => {
  const { add, advance, draw } = workbench();
  const emitter = add('basic_spray_emitter', { ...STILL, num_particles: 5, particle_lifetime_base: 0.6 });
  const ribbons = add('render_particle_ribbon', {
    in_particlesystem: emitter.output.particlesystem,
    friction: 4,
    ribbon_width: 0,
  });
  emitter.input.emitter_position = [5, 0, 0];
  advance(40);
  assert.ok(draw(ribbons).some(([x]) => x > 1 && x < 4));
  advance(900);
  assert.deepEqual(pointsOf(emitter.output.particlesystem.positions)[0], [5, 0, 0]);
  for (const point of draw(ribbons)) near(point, [5, 0, 0]);
});

test("a sprite is drawn at its particle, in the particle's colour", async () => {
  const spray = {
    ...STILL,
    speed_type: 1,
    emitter_position: '0.5,0.5,0',
    color: '0,1,0,1',
    particle_size_base: 0.4,
  };
  const state = stateOf({
    spray: ['particlesystems;generators;basic_spray_emitter', spray],
    shown: ['renderers;particlesystems;simple', { particlesystem: ['spray', 'particlesystem'] }],
  });
  const { picture } = await drawText('state', state);
  assert.deepEqual([picture.at(0.75, 0.25), picture.at(0.5, 0.5)].flat(), [0, 255, 0, 0, 0, 0]);
});
