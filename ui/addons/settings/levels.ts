import { msg } from '../../../system/locale/message.js';
import type { Settings } from '../../../system/settings/settings.js';

export const LEVEL_SETTING = 'addons.settinglevel';

/** By the numbers that settings.xml gives them. */
export const LEVELS = [msg('Basic'), msg('Standard'), msg('Advanced'), msg('Expert')];

export function defineLevel(settings: Settings): void {
  settings.define({
    id: LEVEL_SETTING,
    category: { section: 'system', id: 'addons', label: msg('Add-ons') },
    label: msg('Level of add-on settings'),
    help: msg('Add-ons hold back their rarer settings until you ask for a higher level.'),
    default: 1,
    options: () => LEVELS.map((label, value) => ({ label, value })),
  });
}
