// process.exit() joins worker threads and libuv's pool, and so hangs on one that is stuck in a system call.
import module from 'node:module';
import { exitNow } from '../../system/files/exit-now.js';
import { bindLibc, CLOCK_MONOTONIC, SIGEV_THREAD } from './libc.js';

/** Does what Node does on its way out, but for the waiting. */
export function exitWithoutWaiting(status: number): void {
  try {
    // Node has a compile cache to write from 22.10 on.
    (module as { flushCompileCache?: () => void }).flushCompileCache?.();
    process.emit('exit', status);
    exitNow(status);
  } finally {
    process.exit(status);
  }
}

/** Has libc call _exit on a thread of its own, which works even if this thread blocks in the meantime. */
export function exitAtTheLatestIn(ms: number, status: number): void {
  try {
    const libc = bindLibc();
    const timer: [number | bigint] = [0];
    const event = { notify: SIGEV_THREAD, function: libc.exitAddress, value: status };
    if (libc.createTimer(CLOCK_MONOTONIC, event, timer) !== 0) return;
    libc.setTimer(timer[0], 0, { seconds: Math.floor(ms / 1000), nanoseconds: (ms % 1000) * 1e6 }, null);
  } catch {
    // Without koffi no box has started, so nothing can block.
  }
}
