import { createRequire } from 'node:module';

export const LOCK_EX = 2;
export const LOCK_NB = 4;
export const CLOCK_MONOTONIC = 1;
export const SIGEV_THREAD = 2;

export interface SignalEvent {
  value: number;
  notify: number;
  function: bigint;
}

/** struct itimerspec */
export interface TimerSetting {
  seconds: number;
  nanoseconds: number;
}

/** Throws when koffi's binary is missing, which is why nothing is bound until it is needed. */
export function bindLibc() {
  const koffi = createRequire(import.meta.url)('koffi') as typeof import('koffi');
  const libc = koffi.load('libc.so.6');
  const signalEvent = koffi.struct({
    value: 'intptr_t',
    signal: 'int',
    notify: 'int',
    function: 'void *',
    rest: koffi.array('int', 12),
  });
  const timerSetting = koffi.struct({
    interval: koffi.array('long', 2),
    seconds: 'long',
    nanoseconds: 'long',
  });
  return {
    errno: () => koffi.errno(),
    flock: libc.func('int flock(int fd, int operation)') as (fd: number, operation: number) => number,
    exitAddress: libc.symbol('_exit') as bigint,
    createTimer: libc.func('timer_create', 'int', [
      'int',
      koffi.pointer(signalEvent),
      koffi.out('intptr_t *'),
    ]) as (clock: number, event: SignalEvent, timer: [number | bigint]) => number,
    setTimer: libc.func('timer_settime', 'int', [
      'intptr_t',
      'int',
      koffi.pointer(timerSetting),
      'void *',
    ]) as (timer: number | bigint, flags: number, setting: TimerSetting, previous: null) => number,
  };
}
