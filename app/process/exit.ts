// process.exit() joins worker threads and libuv's pool, and so hangs on one that is stuck in a system call.
import module from 'node:module';
import { bindLibc, CLOCK_MONOTONIC, SIGEV_THREAD } from './libc.js';

export function exitNow(status: number): void {
  try {
    process.emit('exit', status);
    // Node would write its compile cache, which it has from 22.10 on, on the way out.
    (module as { flushCompileCache?: () => void }).flushCompileCache?.();
    bindLibc().exit(status);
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
