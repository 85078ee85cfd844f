import { signal } from '@preact/signals-core';
import { InputError, messageOf } from '../../system/logging/errors.js';
import { integer, string, withDefault } from '../../system/rpc/schema.js';
import { ifReadyWithin } from '../../system/workers/patience.js';
import { MAX_RUNS } from '../sandbox/limits.js';
import type { Addon } from '../store/store.js';
import { AddonRun } from './addon-run.js';
import { hostCall, type HostCalls } from './calls.js';
import { Sandboxes, type SandboxesNeeds } from './sandboxes.js';
import type { RunRequest, Workers } from './workers.js';

/** Enough for a service to save its state, and too short to notice. */
const SHUTDOWN_GRACE_MS = 300;
const MAX_PROBLEM_LENGTH = 500;

const failure = (report: 'fail' | 'complain') =>
  hostCall({ problem: string(), trace: withDefault(string(), '') }, ({ problem, trace }, run) => {
    if (run instanceof AddonRun) run[report](problem.slice(0, MAX_PROBLEM_LENGTH), trace);
  });

export function openWorkers(needs: SandboxesNeeds & { calls: HostCalls }): Workers {
  const { calls, reports, store } = needs;
  const running = signal<readonly AddonRun[]>([]);
  const sandboxes = new Sandboxes(needs);
  /** What each add-on's sandbox holds the code of. */
  const holds = new Map<string, string[]>();
  let stopping = false;

  function launch(addon: Addon, request: RunRequest): ReturnType<Sandboxes['launch']> {
    try {
      if (stopping) throw new InputError('Hearth is stopping');
      if (running.peek().filter((run) => run.addon.id === addon.id).length >= MAX_RUNS)
        throw new InputError(`It is running ${MAX_RUNS} times already`);
      holds.set(addon.id, [addon.id, ...store.dependenciesOf(addon).map(({ id }) => id)]);
      return sandboxes.launch(addon, request);
    } catch (error) {
      return { launching: Promise.reject(new InputError(messageOf(error))), release: () => undefined };
    }
  }

  calls.add({
    log: hostCall({ level: integer({ minimum: 0 }), text: string() }, ({ level, text }, { addon }) =>
      reports.log(addon, level, text),
    ),
    'run.failed': failure('fail'),
    'run.error': failure('complain'),
  });
  store.changed.on((changed) => {
    for (const [id, held] of holds) if (held.includes(changed)) sandboxes.retire(id);
    for (const run of running.peek()) if (run.addon.id === changed) run.stop();
  });

  return {
    running,
    start(addon, request) {
      const { launching, release } = launch(addon, request);
      const run = new AddonRun(addon, request, launching, needs);
      running.value = [...running.peek(), run];
      void run.ended.then(() => {
        running.value = running.peek().filter((other) => other !== run);
        release();
      });
      return run;
    },
    async stop() {
      stopping = true;
      const runs = running.peek();
      for (const run of runs) run.stop();
      await ifReadyWithin(SHUTDOWN_GRACE_MS, Promise.all(runs.map(({ ended }) => ended)));
      sandboxes.close();
      await reports.flush();
    },
  };
}
