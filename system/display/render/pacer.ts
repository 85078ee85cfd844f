export const DEFAULT_REFRESH_HZ = 60;

/** Stands in for a vertical blank. Its timer runs only while a frame is waiting. */
export class Pacer {
  private due = 0;
  private timer: NodeJS.Timeout | undefined;

  /** Calls back one period after it last did, or at once when that time has passed. */
  wait(callback: () => void, refreshHz = DEFAULT_REFRESH_HZ): void {
    const now = performance.now();
    // Counting from the last due time keeps the rate exact, although timers come in whole milliseconds.
    this.due = Math.max(this.due + 1000 / refreshHz, now);
    this.timer = setTimeout(callback, this.due - now);
  }

  cancel(): void {
    clearTimeout(this.timer);
  }
}
