// Pictures for when the real one is missing.
import type { Bitmap } from '../../system/graphics/frame.js';
import { clamp } from '../../system/graphics/geometry.js';

/** `colourAt` takes x and y from -1 to 1, and gives levels from 0 to 1. */
function paint(side: number, colourAt: (x: number, y: number) => number[]): Bitmap {
  const pixels = new Uint8Array(4 * side * side);
  const place = (index: number) => (2 * index + 1) / side - 1;
  for (let at = 0; at < side * side; at++) {
    const colour = colourAt(place(at % side), place(Math.floor(at / side)));
    pixels.set(
      colour.map((level) => 255 * clamp(level, 0, 1)),
      4 * at,
    );
  }
  return { width: side, height: side, pixels };
}

export const softSpot = (): Bitmap =>
  paint(64, (x, y) => new Array<number>(4).fill(Math.max(0, 1 - Math.hypot(x, y)) ** 0.8));

/** A record on a warm sleeve. */
export const plainCover = (): Bitmap =>
  paint(256, (x, y) => {
    const radius = Math.hypot(x, y);
    const inside = (edge: number) => clamp((edge - radius) * 128, 0, 1);
    const dusk = (x + y + 2) / 4;
    const sleeve = [1 - 0.45 * dusk, 0.62 - 0.5 * dusk, 0.2 + 0.2 * dusk];
    const sheen =
      0.1 + 0.02 * Math.sin(radius * 110) + 0.22 * Math.abs(Math.sin(Math.atan2(y, x) - 0.8)) ** 12;
    const vinyl = inside(0.8) - inside(0.28) + inside(0.04);
    return [...sleeve.map((level) => level + (sheen - level) * vinyl), 1];
  });
