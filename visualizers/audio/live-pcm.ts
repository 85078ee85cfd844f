import { Tape, tapeTime } from '../../player/tap/tape.js';
import type { PcmSource } from './sound.js';

/** The memory of the player's SoundTap. */
export type PcmTap = SharedArrayBuffer;

/** A frame reaches the screen about two refreshes after it is recorded. */
const LEAD_SECONDS = 0.03;

export function openLivePcm(tap: PcmTap): PcmSource {
  const tape = new Tape(tap);
  return { read: ([left, right]) => tape.read(left, right, tapeTime() + LEAD_SECONDS) };
}
