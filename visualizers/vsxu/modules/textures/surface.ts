// Textures that modules draw on.
import { mat4 } from 'gl-matrix';
import { clamp } from '../../../../system/graphics/geometry.js';
import type { Graphics } from '../../../drawing/graphics.js';
import type { TargetOptions, Texture } from '../../../drawing/recording.js';
import { FIRST_STATE, IDENTITY, type Colour, type DrawState } from '../../../drawing/state.js';
import { withMatrix, withState } from '../../scoped.js';
import type { TextureValue } from '../../values.js';

export const SIZES =
  '2048x2048|1024x1024|512x512|256x256|128x128|64x64|32x32|16x16|8x8|4x4|VIEWPORT_SIZE|VIEWPORT_SIZE_DIV_2|VIEWPORT_SIZE_DIV_4|VIEWPORT_SIZEx2|VIEWPORT_SIZEx4|CUSTOM_SIZE';
export const CLAMPED: DrawState['sampling'] = { wrap: 'clamp', smooth: true };
/** More than this would be finer than the stage, and too slow on a Pi. */
const MAX_SIDE = 1024;
const OWN_STATE = {
  projection: IDENTITY,
  texture: undefined,
  textureMatrix: undefined,
  effect: undefined,
  fog: undefined,
};

const aspects = new WeakMap<Texture, number>();

/** Of what is being drawn on. */
export const aspectOf = ({ target, size }: Graphics): number =>
  aspects.get(target) ?? size.width / size.height;

export function sizeOf(choice: string, width = 1, height = 1): TargetOptions['size'] {
  if (choice.startsWith('VIEWPORT')) return 1 / Number(/DIV_(\d)/.exec(choice)?.[1] ?? 1);
  const side = (custom: number) => clamp(parseInt(choice) || Math.round(custom), 1, MAX_SIDE);
  return { width: side(width), height: side(height) };
}

/** Covers the target, with nothing of the state around. */
export function cover(graphics: Graphics, state: Partial<DrawState>, colour: Colour = [1, 1, 1, 1]): void {
  const outer = graphics.state;
  graphics.state = { ...FIRST_STATE, ...state };
  withMatrix(graphics, () => {
    mat4.identity(graphics.model);
    graphics.colour(...colour);
    graphics.rectangle(-1, -1, 1, 1);
    graphics.colour(1, 1, 1);
  });
  graphics.state = outer;
}

export class Surface {
  private made?: { value: TextureValue; size: string };

  constructor(private readonly graphics: Graphics) {}

  /** `draw` starts without a camera, a texture or fog. As in OpenGL, blending, depth and lights stay as they are. */
  paint(size: TargetOptions['size'], draw: () => void): TextureValue {
    const { graphics } = this;
    const outer = graphics.target;
    const value = this.sized(size);
    graphics.drawOn(value.texture);
    withMatrix(graphics, () => {
      mat4.identity(graphics.model);
      withState(graphics, OWN_STATE, draw);
    });
    graphics.drawOn(outer);
    return value;
  }

  private sized(size: TargetOptions['size']): TextureValue {
    const { textures } = this.graphics;
    const key = JSON.stringify(size);
    if (this.made?.size === key) return this.made.value;
    if (this.made) textures.delete(this.made.value.texture);
    const texture = textures.target({ size });
    if (typeof size !== 'number') aspects.set(texture, size.width / size.height);
    this.made = { value: { texture, sampling: CLAMPED }, size: key };
    return this.made.value;
  }
}
