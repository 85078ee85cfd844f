import type { Bitmap } from '../../system/graphics/frame.js';
import { InputError } from '../../system/logging/errors.js';
import { LIMITS } from './limits.js';
import type { Recorder } from './recorder.js';
import type { TargetOptions, Texture } from './recording.js';

/** What a target that follows the stage's size counts as. */
const STAGE_PIXELS = 1280 * 720;
const CLEAR_PIXEL: Bitmap = { width: 1, height: 1, pixels: new Uint8Array(4) };

function pixelsOf({ width, height }: { width: number; height: number }): number {
  const fits = (side: number) => Number.isInteger(side) && side >= 1 && side <= LIMITS.textureSide;
  if (fits(width) && fits(height)) return width * height;
  throw new InputError(
    `a texture cannot be ${width}x${height}: a side has 1 to ${LIMITS.textureSide} pixels`,
  );
}

/** The textures of one scene. */
export class Textures {
  private readonly pixels = new Map<number, number>();

  constructor(private readonly recorder: Recorder) {}

  /** Its first row has v = 0. Without a bitmap it is transparent until `update`. */
  image(bitmap = CLEAR_PIXEL): Texture {
    const id = this.recorder.newId();
    this.upload(id, bitmap);
    return { id };
  }

  /** Makes any texture an image. The pixels are copied at the end of the frame. */
  update({ id }: Texture, bitmap: Bitmap): void {
    if (this.pixels.has(id)) this.upload(id, bitmap);
  }

  /** One to draw on, with a depth buffer. It starts transparent black, and keeps its pixels from frame to frame. */
  target(options: TargetOptions): Texture {
    const [id, { size }] = [this.recorder.newId(), options];
    if (typeof size === 'number' && !(size > 0 && size <= 1))
      throw new InputError('a target cannot outgrow the stage');
    this.count(id, typeof size === 'number' ? size * size * STAGE_PIXELS : pixelsOf(size));
    this.recorder.add({ kind: 'newTarget', id, options });
    return { id };
  }

  /** From one target to another, scaled to fit. */
  copy(from: Texture, to: Texture): void {
    this.recorder.add({ kind: 'copy', from: from.id, to: to.id });
  }

  delete({ id }: Texture): void {
    if (this.pixels.delete(id)) this.recorder.add({ kind: 'delete', id });
  }

  deleteAll(): void {
    for (const id of this.pixels.keys()) this.delete({ id });
  }

  private upload(id: number, bitmap: Bitmap): void {
    this.count(id, pixelsOf(bitmap));
    this.recorder.add({ kind: 'image', id, bitmap });
  }

  private count(id: number, pixels: number): void {
    const others = [...this.pixels].filter(([other]) => other !== id);
    if (others.length >= LIMITS.textures)
      throw new InputError(`it uses more than ${LIMITS.textures} textures`);
    if (others.reduce((sum, [, some]) => sum + some, pixels) > LIMITS.texturePixels)
      throw new InputError('its textures take too much memory');
    this.pixels.set(id, pixels);
  }
}
