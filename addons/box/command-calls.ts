import { parseCall } from '../../system/info/call-syntax.js';
import { compileCondition, MAX_CONDITION_LENGTH } from '../../system/info/condition.js';
import { textOf } from '../../system/info/registry.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import { boolean, string, withDefault } from '../../system/rpc/schema.js';
import { ifReadyWithin } from '../../system/workers/patience.js';
import { Refusal } from '../guard/permissions.js';
import type { AddonParts } from '../parts.js';
import { hostCall, type HostCall } from '../workers/calls.js';
import type { Run } from '../workers/workers.js';
import { warn } from './warn.js';

/** A built-in that is not waited for still goes ahead of the run's next call, unless it takes longer than this. */
const HEAD_START_MS = 250;
/** Such as `Weather.Temperature` or `Container(50).Foo`, as against text with `$INFO[...]` in it. */
const INFO_NAME = /^\s*[a-z]+(\([^)]*\))?\.[a-z]/i;

/** Add-ons work out from the application's name what its log is called, which is kodi.log. */
const namingKodi = (request: string, answer: string): string =>
  /"Application\.GetProperties"/i.test(request) ? answer.replace('"name":"Hearth"', '"name":"Kodi"') : answer;

/** Built-ins, JSON-RPC, info labels and conditions. */
export function commandCalls({ core, guard, calls }: AddonParts): Record<string, HostCall> {
  /** As in Kodi, a built-in that fails raises nothing. The guard has reported its refusals already. */
  async function perform(command: string, run: Run): Promise<void> {
    try {
      await guard.builtin(run.addon, command);
    } catch (error) {
      if (!(error instanceof Refusal)) warn(calls, run, `${parseCall(command).name}: ${messageOf(error)}`);
    }
  }

  function label(name: string, run: Run): unknown {
    if (name.length > MAX_CONDITION_LENGTH)
      throw new InputError(`the label is longer than ${MAX_CONDITION_LENGTH} characters`);
    const read = core.info.labels.compile(name);
    if (read) return textOf(read({ addon: run.addon.id }));
    if (!INFO_NAME.test(name) || name.includes('$')) return calls.answer('box.expand', { text: name }, run);
    warn(calls, run, `unknown info label ${name}`);
    return '';
  }

  return {
    'box.builtin': hostCall(
      { command: string(), wait: withDefault(boolean(), false) },
      ({ command, wait }, run) =>
        wait ? perform(command, run) : ifReadyWithin(HEAD_START_MS, perform(command, run)),
    ),
    'box.arguments': hostCall({ command: string() }, ({ command }) => parseCall(command).args),
    'box.jsonRpc': hostCall({ text: string() }, async ({ text }, run) =>
      namingKodi(text, await guard.jsonRpc(run.addon, text)),
    ),
    'box.label': hostCall({ name: string() }, ({ name }, run) => label(name, run)),
    'box.condition': hostCall({ condition: string() }, ({ condition }, run) =>
      compileCondition(core.info, condition, (problem) => warn(calls, run, problem))({ addon: run.addon.id }),
    ),
  };
}
