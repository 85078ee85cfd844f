import { readInt } from '../../system/display/native/bind.js';
import type { Size } from '../../system/display/screen.js';
import type { Bitmap } from '../../system/graphics/frame.js';
import { Copier } from '../../system/graphics/gl/copier.js';
import { Framebuffer } from '../../system/graphics/gl/framebuffer.js';
import { GL, gl } from '../../system/graphics/gl/libgles.js';
import { Texture } from '../../system/graphics/gl/texture.js';
import type { TargetOptions } from '../drawing/recording.js';

export function clearBuffers(colour: readonly number[] | undefined, depth: boolean): void {
  const [red = 0, green = 0, blue = 0, alpha = 0] = colour ?? [];
  gl.glClearColor(red, green, blue, alpha);
  gl.glDepthMask(1);
  gl.glClear((colour ? GL.COLOR_BUFFER_BIT : 0) | (depth ? GL.DEPTH_BUFFER_BIT : 0));
}

export class Target extends Framebuffer {
  private depthBuffer = 0;

  constructor(
    readonly options: TargetOptions,
    stage: Size,
  ) {
    const { size } = options;
    const side = (name: keyof Size) =>
      typeof size === 'number' ? Math.ceil(size * stage[name]) : size[name];
    super(side('width'), side('height'), !options.topDown);
    clearBuffers([0, 0, 0, 0], false);
  }

  /** Many targets never need one. The target must be bound. */
  addDepthBuffer(): void {
    if (this.depthBuffer) return;
    this.depthBuffer = readInt((slot) => gl.glGenRenderbuffers(1, slot));
    gl.glBindRenderbuffer(GL.RENDERBUFFER, this.depthBuffer);
    gl.glRenderbufferStorage(GL.RENDERBUFFER, GL.DEPTH_COMPONENT24, this.width, this.height);
    gl.glFramebufferRenderbuffer(GL.FRAMEBUFFER, GL.DEPTH_ATTACHMENT, GL.RENDERBUFFER, this.depthBuffer);
    clearBuffers(undefined, true);
  }

  override delete(): void {
    gl.glDeleteRenderbuffers(1, Uint32Array.of(this.depthBuffer));
    super.delete();
  }
}

/** The images and targets that recordings have made, by their ids. */
export class Surfaces {
  readonly images = new Map<number, Texture>();
  readonly targets = new Map<number, Target>();
  readonly copier = new Copier();
  private stage: Size = { width: 0, height: 0 };

  setImage(id: number, bitmap: Bitmap): void {
    this.delete(id);
    const texture = new Texture(bitmap.width, bitmap.height);
    this.images.set(id, texture);
    texture.upload(0, 0, bitmap);
    gl.glGenerateMipmap(GL.TEXTURE_2D);
  }

  addTarget(id: number, options: TargetOptions): void {
    this.targets.set(id, new Target(options, this.stage));
  }

  /** The targets that follow the stage keep their pictures, so that trails go on. */
  setStage({ width, height }: Size): void {
    if (width === this.stage.width && height === this.stage.height) return;
    this.stage = { width, height };
    for (const [id, old] of this.targets) {
      if (typeof old.options.size !== 'number') continue;
      const resized = new Target(old.options, this.stage);
      this.copier.copy(old, resized);
      old.delete();
      this.targets.set(id, resized);
    }
  }

  delete(id: number): void {
    for (const kept of [this.images, this.targets]) {
      kept.get(id)?.delete();
      kept.delete(id);
    }
  }

  deleteAll(): void {
    this.copier.delete();
    for (const id of [...this.images.keys(), ...this.targets.keys()]) this.delete(id);
  }
}
