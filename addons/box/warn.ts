import type { HostCalls } from '../workers/calls.js';
import type { Run } from '../workers/workers.js';

const WARNING = 2;

/** Says in the add-on's log that something it asked for did not work. */
export function warn(calls: HostCalls, run: Run, text: string): void {
  calls.answer('log', { level: WARNING, text }, run);
}
