import { compileCondition } from '../../system/info/condition.js';
import { textOf } from '../../system/info/registry.js';
import { messageOf } from '../../system/logging/errors.js';
import { boolean, string, withDefault } from '../../system/rpc/schema.js';
import { ifReadyWithin } from '../../system/workers/patience.js';
import type { AddonParts } from '../parts.js';
import { hostCall, type HostCall } from '../workers/calls.js';
import { warn } from './warn.js';

/** A built-in that is not waited for still goes ahead of the run's next call, unless it takes longer than this. */
const HEAD_START_MS = 250;

/** Built-ins, JSON-RPC, info labels and conditions. */
export function commandCalls({ core, guard, calls }: AddonParts): Record<string, HostCall> {
  return {
    'box.builtin': hostCall(
      { command: string(), wait: withDefault(boolean(), false) },
      async ({ command, wait }, run) => {
        // In Kodi a built-in never raises.
        const done = (async () => guard.builtin(run.addon, command))().catch((error: unknown) =>
          warn(calls, run, `${command.slice(0, 200)} failed: ${messageOf(error)}`),
        );
        await (wait ? done : ifReadyWithin(HEAD_START_MS, done));
      },
    ),
    'box.jsonRpc': hostCall({ text: string() }, ({ text }, run) => guard.jsonRpc(run.addon, text)),
    'box.label': hostCall({ name: string() }, ({ name }) =>
      textOf(core.info.labels.compile(name)?.({}) ?? ''),
    ),
    'box.condition': hostCall({ condition: string() }, ({ condition }, run) =>
      compileCondition(core.info, condition, (problem) => warn(calls, run, problem))({}),
    ),
  };
}
