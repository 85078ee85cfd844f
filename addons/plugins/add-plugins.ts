import { string } from '../../system/rpc/schema.js';
import type { AddonParts } from '../parts.js';
import type { AddonSettings } from '../settings/addon-settings.js';
import { givenValues } from '../settings/settings-calls.js';
import { hostCall } from '../workers/calls.js';
import { Handles } from './handles.js';
import { pluginAt } from './plugin-folders.js';
import { PluginOffers } from './plugin-offers.js';
import { argvFor } from './plugin-url.js';
import type { Plugins } from './plugins.js';

/** The handle of a run that nothing waits for. */
const NO_HANDLE = -1;

export function addPlugins(
  parts: AddonParts,
  settings: AddonSettings,
): Plugins & Pick<PluginOffers, 'folder'> {
  const handles = new Handles(parts);
  const offers = new PluginOffers(parts, handles);
  parts.library.offers.current = offers;
  parts.core.builtins.add({
    RunPlugin: ([url = '']) => {
      const { addon, entry } = pluginAt(parts.store, url);
      parts.workers.start(addon, { kind: 'plugin', entry, argv: argvFor(url, NO_HANDLE) });
    },
  });
  parts.calls.add({
    'plugin.getSetting': hostCall({ id: string() }, async ({ id }, run) => {
      const values = { ...(await settings.values(run.addon)), ...Object.fromEntries(givenValues(run)) };
      return Object.hasOwn(values, id) ? values[id] : '';
    }),
    'plugin.setSetting': hostCall({ id: string(), value: string() }, ({ id, value }, { addon }) =>
      settings.set(addon, { [id]: value }),
    ),
  });
  return {
    invoke: (addon, request) => handles.invoke(addon, request),
    folder: (url, signal) => offers.folder(url, signal),
  };
}
