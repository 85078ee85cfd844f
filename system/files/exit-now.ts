import { createRequire } from 'node:module';

/**
 * Ends the process through libc. Node's own exit waits for every worker thread, and so for ever for one that
 * is inside a system call on a dead mount.
 */
export function exitNow(code: number): void {
  const koffi = createRequire(import.meta.url)('koffi') as typeof import('koffi');
  koffi.load('libc.so.6').func('void _exit(int status)')(code);
}
