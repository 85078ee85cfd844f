import { InputError, messageOf } from '../../system/logging/errors.js';
import { bindLibc } from './libc.js';

/** Every change is on disk already, so what has not stopped by then loses nothing. */
const STOP_MS = 600;

function report(error: unknown): void {
  const unexpected = error instanceof Error && !(error instanceof InputError);
  console.error(`hearth: ${(unexpected && error.stack) || messageOf(error)}`);
}

/** process.exit() joins worker threads and libuv's pool, and so hangs on one that is stuck in a system call. */
function exitNow(status: number): void {
  try {
    process.emit('exit', status);
    bindLibc().exit(status);
  } finally {
    process.exit(status);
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
    const exit = () => exitNow(error === undefined ? 0 : 1);
    setTimeout(exit, STOP_MS);
    void this.stop().catch(report).finally(exit);
  }
}
