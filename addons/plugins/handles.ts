import { InputError } from '../../system/logging/errors.js';
import { array, boolean, integer, optional, record, string, withDefault } from '../../system/rpc/schema.js';
import { ItemDataSchema, type ItemData } from '../items/item-data.js';
import type { AddonParts } from '../parts.js';
import type { Addon } from '../store/store.js';
import { hostCall, type HostCall } from '../workers/calls.js';
import type { Run } from '../workers/workers.js';
import { argvFor } from './plugin-url.js';
import type { HandleRequest, HandleResult } from './plugins.js';

const MOST_ITEMS = 50_000;
/** What one run can make the box hold, in characters. Each value counts for some more, for what holds it. */
const MOST_TEXT = 48_000_000;
const WEIGHT_OF_VALUE = 24;
const MOST_SORT_METHODS = 64;
const MOST_DEPTH = 8;

interface Handle {
  result: HandleResult;
  weight: number;
  finish(problem?: Error): void;
}

function weightOf(value: unknown, depth = 0): number {
  if (typeof value === 'string') return WEIGHT_OF_VALUE + value.length;
  if (typeof value !== 'object' || value === null) return WEIGHT_OF_VALUE;
  if (depth > MOST_DEPTH) return Infinity;
  let weight = WEIGHT_OF_VALUE;
  for (const key in value) weight += key.length + weightOf(value[key as keyof object], depth + 1);
  return weight;
}

const emptyResult = (): HandleResult => ({
  items: [],
  succeeded: true,
  answered: false,
  folder: {
    content: '',
    category: '',
    properties: {},
    sortMethods: [],
    updateListing: false,
    cacheToDisc: true,
  },
});

/** Runs code that answers through xbmcplugin, and gathers its answer. A run has one handle, so calls need not name it. */
export class Handles {
  private readonly open = new Map<Run, Handle>();
  private count = 0;

  constructor(private readonly parts: Pick<AddonParts, 'core' | 'workers' | 'calls'>) {
    parts.calls.add(this.calls());
  }

  async invoke(
    addon: Addon,
    { url, entry, kind, signal, resume, extra }: HandleRequest,
  ): Promise<HandleResult> {
    signal?.throwIfAborted();
    const argv = argvFor(url, ++this.count, resume);
    const run = this.parts.workers.start(addon, { argv, entry, kind, extra, quiet: true });
    const result = emptyResult();
    await new Promise<void>((resolve, reject) => {
      const finish = (problem?: Error) => {
        this.open.delete(run);
        signal?.removeEventListener('abort', cancel);
        if (problem) reject(problem);
        else resolve();
      };
      const cancel = () => {
        finish(signal?.reason instanceof InputError ? signal.reason : new InputError('it was cancelled'));
        run.stop();
      };
      this.open.set(run, { result, weight: 0, finish });
      signal?.addEventListener('abort', cancel);
      void this.awaitEnd(run);
    });
    return result;
  }

  private async awaitEnd(run: Run): Promise<void> {
    const outcome = await run.ended;
    const handle = this.open.get(run);
    const { name } = run.addon.manifest;
    if (outcome.how !== 'failed')
      handle?.finish(outcome.how === 'stopped' ? new InputError(`${name} was stopped`) : undefined);
    else if (handle) handle.finish(new InputError(`${name}: ${outcome.problem}`));
    // The caller has its answer, and is no longer there to show this.
    else this.parts.core.notices.emit({ icon: 'error', title: name, text: outcome.problem });
  }

  /** What comes after the answer, or after a cancel, is of use to nobody. */
  private take(run: Run, given: unknown, use: (result: HandleResult) => void): void {
    const handle = this.open.get(run);
    if (!handle) return;
    handle.weight += weightOf(given);
    if (handle.weight <= MOST_TEXT) use(handle.result);
    if (handle.weight > MOST_TEXT || handle.result.items.length > MOST_ITEMS) {
      handle.finish(new InputError(`${run.addon.manifest.name} gave more than one folder can hold`));
      run.stop(0);
    } else if (handle.result.answered) handle.finish();
  }

  private calls(): Record<string, HostCall> {
    const succeeded = withDefault(boolean(), true);
    const mask = withDefault(string(), '');
    const answer = (run: Run, given: { succeeded: boolean; resolved?: ItemData }) =>
      this.take(run, given, (result) => Object.assign(result, given, { answered: true }));
    return {
      'plugin.addItems': hostCall({ items: array(ItemDataSchema) }, ({ items }, run) =>
        this.take(run, items, (result) => items.forEach((item) => result.items.push(item))),
      ),
      'plugin.describe': hostCall(
        { content: optional(string()), category: optional(string()), properties: optional(record(string())) },
        (facts, run) =>
          this.take(run, facts, ({ folder }) => {
            folder.content = facts.content?.toLowerCase() ?? folder.content;
            folder.category = facts.category ?? folder.category;
            Object.assign(folder.properties, facts.properties);
          }),
      ),
      'plugin.addSortMethod': hostCall(
        { method: integer(), labelMask: mask, label2Mask: mask },
        (sort, run) =>
          this.take(run, sort, ({ folder: { sortMethods } }) => {
            // Many plug-ins add their methods once for each item.
            const isNew = !sortMethods.some(({ method }) => method === sort.method);
            if (isNew && sortMethods.length < MOST_SORT_METHODS) sortMethods.push(sort);
          }),
      ),
      'plugin.end': hostCall(
        {
          succeeded,
          updateListing: withDefault(boolean(), false),
          cacheToDisc: withDefault(boolean(), true),
        },
        ({ updateListing, cacheToDisc, ...given }, run) => {
          this.take(run, undefined, ({ folder }) => Object.assign(folder, { updateListing, cacheToDisc }));
          answer(run, given);
        },
      ),
      'plugin.resolve': hostCall({ succeeded, item: optional(ItemDataSchema) }, (given, run) =>
        answer(run, { succeeded: given.succeeded, resolved: given.item }),
      ),
    };
  }
}
