import type { PcmSource } from './sound.js';

/** What the player gives the stage's thread, so that it can read the samples. It is structured-cloneable. */
export type PcmTap = Record<string, never>;

export function openLivePcm(tap: PcmTap): PcmSource {
  return { read: (into) => void [tap, into] };
}
