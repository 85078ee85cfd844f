import type { Bitmap } from '../../../../system/graphics/frame.js';
import type { Owner } from '../../allowance.js';
import { hints } from '../../hints.js';
import type { TextureValue } from '../../values.js';

export const FILTERING = hints('min_mag_filter', 'anisotropic_filter', 'mipmaps', 'mipmap_min_filter');

/** A module's one texture, which is made when it is first needed. */
export class Upload {
  private value?: TextureValue;

  constructor(private readonly owner: Owner) {}

  of(bitmap: Bitmap): TextureValue {
    const { textures } = this.owner.graphics;
    if (this.value) textures.update(this.value.texture, bitmap);
    return (this.value ??= { texture: textures.image(bitmap) });
  }
}

export function upsideDown({ width, height, pixels }: Bitmap): Bitmap {
  const flipped = new Uint8Array(pixels.length);
  const stride = 4 * width;
  for (let row = 0; row < height; row++)
    flipped.set(pixels.subarray(row * stride, (row + 1) * stride), (height - 1 - row) * stride);
  return { width, height, pixels: flipped };
}
