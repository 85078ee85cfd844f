import type { AddonContext } from '../context.js';
import { editSettings } from '../settings/edit-settings.js';

/** The menus of sources lie below the screens of add-ons, and reach the settings dialog through this. */
export function addScraperScreens(context: AddonContext): void {
  context.addons.scrapers.editSettings = (addon, values) => editSettings(context, addon, values);
}
