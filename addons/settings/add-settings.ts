import type { AddonParts } from '../parts.js';
import type { AddonSettings } from './addon-settings.js';
import { settingsCalls } from './settings-calls.js';
import { SettingsStore } from './settings-store.js';

export function addSettings(parts: AddonParts): AddonSettings {
  const { core, store, calls } = parts;
  const settings = new SettingsStore(core);
  calls.add(settingsCalls(parts, settings));
  core.strings.ofAddon = (id, number) => {
    const addon = store.find(id);
    return addon ? settings.string(addon, number) : '';
  };
  return settings;
}
