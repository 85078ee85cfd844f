import type { Graphics } from '../../../drawing/graphics.js';
import { defineModule } from '../../module.js';
import { withMatrix, withState } from '../../scoped.js';
import type { Parameters } from '../../spec.js';
import { mix } from '../maths/tuples.js';
import { place } from './turn.js';

const SCOPE = `data_in:float_array,spatial:complex{position:float3,angle:float,rotation_axis:float3,size:float3},
  line_width:float`;
const FIRST_SCOPE = { size: [1, 1, 0], rotation_axis: [1, 1, 0], line_width: 2 } as const;
const WHITE = [1, 1, 1, 1] as const;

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
        graphics.colour(...mix(input.color_b, input.color_a, Math.min(1, Math.abs(value))));
        graphics.vertex(x, 0, 0);
      });
    },
  }),
];
