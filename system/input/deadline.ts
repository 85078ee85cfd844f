/** A timer that lets waiting input go first: after a busy spell, a release that has been waiting must win. */
export class Deadline {
  private timer: NodeJS.Timeout | undefined;

  set(delayMs: number, then: () => void): void {
    this.clear();
    // Timers run before input is read, and evdev is read in an immediate of its own.
    const timer = setTimeout(
      () => setImmediate(() => setImmediate(() => this.timer === timer && then())),
      delayMs,
    );
    this.timer = timer;
  }

  clear(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
