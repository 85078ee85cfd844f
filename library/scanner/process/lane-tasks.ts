// Runs in the lane of a mount.
import { list } from '../../../system/files/disk.js';
import type { Place } from '../../../system/files/files.js';
import { runAt } from '../../../system/files/follow-links.js';
import type { WorkerFunction } from '../../../system/workers/worker-function.js';

export interface Call {
  task: WorkerFunction;
  path: string;
  args: unknown[];
}

/** Well below the time after which a lane takes its thread for stuck. */
const LONGEST_BUNDLE_MS = 200;

/** Gives no result for a call that fails or leads to another mount, and stops early when time is up. */
export async function runBundle(place: Place, calls: Call[]): Promise<({ value: unknown } | undefined)[]> {
  const until = performance.now() + LONGEST_BUNDLE_MS;
  const results = [];
  for (const { task, path, args } of calls) {
    const outcome = await runAt({ ...place, path }, task, args).catch(() => undefined);
    results.push(outcome && 'value' in outcome ? outcome : undefined);
    if (performance.now() > until) break;
  }
  return results;
}

export const look = (place: Place) => ({ real: place.path, ...list(place) });
