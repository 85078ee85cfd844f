// Generated pictures. A pattern takes x and y from -1 to 1 and writes red, green, blue and alpha from 0 to 1.
import { seededRandom } from '../../../../library/demo/random.js';
import type { Bitmap } from '../../../../system/graphics/frame.js';
import { clamp } from '../../../../system/graphics/geometry.js';
import type { Colour, Vector } from '../../../drawing/state.js';

export type Level = (x: number, y: number) => number;
export type Pattern = (x: number, y: number, pixel: Float32Array) => void;

export interface Star {
  readonly arms: number;
  /** How thin the arms are. */
  readonly attenuation: number;
  /** At 0 the arms are rays, and at 1 petals. */
  readonly flower: number;
  /** In radians. */
  readonly angle: number;
}

export function paint(side: number, pattern: Pattern): Bitmap {
  const levels = new Uint8ClampedArray(4 * side * side);
  const pixel = new Float32Array(4);
  for (let row = 0, at = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      pattern((2 * column + 1) / side - 1, (2 * row + 1) / side - 1, pixel);
      for (let channel = 0; channel < 4; channel++) levels[at++] = 255 * (pixel[channel] ?? 0);
    }
  }
  return { width: side, height: side, pixels: new Uint8Array(levels.buffer) };
}

/** The level goes into the alpha of a plain colour, or else darkens the colour. */
export const tinted =
  (level: Level, colour: Colour, asAlpha: boolean): Pattern =>
  (x, y, pixel) => {
    const strength = clamp(level(x, y), 0, 1);
    for (let channel = 0; channel < 3; channel++)
      pixel[channel] = (colour[channel] ?? 1) * (asAlpha ? 1 : strength);
    pixel[3] = colour[3] * (asAlpha ? strength : 1);
  };

const smoothstep = (share: number): number => share * share * (3 - 2 * share);

/** Full in the middle, and nothing at the edge. */
export const blob =
  ({ arms, attenuation, flower, angle }: Star): Level =>
  (x, y) => {
    const radius = Math.sqrt(x * x + y * y);
    if (radius >= 1) return 0;
    const arm = Math.abs(Math.cos((arms * Math.atan2(x, y)) / 2 + angle)) ** Math.max(0, attenuation);
    // The arms melt into a round heart, unless they are petals.
    const heart = (1 - radius) ** 6 * (1 - clamp(flower, 0, 1));
    return smoothstep(Math.min(1, 1.15 * (1 - radius))) * (arm + (1 - arm) * heart);
  };

export const rings =
  (frequency: number, attenuation: number): Level =>
  (x, y) =>
    Math.abs(Math.cos(4 * Math.PI * frequency * Math.hypot(x, y))) ** Math.max(0, attenuation);

export interface Wave {
  readonly amplitude: number;
  readonly level: number;
  /** Whole waves across the picture, along x and y. */
  readonly period: Vector;
  readonly shift: Vector;
}

/** One wave for each channel. */
export const plasma =
  (waves: readonly Wave[]): Pattern =>
  (x, y, pixel) => {
    for (let channel = 0; channel < waves.length; channel++) {
      const { amplitude, level, period, shift } = waves[channel] as Wave;
      const swing =
        Math.sin(Math.PI * (x + shift[0]) * period[0]) * Math.sin(Math.PI * (y + shift[1]) * period[1]);
      pixel[channel] = level + (amplitude * (1 + swing)) / 2;
    }
  };

/** Smooth value noise from 0 to 1 that tiles, with so many cells a side. */
export function valueNoise(seed: number, cells: number): Level {
  const random = seededRandom(Math.round(seed * 1000));
  const lattice = Float32Array.from({ length: cells * cells }, random);
  const corner = (column: number, row: number) => lattice[(row % cells) * cells + (column % cells)] ?? 0;
  return (x, y) => {
    const across = ((x + 1) * cells) / 2;
    const down = ((y + 1) * cells) / 2;
    const column = Math.floor(across);
    const row = Math.floor(down);
    const right = smoothstep(across - column);
    const low = smoothstep(down - row);
    const upper = corner(column, row) * (1 - right) + corner(column + 1, row) * right;
    const lower = corner(column, row + 1) * (1 - right) + corner(column + 1, row + 1) * right;
    return upper * (1 - low) + lower * low;
  };
}

/** Finer octaves than this are lost in the pixels. */
const FINEST_CELLS = 256;

/** Octaves of noise around one half, each twice as fine and half as strong as the last. */
export function clouds(seed: number, firstCells: number, octaves: number): Level {
  const layers: Level[] = [];
  for (let cells = firstCells; layers.length < octaves && cells <= FINEST_CELLS; cells *= 2)
    layers.push(valueNoise(seed + layers.length, cells));
  return (x, y) => {
    let sum = 0.5;
    let weight = 0.7;
    for (const layer of layers) {
      sum += weight * (layer(x, y) - 0.5);
      weight /= 2;
    }
    return sum;
  };
}
