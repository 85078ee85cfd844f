// For modules that change how things are drawn, and must leave it as they found it.
import type { Graphics } from '../drawing/graphics.js';
import type { DrawState } from '../drawing/state.js';
import type { TextureValue } from './values.js';

export function withState(graphics: Graphics, changes: Partial<DrawState>, draw: () => void): void {
  const { state } = graphics;
  graphics.set(changes);
  draw();
  graphics.state = state;
}

/** Without a texture, the one that is bound further up stays. */
export function withTexture(graphics: Graphics, value: TextureValue | undefined, draw: () => void): void {
  if (!value) {
    draw();
    return;
  }
  const { texture, matrix: textureMatrix, sampling = graphics.state.sampling } = value;
  withState(graphics, { texture, textureMatrix, sampling }, draw);
}

/** `draw` may change `graphics.model`. */
export function withMatrix(graphics: Graphics, draw: () => void): void {
  graphics.push();
  draw();
  graphics.pop();
}
