import { ftruncateSync, openSync, readFileSync, writeSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { InputError, messageOf } from '../../system/logging/errors.js';
import { bindLibc, LOCK_EX, LOCK_NB } from './libc.js';

function openLockFile(home: string, path: string): number {
  try {
    return openSync(path, 'a', 0o600);
  } catch (error) {
    throw new InputError(`${home} cannot be used as the home folder: ${messageOf(error)}`);
  }
}

/** Holds the home folder until the process ends. The kernel owns the lock, so a kill leaves none behind. */
export function lockHome(home: string): void {
  const path = join(home, 'hearth.lock');
  const file = openLockFile(home, path);
  const libc = bindLibc();
  // Any other failure means a file system without locks, which is no reason not to start.
  if (libc.flock(file, LOCK_EX | LOCK_NB) !== 0 && libc.errno() === constants.errno.EWOULDBLOCK) {
    const holder = readFileSync(path, 'utf8').trim() || 'unknown';
    throw new InputError(
      `another Hearth (process ${holder}) is using ${home}: stop it, or give another --home`,
    );
  }
  try {
    ftruncateSync(file);
    writeSync(file, `${process.pid}\n`);
  } catch {
    // The number only improves the message above, and a full disk must not keep the box from starting.
  }
}
