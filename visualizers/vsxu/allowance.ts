// Bounds on what a state can ask of the modules that keep large arrays.
import { clamp } from '../../system/graphics/geometry.js';
import { InputError } from '../../system/logging/errors.js';
import type { Context } from './module.js';

const MEGABYTES = 64;

/** By the scene's graphics, which all its modules share. */
const taken = new WeakMap<object, number>();

export type Owner = Pick<Context, 'graphics'>;

/** Gives a function with which one module says, before it allocates, how many bytes it is going to hold. */
export function allowance({ graphics }: Owner): (bytes: number) => void {
  let held = 0;
  return (bytes) => {
    const total = (taken.get(graphics) ?? 0) + bytes - held;
    if (total > MEGABYTES * 2 ** 20)
      throw new InputError(`its meshes, particles and bitmaps take more than ${MEGABYTES} MB`);
    taken.set(graphics, total);
    held = bytes;
  };
}

/** A count is a float, which a knob often leaves a hair below the whole number that was meant. */
export const countOf = (value: number, least: number, most: number): number =>
  clamp(Math.floor(value + 0.01) || 0, least, most);
