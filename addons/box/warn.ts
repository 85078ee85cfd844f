import type { HostCalls } from '../workers/calls.js';
import { WARNING } from '../workers/reports.js';
import type { Run } from '../workers/workers.js';

const MOST_REMEMBERED = 100;
const MAX_LENGTH = 500;
const said = new WeakMap<Run, Set<string>>();

/** Says in the add-on's log that something it asked for did not work. A service that keeps asking is told once. */
export function warn(calls: HostCalls, run: Run, problem: string): void {
  const text = problem.slice(0, MAX_LENGTH);
  const before = said.get(run) ?? new Set();
  if (before.has(text)) return;
  if (before.size < MOST_REMEMBERED) said.set(run, before.add(text));
  calls.answer('log', { level: WARNING, text }, run);
}
