import { InputError } from '../../../system/logging/errors.js';

/** In characters, for the labels, tags and items of all the windows of one add-on. */
const MOST_TEXT = 48 * 1024 * 1024;

/** Counts what one window makes the host hold, against its add-on's total. */
export class Allowance {
  private readonly sizes = new Map<unknown, number>();

  constructor(private readonly total: { used: number }) {}

  /** Replaces what was counted for the holder before, or throws. */
  charge(holder: unknown, size: number): void {
    const more = size - (this.sizes.get(holder) ?? 0);
    if (more > 0 && this.total.used + more > MOST_TEXT)
      throw new InputError(`the windows of an add-on may hold ${MOST_TEXT} characters in all`);
    this.total.used += more;
    if (size > 0) this.sizes.set(holder, size);
    else this.sizes.delete(holder);
  }

  releaseAll(): void {
    for (const holder of [...this.sizes.keys()]) this.charge(holder, 0);
  }
}
