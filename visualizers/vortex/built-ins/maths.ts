import { clamp } from '../../../system/graphics/geometry.js';
import type { Natives } from '../language/library.js';

/** Rounding to a float must not make 1 of it, since scripts pick an element by `Rand() * length`. */
const LARGEST_CHANCE = 1 - 2 ** -23;

export const mathFunctions = (random: () => number): Natives => ({
  'float Rand()': () => Math.min(random(), LARGEST_CHANCE),
  'float Sin(float)': Math.sin,
  'float Cos(float)': Math.cos,
  'float Atan(float)': Math.atan,
  'float Atan2(float, float)': Math.atan2,
  'float Pow(float, float)': Math.pow,
  'float Sqrt(float)': Math.sqrt,
  'float Mag(float, float)': (x: number, y: number) => Math.sqrt(x * x + y * y),
  'float Fabs(float)': Math.abs,
  'int Abs(int)': Math.abs,
  'float Clamp(float, float, float)': clamp,
  'int Clamp(int, int, int)': clamp,
});
