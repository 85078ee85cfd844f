import { createRequire } from 'node:module';

export const LOCK_EX = 2;
export const LOCK_NB = 4;

export function bindFlock() {
  const koffi = createRequire(import.meta.url)('koffi') as typeof import('koffi');
  return koffi.load('libc.so.6').func('int flock(int fd, int operation)') as {
    (fd: number, operation: number): number;
    async(fd: number, operation: number, done: (error: unknown, result: number) => void): void;
  };
}
