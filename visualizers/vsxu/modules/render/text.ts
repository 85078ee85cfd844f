import { mat4 } from 'gl-matrix';
import type { Bitmap } from '../../../../system/graphics/frame.js';
import { WHITE, type TextBlock } from '../../../../system/graphics/text/text-block.js';
import { Typesetter } from '../../../../system/graphics/text/typesetter.js';
import { defineModule } from '../../module.js';
import { withMatrix, withTexture } from '../../scoped.js';
import { CLAMPED } from '../textures/surface.js';
import { turn } from './turn.js';

const FONT = { family: 'sans-serif', size: 64, weight: 500, italic: false, lineSpacing: 1 };
const ROOM = { maxWidth: 2000, wrap: { maxHeight: 1000 } };
const ALIGNS = { LEFT: 'left', CENTER: 'center', RIGHT: 'right' } as const;
/** The share of the text's width that lies left of the origin. */
const LEADS = { LEFT: 0, CENTER: 0.5, RIGHT: 1 };
const UNITS_PER_POINT = 0.01;

function typeset(text: string, align: TextBlock['align']): Bitmap {
  const typesetter = new Typesetter();
  const bitmap = typesetter.draw({ spans: [{ text }], font: FONT, colour: WHITE, align, ...ROOM }, 1);
  typesetter.dispose();
  // White throughout, which makes its alpha straight.
  return { ...bitmap, pixels: bitmap.pixels.map((byte, at) => (at % 4 === 3 ? byte : 255)) };
}

export const text = defineModule({
  identifier: 'renderers;text;text_s',
  description: "Flat text. It is set in the system's font, whichever the state names.",
  inputs: `text_in:string,font_in:resource?nc=1,align:enum?LEFT|CENTER|RIGHT,
    appearance:complex{glyph_size:float,size:float,angle:float,rotation_axis:float3,text_alpha:float,
      color:complex{red:float,green:float,blue:float}}`,
  outputs: 'render_out:render',
  defaults: { glyph_size: 24, size: 1, rotation_axis: [0, 1, 0], text_alpha: 1, red: 1, green: 1, blue: 1 },
  create(input, _, { graphics }) {
    const texture = graphics.textures.image();
    let set = { key: '', width: 0, height: 0 };

    function draw(): void {
      const scale = (input.size * input.glyph_size * UNITS_PER_POINT) / FONT.size;
      turn(graphics.model, input.angle, input.rotation_axis);
      mat4.scale(graphics.model, graphics.model, [scale, scale, 1]);
      const left = -LEADS[input.align] * set.width;
      graphics.colour(input.red, input.green, input.blue, input.text_alpha);
      graphics.rectangle(left, FONT.size, left + set.width, FONT.size - set.height);
      graphics.colour(1, 1, 1);
    }

    return {
      run() {
        const key = input.align + input.text_in;
        if (key === set.key) return;
        const bitmap = typeset(input.text_in, ALIGNS[input.align]);
        graphics.textures.update(texture, bitmap);
        set = { key, width: bitmap.width, height: bitmap.height };
      },
      output() {
        withTexture(graphics, { texture, sampling: CLAMPED }, () => {
          withMatrix(graphics, draw);
        });
      },
    };
  },
});
