import type { Size } from '../../system/display/screen.js';

const SCALES = [1, 0.75, 0.5, 0.375, 0.25];
/** A verdict is reached on the median of this much time, so that one slow frame changes nothing. */
const SAMPLE_MS = 700;
const FEWEST_FRAMES = 3;
/** How long the pace must have been good before a larger size is tried. It doubles each time that one fails. */
const FIRST_PATIENCE_MS = 3000;

/** Chooses how large to draw, so that frames come at the wanted pace. */
export class RenderSize {
  private step: number;
  private intervals: number[] = [];
  private goodMs = 0;
  private patienceMs = FIRST_PATIENCE_MS;
  private onTrial = false;

  /** A frame may take up to `slowestMs`. */
  constructor(
    private readonly slowestMs: number,
    firstScale: number,
  ) {
    this.step = SCALES.indexOf(firstScale);
  }

  within({ width, height }: Size): Size {
    const scale = SCALES[this.step] ?? 1;
    return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
  }

  /** Another preset may well be lighter. */
  forgive(): void {
    this.patienceMs = FIRST_PATIENCE_MS;
  }

  /** Takes the time between two frames. */
  note(intervalMs: number): void {
    this.intervals.push(intervalMs);
    const total = this.intervals.reduce((sum, some) => sum + some);
    if (total < SAMPLE_MS || this.intervals.length < FEWEST_FRAMES) return;
    const median = this.intervals.sort((first, second) => first - second)[this.intervals.length >> 1] ?? 0;
    const slow = median > this.slowestMs;
    this.intervals = [];
    if (slow && this.onTrial) this.patienceMs *= 2;
    this.goodMs = slow ? 0 : this.goodMs + total;
    this.onTrial = this.goodMs >= this.patienceMs && this.step > 0;
    if (slow) this.step = Math.min(this.step + 1, SCALES.length - 1);
    if (!this.onTrial) return;
    this.step--;
    this.goodMs = 0;
  }
}
