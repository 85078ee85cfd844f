import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import type { Setting, SettingCategory } from '../../system/settings/setting.js';

export type ListSettings = Record<'showExtensions' | 'showHidden' | 'ignoreArticles', Setting<boolean>> & {
  sortTokens: () => readonly string[];
};

export function defineListSettings({ settings, locale }: Core): ListSettings {
  const category: SettingCategory = { section: 'media', id: 'filelists', label: msg('File lists') };
  return {
    sortTokens: () => locale.sortTokens,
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
