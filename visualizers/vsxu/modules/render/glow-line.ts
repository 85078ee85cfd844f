import { defineModule } from '../../module.js';
import type { Parameters } from '../../spec.js';
import { mix } from '../maths/tuples.js';

const INPUTS = `data_in:float_array,shape:enum?line|ring,radius:float,height:float,width:float,
  color_low:float4,color_high:float4`;
const WHITE = [1, 1, 1, 1] as const;
const MAX_POINTS = 1024;
/** Each point is three vertices: a clear edge, the middle, and the other edge. */
const SIDES = [-1, 0, 1];

interface Point {
  readonly x: number;
  readonly y: number;
  readonly value: number;
}

function pointsOf({ data_in: data, shape, radius, height }: Parameters<typeof INPUTS>): Point[] {
  const last = Math.min(data.length, MAX_POINTS) - 1;
  const points: Point[] = [];
  for (let at = shape === 'ring' ? -last : 0; last > 0 && at <= last; at++) {
    const value = data[Math.abs(at)] ?? 0;
    const [angle, distance] = [(Math.PI * at) / last, radius + height * value];
    if (shape === 'ring')
      points.push({ x: distance * Math.sin(angle), y: distance * Math.cos(angle), value });
    else points.push({ x: radius * ((2 * at) / last - 1), y: height * value, value });
  }
  return points;
}

function bandOf(input: Parameters<typeof INPUTS>) {
  const points = pointsOf(input);
  const [positions, colours, indices]: [number[], number[], number[]] = [[], [], []];
  const isRing = input.shape === 'ring';
  for (const [index, point] of points.entries()) {
    const before = points[index - 1] ?? (isRing ? points.at(-2) : undefined) ?? point;
    const after = points[index + 1] ?? (isRing ? points[1] : undefined) ?? point;
    const [dx, dy] = [after.x - before.x, after.y - before.y];
    const reach = input.width / (Math.hypot(dx, dy) || 1);
    const [red, green, blue, alpha] = mix(
      input.color_low,
      input.color_high,
      Math.min(1, Math.abs(point.value)),
    );
    for (const side of SIDES) {
      positions.push(point.x - side * dy * reach, point.y + side * dx * reach, 0);
      colours.push(red, green, blue, side === 0 ? alpha : 0);
    }
    const at = SIDES.length * index;
    if (index > 0) indices.push(at - 3, at - 2, at + 1, at, at - 2, at - 1, at + 2, at + 1);
  }
  return { positions, colours, indices };
}

export const glowLine = defineModule({
  identifier: 'hearth;glow_line',
  description:
    'Plots an array as a band with soft edges: along a line, or round a ring with two mirrored halves.',
  inputs: INPUTS,
  outputs: 'render_out:render',
  defaults: { radius: 0.5, height: 0.3, width: 0.02, color_low: WHITE, color_high: WHITE },
  create(input, _, { graphics }) {
    let band = bandOf(input);
    return {
      run: () => (band = bandOf(input)),
      output: () => graphics.drawMesh(band, 'quads'),
    };
  },
});
