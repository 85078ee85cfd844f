import { clamp } from '../../../../system/graphics/geometry.js';
import { allowance, countOf } from '../../allowance.js';
import { defineModule, type Context, type ModuleFactory } from '../../module.js';
import type { Parameters } from '../../spec.js';
import { newPoint, read, vertexCountOf } from '../meshes/geometry.js';
import { isAlive } from '../particles/particles.js';
import { drawBand, drawLine } from './draw.js';
import { Trail, type Pull } from './trail.js';

const SPRING = 'friction:float,step_length:float,color0:float4,color1:float4';
const BAND = `params:complex{ribbon_width:float,length:float,${SPRING}}`;
const FIRST_SPRING = { friction: 1, step_length: 10, color0: [1, 1, 1, 0.3], color1: [1, 1, 1, 1] } as const;
const FIRST_BAND = { ...FIRST_SPRING, ribbon_width: 0.2, length: 1 };

/** In a trail's own seconds, at a `length` of 0 and of 1. */
const [SHORTEST, LONGEST] = [0.25, 8];
const LINES = { count: 24, points: 128 };
const RIBBON_POINTS = 256;
/** Ribbons that come in crowds are coarser and narrower, and each has a spring of its own strength. */
const CROWD = { most: 1000, points: 16, narrowing: 0.25, slowest: 1, fastest: 4, damping: 0.8 };

function pullOf(input: Parameters<typeof SPRING>, length: number, { now }: Context): Pull {
  const pace = Math.sqrt(clamp(input.step_length, 0, 1000) / FIRST_SPRING.step_length);
  const span = SHORTEST + (LONGEST - SHORTEST) * clamp(length, 0, 1);
  return { seconds: now.elapsed * pace, span, friction: input.friction };
}

/** One ribbon for each of many points. */
class Crowd {
  readonly trails: Trail[] = [];
  private readonly hold: (bytes: number) => void;

  constructor(
    private readonly input: Parameters<typeof BAND>,
    private readonly context: Context,
  ) {
    this.hold = allowance(context);
  }

  /** Follows `count` of the points from `first` on. */
  follow(positions: ArrayLike<number>, first: number, count: number, restart = false): void {
    const { trails, input, context } = this;
    const [wanted, target] = [clamp(count, 0, CROWD.most), newPoint()];
    const pull = { ...pullOf(input, input.length, context), friction: CROWD.damping * input.friction };
    const frequency = () => CROWD.slowest + context.random() * (CROWD.fastest - CROWD.slowest);
    // A trail's own fields take about as much again as its points.
    this.hold(wanted * 2 * 12 * CROWD.points);
    while (trails.length < wanted)
      trails.push(new Trail(CROWD.points, [frequency(), frequency(), frequency()]));
    trails.length = wanted;
    trails.forEach((trail, index) => {
      read(target, positions, first + index);
      if (restart) trail.restart(target);
      trail.follow(target, pull);
    });
  }

  draw(isShown: (index: number) => boolean): void {
    const { color0, color1, ribbon_width } = this.input;
    const { graphics } = this.context;
    this.trails.forEach((trail, index) => {
      if (isShown(index)) drawBand(graphics, trail, color1, color0, CROWD.narrowing * ribbon_width);
    });
    graphics.colour(1, 1, 1);
  }
}

export const ribbonModules: readonly ModuleFactory[] = [
  defineModule({
    identifier: 'renderers;vovoid;gravity_lines',
    description: 'The trails of weights that swing round a moving point.',
    inputs: `pos:float3,params:complex{${SPRING}}`,
    outputs: 'render_out:render',
    defaults: FIRST_SPRING,
    create(input, _, context) {
      const { graphics } = context;
      allowance(context)(12 * LINES.count * LINES.points);
      const trails = Array.from(
        { length: LINES.count },
        (_, at) => new Trail(LINES.points, [2 + at / 8, 2 + at / 7, 2 + at / 9]),
      );
      return {
        run() {
          const pull = pullOf(input, 0.5, context);
          for (const trail of trails) trail.follow(input.pos, pull);
        },
        output() {
          for (const trail of trails) drawLine(graphics, trail, input.color1, input.color0);
          graphics.colour(1, 1, 1);
        },
      };
    },
  }),
  defineModule({
    identifier: 'renderers;vovoid;gravity_ribbon',
    description: 'A ribbon that swings after a moving point.',
    inputs: `pos:float3,${BAND}`,
    outputs: 'render_out:render',
    defaults: FIRST_BAND,
    create(input, _, context) {
      const [{ graphics }, trail] = [context, new Trail(RIBBON_POINTS, [6, 7, 8])];
      return {
        run: () => trail.follow(input.pos, pullOf(input, input.length, context)),
        output() {
          drawBand(graphics, trail, input.color0, input.color1, input.ribbon_width);
          graphics.colour(1, 1, 1);
        },
      };
    },
  }),
  defineModule({
    identifier: 'renderers;particlesystems;render_particle_ribbon',
    description: 'A ribbon behind each particle.',
    inputs: `in_particlesystem:particlesystem,${BAND}`,
    outputs: 'render_out:render',
    defaults: FIRST_BAND,
    create(input, _, context) {
      const crowd = new Crowd(input, context);
      return {
        run() {
          const { positions = [], count = 0 } = input.in_particlesystem ?? {};
          crowd.follow(positions, 0, count);
        },
        output() {
          const system = input.in_particlesystem;
          if (system) crowd.draw((index) => isAlive(system, index));
        },
      };
    },
  }),
  defineModule({
    identifier: 'renderers;mesh;render_mesh_ribbon',
    description: 'A ribbon behind each vertex of a mesh.',
    inputs: `in_mesh:mesh,mesh_settings:complex{mesh_id_start:float,mesh_id_count:float},reset_pos:float,${BAND}`,
    outputs: 'render_out:render',
    defaults: { ...FIRST_BAND, reset_pos: -1 },
    create(input, _, context) {
      const crowd = new Crowd(input, context);
      return {
        run() {
          const mesh = input.in_mesh ?? { positions: [] };
          const first = countOf(input.mesh_id_start, 0, vertexCountOf(mesh));
          const rest = vertexCountOf(mesh) - first;
          crowd.follow(
            mesh.positions,
            first,
            countOf(input.mesh_id_count, 0, rest) || rest,
            input.reset_pos > 0,
          );
        },
        output: () => crowd.draw(() => true),
      };
    },
  }),
];
