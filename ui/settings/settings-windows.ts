import { effect, signal, untracked } from '@preact/signals-core';
import type { Core } from '../../system/core.js';
import { msg, type Message } from '../../system/locale/message.js';
import type { SettingCategory } from '../../system/settings/setting.js';
import type { Dialogs } from '../dialogs/dialogs.js';
import { Form, SETTING_TEMPLATES } from '../windows/form.js';
import type { Behaviour, Window, WindowSpec } from '../windows/window.js';
import { settingRow } from './setting-rows.js';

const IDS = {
  heading: 2,
  categories: 3,
  settings: 5,
  help: 6,
  categoryButton: 10,
  firstCategory: 100,
  firstSetting: 200,
};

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

/** Categories on one side, and on the other the settings of the one that has the focus. */
function sectionBehaviour(core: Core, dialogs: Dialogs, window: Window, { section }: Section): Behaviour {
  const { strings } = core;
  const settings = core.settings.all.filter(({ definition }) => definition.category.section === section);
  const categories = [
    ...new Map(settings.map(({ definition: { category } }) => [category.id, category])).values(),
  ];
  const chosen = signal(categories[0]);
  const page = new Form(window, IDS.settings, SETTING_TEMPLATES, IDS.firstSetting);
  const menu = new Form(window, IDS.categories, { button: IDS.categoryButton }, IDS.firstCategory);
  const rows = categories.map((category) => ({
    category,
    label: strings.say(category.label),
    on: () => chosen.value === category,
    activate: () => window.focus(page.list),
  }));
  menu.fill(rows);
  window.bind(IDS.heading, { label: strings.say(HEADINGS[section]) });
  window.bind(IDS.help, { label: () => page.focusedRow?.help ?? '' });

  let filled: SettingCategory | undefined;
  let watchers: (() => void)[] = [];
  return {
    opened() {
      watchers = [
        effect(() => {
          const row = rows.find((candidate) => candidate === menu.focusedRow);
          if (row) chosen.value = row.category;
        }),
        effect(() => {
          // On a return to the window the rows stay, because one of them may have the focus.
          if (filled === chosen.value) return;
          filled = chosen.value;
          const shown = settings.filter(({ definition }) => definition.category.id === chosen.value?.id);
          untracked(() => page.fill(shown.map((setting) => settingRow(core, dialogs, setting))));
        }),
      ];
    },
    closed: () => watchers.forEach((unwatch) => unwatch()),
  };
}

export const settingsWindows = (core: Core, dialogs: Dialogs): WindowSpec[] => [
  { id: 10004, name: 'settings', file: 'Settings.xml', title: msg('Settings') },
  { id: 10007, name: 'systeminfo', file: 'SettingsSystemInfo.xml', title: msg('System information') },
  ...SECTIONS.map((section) => ({
    ...section,
    file: 'SettingsCategory.xml',
    behaviour: (window: Window) => sectionBehaviour(core, dialogs, window, section),
  })),
];
