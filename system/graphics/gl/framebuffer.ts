import type { LayerTarget } from '../../display/layer.js';
import { readInt } from '../../display/native/bind.js';
import { InputError } from '../../logging/errors.js';
import type { Bitmap, Rect } from '../frame.js';
import { resetState } from './driver.js';
import { GL, gl } from './libgles.js';
import { Texture } from './texture.js';

/** Something to draw on: a framebuffer object, or the default framebuffer, which is 0 and flipped. */
export type Surface = Omit<LayerTarget, 'capturing'>;

export class Framebuffer implements Surface {
  readonly framebuffer = readInt((slot) => gl.glGenFramebuffers(1, slot));
  readonly texture: Texture;

  constructor(
    readonly width: number,
    readonly height: number,
    readonly flipped = false,
  ) {
    this.texture = new Texture(width, height);
    gl.glBindFramebuffer(GL.FRAMEBUFFER, this.framebuffer);
    gl.glFramebufferTexture2D(GL.FRAMEBUFFER, GL.COLOR_ATTACHMENT0, GL.TEXTURE_2D, this.texture.name, 0);
    if (gl.glCheckFramebufferStatus(GL.FRAMEBUFFER) !== GL.FRAMEBUFFER_COMPLETE) {
      this.delete();
      throw new InputError(`The graphics driver cannot draw a picture of ${width}x${height}`);
    }
  }

  delete(): void {
    gl.glDeleteFramebuffers(1, Uint32Array.of(this.framebuffer));
    this.texture.delete();
  }
}

/** Rounds a rectangle to the pixels whose centres it holds. */
export function wholePixels(rect: Rect): Rect {
  const x = Math.round(rect.x);
  const y = Math.round(rect.y);
  const width = Math.max(0, Math.round(rect.x + rect.width) - x);
  const height = Math.max(0, Math.round(rect.y + rect.height) - y);
  return { x, y, width, height };
}

/** The lowest GL y of a rectangle that is given from the top left. */
export function lowestY(surface: Surface, rect: Rect): number {
  return surface.flipped ? surface.height - rect.y - rect.height : rect.y;
}

export function drawOn(surface: Surface): void {
  gl.glBindFramebuffer(GL.FRAMEBUFFER, surface.framebuffer);
  gl.glViewport(0, 0, surface.width, surface.height);
}

/** Confines drawing to whole pixels of a surface, or lifts that. */
export function confine(surface: Surface, area: Rect | undefined): void {
  if (area) {
    gl.glEnable(GL.SCISSOR_TEST);
    gl.glScissor(area.x, lowestY(surface, area), area.width, area.height);
  } else {
    gl.glDisable(GL.SCISSOR_TEST);
  }
}

/** Makes a surface the one that is drawn on, and all or a part of it opaque black. */
export function clear(surface: Surface, area?: Rect): void {
  resetState();
  drawOn(surface);
  confine(surface, area);
  gl.glClearColor(0, 0, 0, 1);
  gl.glClear(GL.COLOR_BUFFER_BIT);
}

/** Reads a surface that is not flipped. The picture is opaque, as it is on a screen. */
export function readPixels({ framebuffer, width, height }: Surface): Bitmap {
  const pixels = new Uint8Array(4 * width * height);
  resetState();
  gl.glBindFramebuffer(GL.FRAMEBUFFER, framebuffer);
  gl.glReadPixels(0, 0, width, height, GL.RGBA, GL.UNSIGNED_BYTE, pixels);
  for (let alpha = 3; alpha < pixels.length; alpha += 4) pixels[alpha] = 255;
  return { width, height, pixels };
}
