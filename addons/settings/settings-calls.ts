import { computed } from '@preact/signals-core';
import { boxLanguage } from '../../system/locale/language.js';
import { array, boolean, integer, number, optional, string, union } from '../../system/rpc/schema.js';
import { isRecord } from '../../system/rpc/validate.js';
import type { AddonParts } from '../parts.js';
import type { Addon } from '../store/store.js';
import { hostCall, type HostCall } from '../workers/calls.js';
import type { Run } from '../workers/workers.js';
import { addonNamed, demandValues } from './access.js';
import { addonInfo } from './addon-info.js';
import type { Declarations } from './declared/declarations.js';
import { fitting, joinMembers, typedValue, typeName } from './declared/values.js';
import type { SettingsStore } from './settings-store.js';

const addon = optional(string());
const Scalar = union(boolean(), number(), string());

/** What a run has read and keeps until it hears `addon.stale`, and the values that it alone sees. */
interface Reader {
  watched: Set<string>;
  given: Map<string, string>;
}

export function givenValues({ request }: Run): Map<string, string> {
  const given = request.extra?.settings;
  return new Map(Object.entries(isRecord(given) ? given : {}).map(([id, value]) => [id, String(value)]));
}

/** A setting that is not declared has no type, and its text as its value. */
interface Described {
  text: string;
  value: unknown;
  type?: string;
}

function describe(declarations: Declarations, values: [string, string][]): Record<string, Described> {
  const described = new Map<string, Described>();
  for (const [id, written] of values) {
    const setting = declarations.find(id);
    const text = setting ? fitting(setting, written) : written;
    if (text === undefined) continue;
    if (setting)
      described.set(setting.id, { text, value: typedValue(setting, text), type: typeName(setting) });
    else described.set(id, { text, value: text });
  }
  return Object.fromEntries(described);
}

/** `addon` is the id of the add-on that is meant, and the caller's own when it is left out. */
export function settingsCalls(parts: AddonParts, settings: SettingsStore): Record<string, HostCall> {
  const { core, workers } = parts;
  const readers = new WeakMap<Run, Reader>();
  const readerOf = (run: Run): Reader => {
    const reader = readers.get(run) ?? { watched: new Set(), given: givenValues(run) };
    readers.set(run, reader);
    return reader;
  };
  const watch = (run: Run, id: string | undefined): Addon => {
    const target = addonNamed(parts, run.addon, id);
    readerOf(run).watched.add(target.id);
    return target;
  };
  const expire = (id: string) => {
    for (const run of workers.running.peek())
      if (readers.get(run)?.watched.has(id)) run.emit('addon.stale', id);
  };
  // It listens first, so that a run has dropped its copy before it hears onSettingsChanged.
  settings.changed.on(expire);
  parts.store.changed.on(expire);
  computed(() => boxLanguage(core.settings)).subscribe(() => {
    for (const { id } of parts.store.all.peek()) expire(id);
  });

  return {
    'addon.info': hostCall({ addon }, (params, run) =>
      addonInfo(watch(run, params.addon), boxLanguage(core.settings)),
    ),

    'addon.strings': hostCall({ addon }, (params, run) =>
      Object.fromEntries(settings.strings(watch(run, params.addon))),
    ),

    'addon.string': hostCall({ addon, id: integer() }, (params, run) =>
      settings.string(watch(run, params.addon), params.id),
    ),

    'addon.settings': hostCall({ addon }, async (params, run) => {
      const target = watch(run, params.addon);
      demandValues(parts, run.addon, target, 'read');
      const given = target === run.addon ? readerOf(run).given : [];
      return describe(settings.declared(target), [
        ...Object.entries(await settings.values(target)),
        ...given,
      ]);
    }),

    /** False when a declared setting is not of `type`, such as `list[integer]`, or cannot take the value. */
    'addon.setSetting': hostCall(
      { addon, id: string(), value: union(Scalar, array(Scalar)), type: optional(string()) },
      async ({ addon: named, id, value, type }, run) => {
        const target = watch(run, named);
        demandValues(parts, run.addon, target, 'write');
        const setting = settings.declared(target).find(id);
        const text = setting && Array.isArray(value) ? joinMembers(setting, value) : String(value);
        const fits =
          !setting ||
          ((type ?? typeName(setting)) === typeName(setting) && fitting(setting, text) !== undefined);
        if (id === '' || !fits) {
          core.log.warn(`${run.addon.id}: the setting "${id}" of ${target.id} cannot take that value`);
          return false;
        }
        await settings.set(target, { [id]: text });
        if (target === run.addon && readerOf(run).given.delete(setting?.id ?? id))
          run.emit('addon.stale', target.id);
        return true;
      },
    ),
  };
}
