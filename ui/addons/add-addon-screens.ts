import { addFocusBuiltins } from './box/add-focus-builtins.js';
import { addSkinCalls } from './box/add-skin-calls.js';
import { addViewerCalls } from './box/add-viewer-calls.js';
import type { AddonContext } from './context.js';
import { addManagerScreens } from './manager/add-manager-screens.js';
import { addScraperScreens } from './scrapers/add-scraper-screens.js';
import { addSettingsDialog } from './settings/add-settings-dialog.js';
import { addSubtitleSearch } from './subtitles/add-subtitle-search.js';
import { addWindowCalls } from './windows/add-window-calls.js';

export function addAddonScreens(context: AddonContext): void {
  addManagerScreens(context);
  addSettingsDialog(context);
  addSkinCalls(context);
  addViewerCalls(context);
  addFocusBuiltins(context);
  addScraperScreens(context);
  addSubtitleSearch(context);
  addWindowCalls(context);
}
