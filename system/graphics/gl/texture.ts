import { readInt } from '../../display/native/bind.js';
import type { Bitmap } from '../frame.js';
import { GL, gl } from './libgles.js';

export class Texture {
  readonly name = readInt((slot) => gl.glGenTextures(1, slot));

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    gl.glBindTexture(GL.TEXTURE_2D, this.name);
    gl.glTexImage2D(GL.TEXTURE_2D, 0, GL.RGBA, width, height, 0, GL.RGBA, GL.UNSIGNED_BYTE, null);
    this.sample(GL.LINEAR, GL.LINEAR, GL.CLAMP_TO_EDGE);
  }

  /** Sets its filters, and what lies beyond its edges. It must be bound. */
  sample(shrinking: number, enlarging: number, wrap: number): void {
    gl.glTexParameteri(GL.TEXTURE_2D, GL.TEXTURE_MIN_FILTER, shrinking);
    gl.glTexParameteri(GL.TEXTURE_2D, GL.TEXTURE_MAG_FILTER, enlarging);
    gl.glTexParameteri(GL.TEXTURE_2D, GL.TEXTURE_WRAP_S, wrap);
    gl.glTexParameteri(GL.TEXTURE_2D, GL.TEXTURE_WRAP_T, wrap);
  }

  upload(x: number, y: number, { width, height, pixels }: Bitmap): void {
    // GL would read past the end of the array.
    if (pixels.length < 4 * width * height)
      throw new RangeError(`a bitmap of ${width}x${height} has only ${pixels.length} bytes`);
    gl.glBindTexture(GL.TEXTURE_2D, this.name);
    gl.glTexSubImage2D(GL.TEXTURE_2D, 0, x, y, width, height, GL.RGBA, GL.UNSIGNED_BYTE, pixels);
  }

  bind(unit: number): void {
    gl.glActiveTexture(GL.TEXTURE0 + unit);
    gl.glBindTexture(GL.TEXTURE_2D, this.name);
  }

  delete(): void {
    gl.glDeleteTextures(1, Uint32Array.of(this.name));
  }
}
