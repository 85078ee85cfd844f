/** Gives numbers from 0 up to 1. */
export type Random = () => number;

const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 48271;

/** The same seed gives the same numbers, so the demo looks and sounds the same on every box. */
export function seededRandom(seed: number): Random {
  let state = (seed * 2654435761) % MODULUS || 1;
  return () => (state = (state * MULTIPLIER) % MODULUS) / MODULUS;
}

export const between = (random: Random, low: number, high: number): number => low + random() * (high - low);

const KNOTS = 256;

/** A smooth curve between -1 and 1, with about one bend for each unit of x. */
export function smoothNoise(random: Random): (x: number) => number {
  const knots = Array.from({ length: KNOTS }, () => between(random, -1, 1));
  const knot = (index: number) => knots[index & (KNOTS - 1)] ?? 0;
  return (x) => {
    const index = Math.floor(x);
    const part = x - index;
    return knot(index) + (knot(index + 1) - knot(index)) * part * part * (3 - 2 * part);
  };
}
