import { vec3 } from 'gl-matrix';
import type { Vector } from '../../../drawing/state.js';
import { newPoint, read, write, type Point } from '../meshes/geometry.js';

export interface Pull {
  /** Of the trail's own time, which runs faster with `step_length`. */
  readonly seconds: number;
  /** How much of that time the trail shows. */
  readonly span: number;
  readonly friction: number;
}

/** In radians of the spring's swing. Longer steps would make it unstable. */
const LONGEST_STEP = 0.3;
const MAX_STEPS = 64;

const [before, passed, pull] = [newPoint(), newPoint(), newPoint()];

/** A weight that hangs on a damped spring from a moving point, and the way that it has come. */
export class Trail {
  private readonly position = newPoint();
  private readonly velocity = newPoint();
  private readonly anchor = newPoint();
  private readonly stiffness = newPoint();
  /** The highest of the three. */
  private readonly frequency: number;
  /** A ring of past positions, at even times. */
  private readonly past: Float32Array;
  private newest = 0;
  /** How far it is towards leaving the next of them, from 0 to 1. */
  private progress = 0;
  private started = false;

  /** The spring's frequencies along x, y and z are in radians a second. Where they differ, it swings in loops. */
  constructor(
    readonly points: number,
    frequencies: Vector,
  ) {
    vec3.multiply(this.stiffness, frequencies, frequencies);
    this.frequency = Math.max(...frequencies);
    this.past = new Float32Array(3 * points);
  }

  /** Gathers the whole trail at a point. */
  restart(at: Vector): void {
    vec3.copy(this.position, at);
    vec3.copy(this.anchor, at);
    vec3.zero(this.velocity);
    for (let index = 0; index < this.points; index++) write(this.past, index, at);
    this.started = true;
  }

  follow(target: Vector, { seconds, span, friction }: Pull): void {
    const { position, velocity, anchor, frequency } = this;
    if (!this.started || !Number.isFinite(vec3.squaredLength(position))) this.restart(target);
    const steps = Math.min(Math.ceil((seconds * frequency) / LONGEST_STEP), MAX_STEPS);
    const step = Math.min(seconds / steps, LONGEST_STEP / frequency);
    for (let left = steps; left > 0; left--) {
      vec3.lerp(anchor, anchor, target, 1 / left);
      vec3.multiply(pull, vec3.subtract(pull, anchor, position), this.stiffness);
      vec3.scaleAndAdd(velocity, velocity, pull, step);
      vec3.scale(velocity, velocity, 1 / (1 + Math.max(0, friction) * step));
      vec3.copy(before, position);
      vec3.scaleAndAdd(position, position, velocity, step);
      this.leavePoints(Math.min(step / span, 1) * (this.points - 1));
    }
  }

  /** Point 0 is the weight. The others slide along the past positions, so that the tail does not jerk. */
  pointAt(into: Point, index: number): Point {
    const { points, newest, past } = this;
    if (index <= 0) {
      vec3.copy(into, this.position);
      return into;
    }
    const older = (newest + points - Math.min(index, points - 1)) % points;
    vec3.lerp(into, read(into, past, older), read(passed, past, (older + 1) % points), this.progress);
    return into;
  }

  private leavePoints(advance: number): void {
    for (this.progress += advance; this.progress >= 1; this.progress--) {
      vec3.lerp(passed, this.position, before, (this.progress - 1) / advance);
      this.newest = (this.newest + 1) % this.points;
      write(this.past, this.newest, passed);
    }
  }
}
