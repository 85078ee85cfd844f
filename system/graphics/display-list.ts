import { QUAD_BYTES, VERTEX_BYTES, type Batch, type Rect } from './frame.js';
import type { Matrix } from './geometry.js';

/** A part of a texture, in fractions of it. A negative width or height flips it. */
export interface Patch {
  texture: number;
  uv: Rect;
}

export interface Quad {
  matrix: Matrix;
  rect: Rect;
  patch: Patch;
  mask?: Patch;
  /** Premultiplied RGBA bytes, packed with red lowest. */
  tint: number;
  clip?: Rect;
}

const WORDS = VERTEX_BYTES / 4;
const NO_MASK: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** Collects quads, and merges neighbours that share their textures and clip into one batch. */
export class DisplayList {
  private floats = new Float32Array(256 * 4 * WORDS);
  private words = new Uint32Array(this.floats.buffer);
  private quadCount = 0;
  private batches: Batch[] = [];

  addQuad({ matrix, rect, patch, mask, tint, clip }: Quad): void {
    if ((this.quadCount + 1) * QUAD_BYTES > this.floats.byteLength) this.grow();
    const { floats } = this;
    const maskUv = mask?.uv ?? NO_MASK;
    for (let corner = 0; corner < 4; corner++) {
      const right = corner === 1 || corner === 2 ? 1 : 0;
      const down = corner >> 1;
      const x = rect.x + right * rect.width;
      const y = rect.y + down * rect.height;
      const at = (this.quadCount * 4 + corner) * WORDS;
      floats[at] = matrix.a * x + matrix.c * y + matrix.e;
      floats[at + 1] = matrix.b * x + matrix.d * y + matrix.f;
      floats[at + 2] = patch.uv.x + right * patch.uv.width;
      floats[at + 3] = patch.uv.y + down * patch.uv.height;
      floats[at + 4] = maskUv.x + right * maskUv.width;
      floats[at + 5] = maskUv.y + down * maskUv.height;
      this.words[at + 6] = tint;
    }
    const last = this.batches.at(-1);
    const { texture } = patch;
    if (
      last?.kind === 'quads' &&
      last.texture === texture &&
      last.mask === mask?.texture &&
      last.clip === clip
    ) {
      last.quadCount++;
    } else {
      this.batches.push({
        kind: 'quads',
        texture,
        mask: mask?.texture,
        clip,
        firstQuad: this.quadCount,
        quadCount: 1,
      });
    }
    this.quadCount++;
  }

  addLayer(name: string, rect: Rect): void {
    this.batches.push({ kind: 'layer', name, rect });
  }

  /** Hands out what was collected, and starts again. */
  take(): { vertices: ArrayBuffer; batches: Batch[] } {
    const list = {
      vertices: this.floats.buffer.slice(0, this.quadCount * QUAD_BYTES),
      batches: this.batches,
    };
    this.quadCount = 0;
    this.batches = [];
    return list;
  }

  private grow(): void {
    const larger = new Uint32Array(this.words.length * 2);
    larger.set(this.words);
    this.words = larger;
    this.floats = new Float32Array(larger.buffer);
  }
}
