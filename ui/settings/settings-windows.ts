import type { Core } from '../../system/core.js';
import { msg, type Message } from '../../system/locale/message.js';
import type { SettingCategory } from '../../system/settings/setting.js';
import type { Dialogs } from '../dialogs/dialogs.js';
import type { Behaviour, Window, WindowSpec } from '../windows/window.js';
import { SettingPages, type Page } from './setting-pages.js';
import { settingRow } from './setting-rows.js';

interface Section {
  section: SettingCategory['section'];
  id: number;
  name: string;
  aliases?: string[];
  title: Message;
}

const SECTIONS: Section[] = [
  { section: 'player', id: 10030, name: 'playersettings', title: msg('Settings - Player') },
  { section: 'media', id: 10031, name: 'mediasettings', title: msg('Settings - Media') },
  {
    section: 'interface',
    id: 10032,
    name: 'interfacesettings',
    aliases: ['appearancesettings'],
    title: msg('Settings - Interface'),
  },
  { section: 'services', id: 10018, name: 'servicesettings', title: msg('Settings - Service') },
  { section: 'system', id: 10016, name: 'systemsettings', title: msg('Settings - System') },
];

const HEADINGS = {
  player: msg('Player'),
  media: msg('Media'),
  interface: msg('Interface'),
  services: msg('Services'),
  system: msg('System'),
};

function sectionBehaviour(
  core: Core,
  dialogs: Dialogs,
  window: Window,
  { section }: Section,
  more: readonly Page[],
): Behaviour {
  const settings = core.settings.all.filter(({ definition }) => definition.category.section === section);
  const categories = new Map(settings.map(({ definition: { category } }) => [category.id, category]));
  const pages = [...categories.values()].map(({ id, label }) => ({
    label: core.strings.say(label),
    rows: () =>
      settings
        .filter(({ definition }) => definition.category.id === id)
        .map((setting) => settingRow(core, dialogs, setting)),
  }));
  return new SettingPages(window, core.strings.say(HEADINGS[section]), [...pages, ...more]);
}

export const settingsWindows = (
  core: Core,
  dialogs: Dialogs,
  systemPages: readonly Page[] = [],
): WindowSpec[] => [
  { id: 10004, name: 'settings', file: 'Settings.xml', title: msg('Settings') },
  { id: 10007, name: 'systeminfo', file: 'SettingsSystemInfo.xml', title: msg('System information') },
  ...SECTIONS.map((section) => ({
    ...section,
    file: 'SettingsCategory.xml',
    behaviour: (window: Window) =>
      sectionBehaviour(core, dialogs, window, section, section.section === 'system' ? systemPages : []),
  })),
];
