import { addonNamed, demandValues } from '../../../addons/settings/access.js';
import type { Addon } from '../../../addons/store/store.js';
import { hostCall } from '../../../addons/workers/calls.js';
import { InputError } from '../../../system/logging/errors.js';
import { optional, string } from '../../../system/rpc/schema.js';
import type { AddonContext } from '../context.js';
import { emptyDialog, openSettings } from './edit-settings.js';
import { defineLevel } from './levels.js';

export function addSettingsDialog(context: AddonContext): void {
  const { core, addons, windows } = context;
  const open = new Map<string, Promise<void>>();

  /** An add-on has one dialog at a time, and whoever asks for another waits for that one. */
  function openOnce(addon: Addon, signal?: AbortSignal): Promise<void> {
    const done =
      open.get(addon.id) ?? openSettings(context, addon, signal).finally(() => open.delete(addon.id));
    open.set(addon.id, done);
    return done;
  }

  defineLevel(core.settings);
  windows.catalogue.add(emptyDialog(context));
  core.builtins.add({
    'Addon.OpenSettings': ([id = '']) => {
      const addon = addons.store.find(id);
      if (!addon) throw new InputError(`the add-on "${id}" is not installed`);
      return openOnce(addon);
    },
  });
  addons.calls.add({
    'addon.openSettings': hostCall({ addon: optional(string()) }, (params, run) => {
      const addon = addonNamed(addons, run.addon, params.addon);
      // What is on screen can be read through info labels.
      demandValues(addons, run.addon, addon, 'read');
      return openOnce(addon, run.signal);
    }),
  });
}
