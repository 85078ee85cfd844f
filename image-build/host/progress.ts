const QUIET_DETAIL_MS = 30_000;

const duration = (ms: number) =>
  `${Math.floor(ms / 60_000)}:${String(Math.floor(ms / 1000) % 60).padStart(2, '0')}`;

/** Tells what the build is at. A terminal gets a line that changes; a log gets one now and then. */
export class Progress {
  private readonly started = Date.now();
  private lastShown = 0;

  constructor(private readonly out: NodeJS.WriteStream) {}

  step(text: string): void {
    this.clear();
    this.out.write(`[${duration(Date.now() - this.started)}] ${text}\n`);
    this.lastShown = Date.now();
  }

  readonly detail = (text: string): void => {
    if (this.out.isTTY) {
      this.clear();
      this.out.write(`       ${text}`.slice(0, this.out.columns - 1));
    } else if (Date.now() - this.lastShown > QUIET_DETAIL_MS) this.step(`  ${text}`);
  };

  clear(): void {
    if (this.out.isTTY) this.out.write('\r\x1b[K');
  }
}
