// The layer modes that paint programs have in common.
import type { Size } from '../../../../system/display/screen.js';
import type { Bitmap } from '../../../../system/graphics/frame.js';
import { clamp } from '../../../../system/graphics/geometry.js';
import type { Vector } from '../../../drawing/state.js';

/** Of levels from 0 to 1. The result is clamped later. */
type Mode = (base: number, top: number) => number;

const overlay: Mode = (base, top) => (base < 0.5 ? 2 * base * top : 1 - 2 * (1 - base) * (1 - top));
const dodge: Mode = (base, top) => (top >= 1 ? 1 : base / (1 - top));
const burn: Mode = (base, top) => (top <= 0 ? 0 : 1 - (1 - base) / top);
const vivid: Mode = (base, top) => (top < 0.5 ? burn(base, 2 * top) : dodge(base, 2 * top - 1));
const reflect: Mode = (base, top) => dodge(base * base, top);

/** In the order of VSXu's `blend_type`. */
export const MODES = {
  normal: (_, top) => top,
  lighten: Math.max,
  darken: Math.min,
  multiply: (base, top) => base * top,
  average: (base, top) => (base + top) / 2,
  add: (base, top) => base + top,
  subtract: (base, top) => base - top,
  difference: (base, top) => Math.abs(base - top),
  negation: (base, top) => 1 - Math.abs(1 - base - top),
  screen: (base, top) => base + top - base * top,
  exclusion: (base, top) => base + top - 2 * base * top,
  overlay,
  soft_light: (base, top) => (1 - 2 * top) * base * base + 2 * top * base,
  hard_light: (base, top) => overlay(top, base),
  color_dodge: dodge,
  color_burn: burn,
  linear_dodge: (base, top) => base + top,
  linear_burn: (base, top) => base + top - 1,
  linear_light: (base, top) => base + 2 * top - 1,
  vivid_light: vivid,
  pin_light: (base, top) => clamp(base, 2 * top - 1, 2 * top),
  hard_mix: (base, top) => (vivid(base, top) < 0.5 ? 0 : 1),
  reflect,
  glow: (base, top) => reflect(top, base),
  phoenix: (base, top) => 1 - Math.abs(base - top),
} satisfies Record<string, Mode>;

export interface Layer {
  readonly bitmap: Bitmap;
  /** In pixels. */
  readonly offset: Vector;
  readonly mode: Mode;
  readonly opacity: number;
}

/** Lays them in turn on a transparent picture. Alpha is blended like the colours. */
export function flatten({ width, height }: Size, layers: readonly Layer[]): Bitmap {
  const levels = new Uint8ClampedArray(4 * width * height);
  for (const { bitmap, offset, mode, opacity } of layers) {
    const [left, top] = [Math.trunc(offset[0]), Math.trunc(offset[1])];
    const [first, end] = [4 * Math.max(0, left), 4 * Math.min(width, left + bitmap.width)];
    for (let row = Math.max(0, top); row < Math.min(height, top + bitmap.height); row++) {
      const from = 4 * ((row - top) * bitmap.width - left);
      for (let along = first; along < end; along++) {
        const at = 4 * row * width + along;
        const base = (levels[at] ?? 0) / 255;
        const mixed = clamp(mode(base, (bitmap.pixels[from + along] ?? 0) / 255), 0, 1);
        levels[at] = 255 * (base + (mixed - base) * opacity);
      }
    }
  }
  return { width, height, pixels: new Uint8Array(levels.buffer) };
}
