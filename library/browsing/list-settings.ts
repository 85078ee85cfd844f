import { msg } from '../../system/locale/message.js';
import type { Setting, SettingCategory } from '../../system/settings/setting.js';
import type { Settings } from '../../system/settings/settings.js';

export type ListSettings = Record<'showExtensions' | 'showHidden' | 'ignoreArticles', Setting<boolean>>;

export function defineListSettings(settings: Settings): ListSettings {
  const category: SettingCategory = { section: 'media', id: 'filelists', label: msg('File lists') };
  return {
    ignoreArticles: settings.define({
      id: 'filelists.ignorethewhensorting',
      category,
      label: msg('Sort without "The"'),
      help: msg('"The Harbour" is listed under H.'),
      default: true,
    }),
    showExtensions: settings.define({
      id: 'filelists.showextensions',
      category,
      label: msg('File name endings'),
      help: msg('Shows endings such as .mkv and .mp3 in lists.'),
      default: true,
    }),
    showHidden: settings.define({
      id: 'filelists.showhidden',
      category,
      label: msg('Hidden files'),
      help: msg('Lists files and folders whose names start with a dot.'),
      default: false,
      level: 'advanced',
    }),
  };
}
