import { mat4 } from 'gl-matrix';
import type { Graphics } from '../../../drawing/graphics.js';
import type { Colour } from '../../../drawing/state.js';
import { defineModule } from '../../module.js';
import { withMatrix, withState, withTexture } from '../../scoped.js';
import { place, turn } from './turn.js';

const WHITE = [1, 1, 1, 1] as const;
/** In VSXu's order, which is clockwise. */
const CORNERS = [
  [-1, -1],
  [-1, 1],
  [1, 1],
  [1, -1],
] as const;

function square(graphics: Graphics, primitive: 'quads' | 'lineLoop', colour: Colour): void {
  graphics.colour(...colour);
  graphics.begin(primitive);
  for (const [x, y] of CORNERS) {
    graphics.texCoord((x + 1) / 2, (y + 1) / 2);
    graphics.vertex(x, y, 0);
  }
  graphics.end();
}

/** Keeps where the model matrix puts the origin and how large it draws, and drops how it turns. */
function faceCamera({ model: m }: Graphics): void {
  const scale = Math.hypot(m[0], m[1], m[2]);
  m.set([scale, 0, 0, 0, 0, scale, 0, 0, 0, 0, scale, 0]);
}

const coloredRectangle = defineModule({
  identifier: 'renderers;basic;colored_rectangle',
  oldNames: ['renderers;examples;simple'],
  description: 'A rectangle of one colour, with or without a border.',
  inputs: `spatial:complex{position:float3,angle:float,rotation_axis:float3,size:float3},
    border:complex{border_enable:enum?no|yes,border_width:float,border_color:float4},color:float4`,
  outputs: 'render_out:render',
  defaults: {
    size: [1, 0.3, 0],
    rotation_axis: [1, 1, 0],
    border_width: 1.5,
    border_color: [0, 0, 0, 1],
    color: WHITE,
  },
  output(input, _, { graphics }) {
    withMatrix(graphics, () => {
      place(graphics.model, input);
      graphics.normal(0, 0, 1);
      square(graphics, 'quads', input.color);
      if (input.border_enable === 'no') return;
      withState(graphics, { lineWidth: input.border_width }, () => {
        square(graphics, 'lineLoop', input.border_color);
      });
    });
    graphics.colour(...WHITE);
  },
});

const texturedRectangle = defineModule({
  identifier: 'renderers;basic;textured_rectangle',
  oldNames: ['renderers;examples;simple_with_texture'],
  description: 'A textured square, with a colour at its centre and at each corner.',
  inputs: `spatial:complex{position:float3,size:float,angle:float,x_aspect_ratio:float,
      tex_coord_a:float3,tex_coord_b:float3,facing_camera:enum?no|yes&nc=1},
    color:complex{global_alpha:float,color_multiplier:float4,color_center:float4,
      color_a:float4,color_b:float4,color_c:float4,color_d:float4},
    texture_in:texture`,
  outputs: 'render_out:render',
  defaults: {
    size: 1,
    x_aspect_ratio: 1,
    tex_coord_b: [1, 1, 0],
    global_alpha: 1,
    color_multiplier: WHITE,
    color_center: WHITE,
    color_a: WHITE,
    color_b: WHITE,
    color_c: WHITE,
    color_d: WHITE,
  },
  create(input, _, { graphics }) {
    const FAN = [0, 1, 2, 3, 4, 1];
    const { model } = graphics;

    function point(x: number, y: number, [red, green, blue, alpha]: Colour): void {
      const { color_multiplier: by, tex_coord_a: from, tex_coord_b: to } = input;
      graphics.colour(red * by[0], green * by[1], blue * by[2], alpha * by[3] * input.global_alpha);
      graphics.texCoord(
        from[0] + ((to[0] - from[0]) * (x + 1)) / 2,
        from[1] + ((to[1] - from[1]) * (y + 1)) / 2,
      );
      graphics.vertex(x, y, 0);
    }

    function draw(): void {
      mat4.translate(model, model, input.position);
      if (input.facing_camera === 'yes') faceCamera(graphics);
      turn(model, input.angle, [0, 0, 1]);
      mat4.scale(model, model, [input.size * input.x_aspect_ratio, input.size, 1]);
      graphics.normal(0, 0, 1);
      graphics.begin('triangleFan');
      point(0, 0, input.color_center);
      const colours = [input.color_a, input.color_b, input.color_c, input.color_d];
      for (const [index, [x, y]] of CORNERS.entries()) point(x, y, colours[index] ?? WHITE);
      graphics.end(FAN);
      graphics.colour(...WHITE);
    }

    return {
      output() {
        if (!input.texture_in) return;
        withTexture(graphics, input.texture_in, () => {
          withMatrix(graphics, draw);
        });
      },
    };
  },
});

const line = defineModule({
  identifier: 'renderers;basic;render_line',
  description: 'A line from one point and colour to another.',
  inputs: 'spatial:complex{point_a:float3,point_b:float3,color_a:float4,color_b:float4,width:float}',
  outputs: 'render_out:render',
  defaults: { point_b: [1, 0, 0], color_a: WHITE, color_b: [1, 1, 1, 0], width: 1 },
  output(input, _, { graphics }) {
    const positions = [...input.point_a, ...input.point_b];
    withState(graphics, { lineWidth: input.width }, () => {
      graphics.drawMesh({ positions, colours: [...input.color_a, ...input.color_b] }, 'lines');
    });
  },
});

export const basicModules = [coloredRectangle, texturedRectangle, line];
