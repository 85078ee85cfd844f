import { string } from '../../system/rpc/schema.js';
import type { AddonParts } from '../parts.js';
import type { AddonSettings } from '../settings/addon-settings.js';
import { hostCall } from '../workers/calls.js';
import { Handles } from './handles.js';
import type { Plugins } from './plugins.js';

export function addPlugins(parts: AddonParts, settings: AddonSettings): Plugins {
  const handles = new Handles(parts);
  parts.calls.add({
    'plugin.getSetting': hostCall({ id: string() }, async ({ id }, { addon }) => {
      const values = await settings.values(addon);
      return Object.hasOwn(values, id) ? values[id] : '';
    }),
    'plugin.setSetting': hostCall({ id: string(), value: string() }, ({ id, value }, { addon }) =>
      settings.set(addon, { [id]: value }),
    ),
  });
  return { invoke: (addon, request) => handles.invoke(addon, request) };
}
