import { TAPE_RATE } from '../../player/tap/tape.js';

export const SAMPLE_RATE = TAPE_RATE;
/** How many of the latest sample frames one analysis looks at. */
export const WINDOW_FRAMES = 2048;
export const WAVE_LENGTH = 512;
export const SPECTRUM_LENGTH = 512;

export type Stereo = readonly [left: Float32Array, right: Float32Array];

export interface Bands {
  readonly bass: number;
  readonly middle: number;
  readonly treble: number;
}

/** What is heard at one moment. Its arrays are reused for the next. */
export interface Sound {
  /** The latest samples, from -1 to 1. */
  readonly wave: Stereo;
  /** In even steps from 0 Hz to half the sample rate. Ordinary music fills 0 to 1 across the bins, and silence is 0. */
  readonly spectrum: Stereo;
  /** How loud each band is, from 0 to 1. */
  readonly levels: Bands;
  /** From -1 to 1: above 0 when a band is louder than it lately was, and below when it is quieter. */
  readonly swings: Bands;
  /** Set for the one frame in which a beat begins. */
  readonly beat: boolean;
}

/** Where the samples come from. */
export interface PcmSource {
  /** Fills both with the WINDOW_FRAMES that end at what is heard now, or with silence while nothing is. */
  read(into: Stereo): void;
}
