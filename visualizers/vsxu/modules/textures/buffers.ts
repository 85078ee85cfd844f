import type { Graphics } from '../../../drawing/graphics.js';
import { defineModule } from '../../module.js';
import type { Parameters } from '../../spec.js';
import type { TextureValue } from '../../values.js';
import { cover, sizeOf, SIZES, Surface } from './surface.js';

const SURFACE =
  `render_in:render,options:complex{texture_size:enum?${SIZES}&nc=1,size_x:float?nc=1,size_y:float?nc=1,
  support_feedback:enum?no|yes,float_texture:enum?no|yes,alpha_channel:enum?no|yes&nc=1,
  multisample:enum?no|yes&nc=1,min_mag_filter:enum?nearest|linear&nc=1,clear_color:float4}` as const;
const FIRST_SURFACE = {
  texture_size: '512x512',
  size_x: 32,
  size_y: 32,
  alpha_channel: 'yes',
  min_mag_filter: 'linear',
  clear_color: [0, 0, 0, 1],
} as const;
const ADD = { blend: { source: 'one', destination: 'one' } } as const;
const BLOCKY = { wrap: 'clamp', smooth: false } as const;

/** With feedback, two surfaces take turns, so that what is drawn can show the frame before. */
function painter(input: Parameters<typeof SURFACE>, graphics: Graphics): () => TextureValue {
  let [front, back] = [new Surface(graphics), new Surface(graphics)];
  return () => {
    if (input.support_feedback === 'yes') [front, back] = [back, front];
    const value = front.paint(sizeOf(input.texture_size, input.size_x, input.size_y), () => {
      graphics.clear(input.clear_color);
      input.render_in();
      if (input.alpha_channel === 'no') cover(graphics, ADD, [0, 0, 0, 1]);
    });
    return input.min_mag_filter === 'linear' ? value : { ...value, sampling: BLOCKY };
  };
}

export const bufferModules = [
  defineModule({
    identifier: 'texture;buffers;render_surface_single',
    oldNames: ['texture;buffers;render_buffer'],
    description: 'Draws on a texture, which may be fed back into the drawing.',
    inputs: SURFACE,
    outputs: 'texture_out:texture',
    defaults: { ...FIRST_SURFACE, support_feedback: 'yes' },
    create(input, output, { graphics }) {
      const paint = painter(input, graphics);
      return { run: () => (output.texture_out = paint()) };
    },
  }),
  defineModule({
    identifier: 'texture;buffers;render_surface_color_buffer',
    oldNames: ['texture;buffers;render_surface_color_depth_buffer'],
    description: 'Draws on a texture that starts transparent. Its depth cannot be read or shared.',
    inputs: SURFACE,
    outputs: 'color_buffer:texture',
    defaults: { ...FIRST_SURFACE, clear_color: [0, 0, 0, 0] },
    create(input, output, { graphics }) {
      const paint = painter(input, graphics);
      return { run: () => (output.color_buffer = paint()) };
    },
  }),
];
