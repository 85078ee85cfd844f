import { quat, vec3 } from 'gl-matrix';
import type { Graphics } from '../../../drawing/graphics.js';
import { allowance, type Owner } from '../../allowance.js';
import type { ParticleSystem } from '../../values.js';
import { newPoint, read, write, type Point } from '../meshes/geometry.js';

export const MAX_PARTICLES = 20_000;

const WIDTHS = {
  positions: 3,
  velocities: 3,
  spins: 3,
  colours: 4,
  sizes: 1,
  birthSizes: 1,
  ages: 1,
  lifetimes: 1,
} as const;
const BYTES = 4 * Object.values(WIDTHS).reduce((sum: number, width) => sum + width, 0);

const [position, velocity, spin] = [newPoint(), newPoint(), newPoint()];

/** An emitter's particles. A new slot holds a dead one. */
export class Particles implements ParticleSystem {
  count = 0;
  positions = new Float32Array(0);
  velocities = new Float32Array(0);
  /** The axis that each turns about, as long as the radians that it turns in a second. */
  spins = new Float32Array(0);
  colours = new Float32Array(0);
  sizes = new Float32Array(0);
  birthSizes = new Float32Array(0);
  ages = new Float32Array(0);
  lifetimes = new Float32Array(0);
  private readonly hold: (bytes: number) => void;

  constructor(owner: Owner) {
    this.hold = allowance(owner);
  }

  resize(count: number): void {
    this.lifetimes.fill(0, count, this.count);
    this.count = count;
    if (count <= this.ages.length) return;
    const room = Math.max(count, Math.min(2 * this.ages.length, MAX_PARTICLES));
    this.hold(room * BYTES);
    for (const name of Object.keys(WIDTHS) as (keyof typeof WIDTHS)[]) {
      const larger = new Float32Array(room * WIDTHS[name]);
      larger.set(this[name]);
      this[name] = larger;
    }
  }

  rotationOf(into: quat, index: number): void {
    const angle = vec3.length(read(spin, this.spins, index)) * (this.ages[index] ?? 0);
    quat.setAxisAngle(into, vec3.normalize(spin, spin), angle);
  }
}

export const isAlive = ({ ages, lifetimes }: ParticleSystem, index: number): boolean =>
  (ages[index] ?? 0) < (lifetimes[index] ?? 0);

/** From 0 at its birth to 1 at its death. */
export const shareLived = ({ ages, lifetimes }: ParticleSystem, index: number): number =>
  (ages[index] ?? 0) / (lifetimes[index] ?? 1);

export function useColour(
  graphics: Graphics,
  { colours }: ParticleSystem,
  index: number,
  alpha: number,
): void {
  const at = 4 * index;
  graphics.colour(
    colours[at] ?? 1,
    colours[at + 1] ?? 1,
    colours[at + 2] ?? 1,
    (colours[at + 3] ?? 1) * alpha,
  );
}

/** Hands each living particle to `change`, which changes its position and velocity in place. */
export function steer(
  system: ParticleSystem,
  change: (position: Point, velocity: Point, index: number) => void,
): void {
  const { positions, velocities } = system;
  for (let index = 0; index < system.count; index++) {
    if (!isAlive(system, index)) continue;
    change(read(position, positions, index), read(velocity, velocities, index), index);
    write(positions, index, position);
    write(velocities, index, velocity);
  }
}
