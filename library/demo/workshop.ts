import type { Piece, Sound } from './synthesizer.js';

/** What a job works with. */
export interface Workshop {
  /** Where the results go. */
  folder: string;
  /** For files that are needed only on the way. */
  scratch: string;
  signal: AbortSignal;
  synthesize(piece: Piece): Promise<Sound>;
}

export interface Job {
  /** Its share of the work, for the progress bar. */
  weight: number;
  run(workshop: Workshop): Promise<void>;
}
