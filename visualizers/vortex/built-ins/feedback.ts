import type { Graphics } from '../../drawing/graphics.js';
import type { TargetOptions, Texture } from '../../drawing/recording.js';
import type { DrawState } from '../../drawing/state.js';
import type { Canvas, Sheet } from './canvas.js';

/** A picture that is drawn anew from itself. It takes two targets, which are made at its first use. */
export class Feedback implements Sheet {
  readonly isTarget = true;
  readonly isOpaque = true;
  private front?: Texture;
  private back?: Texture;

  constructor(
    protected readonly canvas: Canvas,
    private readonly size: TargetOptions['size'],
  ) {}

  get texture(): Texture {
    return (this.front ??= this.newTarget());
  }

  release(): void {
    for (const texture of [this.front, this.back]) if (texture) this.canvas.graphics.textures.delete(texture);
  }

  /** `draw` finds the old picture as its texture. */
  protected redraw(changes: Partial<DrawState>, draw: (graphics: Graphics) => void): void {
    const [old, next] = [this.texture, this.back ?? this.newTarget()];
    [this.front, this.back] = [next, old];
    this.canvas.pass(next, { ...changes, texture: old }, draw);
    this.canvas.follow(old, next);
  }

  private newTarget(): Texture {
    return this.canvas.graphics.textures.target({ size: this.size, topDown: true });
  }
}
