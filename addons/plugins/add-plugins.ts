import type { AddonParts } from '../parts.js';
import type { AddonSettings } from '../settings/addon-settings.js';
import type { Plugins } from './plugins.js';

export function addPlugins(parts: AddonParts, settings: AddonSettings): Plugins {
  return { parts, settings } as never;
}
