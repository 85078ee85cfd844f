// Which of a screen's modes to use.
import type { Size } from '../screen.js';

export interface Mode extends Size {
  refreshHz: number;
  interlaced: boolean;
  preferred: boolean;
}

const GUI_LIMIT: Size = { width: 1920, height: 1080 };
/** TVs also list 4096x2160, which they crop or squeeze. */
const WIDEST_TV_MODE = 3840;
const SMOOTH_HZ = 49;
const USUAL_HZ = 60;
/** Half the 0.1% between 23.976 and 24. */
const EXACT = 0.0005;
/** Takes 24 for 23.976 and the other way round: one frame in a thousand is repeated or dropped. */
const NEAR = 0.002;

/** Sorts by the first criterion that differs, lowest first. */
function ranked<M>(modes: readonly M[], criteria: (mode: M) => (number | boolean)[]): M[] {
  return modes.toSorted((a, b) => {
    const others = criteria(b);
    const differences = criteria(a).map((value, index) => Number(value) - Number(others[index]));
    return differences.find((difference) => difference !== 0) ?? 0;
  });
}

const sameSize = (a: Size, b: Size) => a.width === b.width && a.height === b.height;
const fitsIn = (size: Size, limit: Size) => size.width <= limit.width && size.height <= limit.height;

/** The size to draw the GUI at: the mode's, scaled down to 1080p at most. */
export function guiSize({ width, height }: Size): Size {
  const [long, short] = [Math.max(width, height), Math.min(width, height)];
  const scale = Math.min(1, GUI_LIMIT.width / long, GUI_LIMIT.height / short);
  return { width: Math.round(width * scale), height: Math.round(height * scale) };
}

/**
 * The modes to try for the GUI, best first: the screen's own, unless that is interlaced or as slow as 4K is on
 * a Pi 4 by default. The rest are for when the driver refuses it, so they need no scaling.
 */
export function usualModes<M extends Mode>(modes: readonly M[], wanted?: Size): M[] {
  const native = modes.find((mode) => mode.preferred);
  const [best, ...rest] = ranked(modes, (mode) => [
    wanted !== undefined && !sameSize(mode, wanted),
    mode.interlaced,
    mode.refreshHz < SMOOTH_HZ,
    !mode.preferred,
    native ? !fitsIn(mode, native) : mode.width > WIDEST_TV_MODE,
    native !== undefined && Math.abs(mode.width / mode.height - native.width / native.height) > 0.05,
    -mode.width * mode.height,
    Math.abs(mode.refreshHz - USUAL_HZ),
  ]);
  return best ? [best, ...rest.filter((mode) => sameSize(mode, guiSize(mode)))] : [];
}

/** The mode of the usual one's size that shows every frame for the same time, or else the usual one. */
export function modeForFrameRate<M extends Mode>(modes: readonly M[], usual: M, framesPerSecond?: number): M {
  if (!framesPerSecond || framesPerSecond < 0) return usual;
  const error = ({ refreshHz }: M) => {
    const repeats = Math.max(1, Math.round(refreshHz / framesPerSecond));
    return Math.abs(refreshHz / (repeats * framesPerSecond) - 1);
  };
  const suitable = modes.filter((mode) => sameSize(mode, usual) && !mode.interlaced && error(mode) < NEAR);
  // Staying spares the seconds of black that a TV takes to switch. Near 60 Hz the OSD moves smoothly.
  const [best] = ranked(suitable, (mode) => [
    error(mode) >= EXACT,
    mode !== usual,
    mode.refreshHz > USUAL_HZ + 1,
    Math.abs(mode.refreshHz - USUAL_HZ),
  ]);
  return best ?? usual;
}
