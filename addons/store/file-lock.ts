import { closeSync, futimesSync, openSync } from 'node:fs';
import { bindFlock, LOCK_EX, LOCK_NB } from './libc.js';

let flock: ReturnType<typeof bindFlock> | undefined;

/** A lock between processes. The kernel owns it, so a kill leaves none behind. */
export class FileLock {
  private readonly file: number;

  constructor(path: string) {
    this.file = openSync(path, 'a', 0o600);
  }

  /** False when another holds it. */
  tryTake(): boolean {
    flock ??= bindFlock();
    return flock(this.file, LOCK_EX | LOCK_NB) === 0;
  }

  /** On a file system without locks it resolves at once. */
  async take(): Promise<void> {
    if (!this.tryTake()) await new Promise((resolve) => flock?.async(this.file, LOCK_EX, resolve));
  }

  /** Wakes whoever watches the lock's folder. */
  touch(): void {
    futimesSync(this.file, new Date(), new Date());
  }

  release(): void {
    closeSync(this.file);
  }
}
