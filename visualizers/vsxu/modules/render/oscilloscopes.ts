import type { Graphics } from '../../../drawing/graphics.js';
import type { Colour } from '../../../drawing/state.js';
import { defineModule } from '../../module.js';
import { withMatrix, withState } from '../../scoped.js';
import type { Parameters } from '../../spec.js';
import { place } from './turn.js';

const SCOPE = `data_in:float_array,spatial:complex{position:float3,angle:float,rotation_axis:float3,size:float3},
  line_width:float`;
const FIRST_SCOPE = { size: [1, 1, 0], rotation_axis: [1, 1, 0], line_width: 2 } as const;
const WHITE = [1, 1, 1, 1] as const;

function tint(graphics: Graphics, from: Colour, to: Colour, share: number, alpha = 1): void {
  const mixed = (part: 0 | 1 | 2 | 3) => from[part] + (to[part] - from[part]) * share;
  graphics.colour(mixed(0), mixed(1), mixed(2), mixed(3) * alpha);
}

function trace(
  graphics: Graphics,
  input: Parameters<typeof SCOPE>,
  plot: (x: number, value: number) => void,
): void {
  const { data_in: data } = input;
  withMatrix(graphics, () => {
    place(graphics.model, input);
    withState(graphics, { lineWidth: input.line_width }, () => {
      graphics.begin('lineStrip');
      for (let at = 0; at < data.length; at++) plot((2 * at) / (data.length - 1 || 1) - 1, data[at] ?? 0);
      graphics.end();
    });
  });
  graphics.colour(...WHITE);
}

export const oscilloscopeModules = [
  defineModule({
    identifier: 'renderers;oscilloscopes;simple_oscilloscope',
    description: 'Plots an array from left to right.',
    inputs: `${SCOPE},color:float4`,
    outputs: 'render_out:render',
    defaults: { ...FIRST_SCOPE, color: WHITE },
    output(input, _, { graphics }) {
      graphics.colour(...input.color);
      trace(graphics, input, (x, value) => {
        graphics.vertex(x, value, 0);
      });
    },
  }),
  defineModule({
    identifier: 'renderers;oscilloscopes;simple_colorline',
    description: 'A straight line that an array colours.',
    inputs: `${SCOPE},color_a:float4,color_b:float4`,
    outputs: 'render_out:render',
    defaults: { ...FIRST_SCOPE, angle: 0.5, color_a: WHITE, color_b: [0.5, 0.5, 0, 0] },
    output(input, _, { graphics }) {
      trace(graphics, input, (x, value) => {
        tint(graphics, input.color_b, input.color_a, Math.min(1, Math.abs(value)));
        graphics.vertex(x, 0, 0);
      });
    },
  }),
  defineModule({
    identifier: 'hearth;glow_line',
    description:
      'Plots an array as a band with soft edges: along a line, or round a ring with two mirrored halves.',
    inputs: `data_in:float_array,shape:enum?line|ring,radius:float,height:float,width:float,
      color_low:float4,color_high:float4`,
    outputs: 'render_out:render',
    defaults: { radius: 0.5, height: 0.3, width: 0.02, color_low: WHITE, color_high: WHITE },
    create(input, _, { graphics }) {
      const MAX_POINTS = 1024;
      const points: { x: number; y: number; level: number }[] = [];

      function edge(side: number): void {
        const isRing = input.shape === 'ring';
        const last = points.length - 1;
        graphics.begin('triangleStrip');
        for (const [index, point] of points.entries()) {
          const before = points[index - 1] ?? (isRing ? points[last - 1] : point) ?? point;
          const after = points[index + 1] ?? (isRing ? points[1] : point) ?? point;
          const [dx, dy] = [after.x - before.x, after.y - before.y];
          const reach = (side * input.width) / (Math.hypot(dx, dy) || 1);
          tint(graphics, input.color_low, input.color_high, point.level);
          graphics.vertex(point.x, point.y, 0);
          tint(graphics, input.color_low, input.color_high, point.level, 0);
          graphics.vertex(point.x - dy * reach, point.y + dx * reach, 0);
        }
        graphics.end();
      }

      return {
        run() {
          const { data_in: data, shape, radius, height } = input;
          const last = Math.min(data.length, MAX_POINTS) - 1;
          points.length = 0;
          for (let at = shape === 'ring' ? -last : 0; last > 0 && at <= last; at++) {
            const value = data[Math.abs(at)] ?? 0;
            const level = Math.min(1, Math.abs(value));
            const [angle, distance] = [(Math.PI * at) / last, radius + height * value];
            if (shape === 'ring')
              points.push({ x: distance * Math.sin(angle), y: distance * Math.cos(angle), level });
            else points.push({ x: radius * ((2 * at) / last - 1), y: height * value, level });
          }
        },
        output() {
          edge(1);
          edge(-1);
          graphics.colour(...WHITE);
        },
      };
    },
  }),
];
