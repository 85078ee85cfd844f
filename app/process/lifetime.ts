import { InputError, messageOf } from '../../system/logging/errors.js';
import { exitAtTheLatestIn, exitWithoutWaiting } from './exit.js';

/** The time that features get to stop, and the time by which the process is gone whatever they do. */
const STOP_MS = 600;
const DEADLINE_MS = 800;

function report(error: unknown): void {
  if (error instanceof InputError) console.error(`hearth: ${error.message}`);
  else {
    console.error(`hearth: ${(error instanceof Error && error.stack) || messageOf(error)}`);
    console.error('"hearth doctor" checks whether something is missing.');
  }
}

/** Ends the process, once and on time. */
export class Lifetime {
  ending = false;
  private stop: () => Promise<void> = () => Promise.resolve();

  endOnSignals(): void {
    for (const signal of ['SIGTERM', 'SIGINT'] as const) process.on(signal, () => this.end());
  }

  beforeEnd(stop: () => Promise<void>): void {
    this.stop = stop;
  }

  /** With an error, it is printed and the status is 1. */
  end(error?: unknown): void {
    if (this.ending) return;
    this.ending = true;
    if (error !== undefined) report(error);
    const status = error === undefined ? 0 : 1;
    const exit = () => exitWithoutWaiting(status);
    setTimeout(exit, STOP_MS);
    exitAtTheLatestIn(DEADLINE_MS, status);
    void this.stop().catch(report).finally(exit);
  }
}
