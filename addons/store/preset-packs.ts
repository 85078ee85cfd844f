import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { PresetPack } from '../../visualizers/show/presets.js';
import { bringsPresets } from '../manifest/support.js';
import type { AddonStore } from './store.js';

/** The visualizer presets of the enabled add-ons. Reads `store.all`. */
export function presetPacks(store: AddonStore): PresetPack[] {
  return store.all.value
    .filter(({ enabled, manifest }) => enabled && manifest.extensions.some(bringsPresets))
    .flatMap(({ id, manifest, folder }) => {
      const presets = ['Presets', 'presets'].map((name) => join(folder, 'resources', name)).find(existsSync);
      return presets ? { id, name: manifest.name, folder: presets } : [];
    });
}
