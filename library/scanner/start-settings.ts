import { msg } from '../../system/locale/message.js';
import type { Setting, SettingCategory } from '../../system/settings/setting.js';
import type { Settings } from '../../system/settings/settings.js';
import type { ScanKind } from './scanner.js';
import { VIDEO_SETTINGS } from './thumbnails.js';

export const MUSIC_SETTINGS: SettingCategory = { section: 'media', id: 'music', label: msg('Music') };

/** Whether each library is scanned when the box starts. */
export function defineStartSettings(settings: Settings): Record<ScanKind, Setting<boolean>> {
  const shared = {
    label: msg('Scan at start'),
    help: msg('Looks for new and changed files each time the box starts.'),
    default: true,
  };
  return {
    video: settings.define({ ...shared, id: 'videolibrary.updateonstartup', category: VIDEO_SETTINGS }),
    music: settings.define({ ...shared, id: 'musiclibrary.updateonstartup', category: MUSIC_SETTINGS }),
  };
}
