import { signal } from '@preact/signals-core';

/** Stands in for state that is no signal itself, such as the time or a database, so that readers can follow it. */
export class Revision {
  private readonly count;

  /** The hooks run when the first reader starts to follow it, and when the last one stops. */
  constructor(hooks?: { watched: () => void; unwatched: () => void }) {
    this.count = signal(0, hooks);
  }

  /** Makes whatever is being computed depend on the state. */
  follow(): number {
    return this.count.value;
  }

  advance(): void {
    this.count.value = this.count.peek() + 1;
  }
}
