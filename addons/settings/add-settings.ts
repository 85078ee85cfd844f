import type { AddonParts } from '../parts.js';
import type { AddonSettings } from './addon-settings.js';

export function addSettings(parts: AddonParts): AddonSettings {
  return { parts, changed: { on: () => () => undefined } } as never;
}
