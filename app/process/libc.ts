import { createRequire } from 'node:module';

export const LOCK_EX = 2;
export const LOCK_NB = 4;

/** Throws when koffi's binary is missing, which is why nothing is bound until it is needed. */
export function bindLibc() {
  const koffi = createRequire(import.meta.url)('koffi') as typeof import('koffi');
  const libc = koffi.load('libc.so.6');
  return {
    errno: () => koffi.errno(),
    flock: libc.func('int flock(int fd, int operation)') as (fd: number, operation: number) => number,
    exit: libc.func('void _exit(int status)') as (status: number) => void,
  };
}
