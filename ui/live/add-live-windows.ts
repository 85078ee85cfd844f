import { signal } from '@preact/signals-core';
import { msg, type Message } from '../../system/locale/message.js';
import type { WindowSpec } from '../windows/window.js';
import type { Section } from './context.js';
import { LiveWindow, type LiveWindowNeeds } from './live-window.js';
import { liveSettingsBehaviour, type SettingsNeeds } from './settings-page.js';
import { addWatching } from './watching.js';

type Twins = Record<'tv' | 'radio', [id: number, title: Message]> & { file: string };

// The guide's file is not called MyPVRGuide.xml, since that of another skin has a control that we do not draw.
const WINDOWS: Record<Section, Twins> = {
  channels: {
    file: 'MyPVRChannels.xml',
    tv: [10700, msg('TV channels')],
    radio: [10705, msg('Radio channels')],
  },
  recordings: {
    file: 'MyPVRRecordings.xml',
    tv: [10701, msg('TV recordings')],
    radio: [10706, msg('Radio recordings')],
  },
  guide: { file: 'LiveGuide.xml', tv: [10702, msg('TV guide')], radio: [10707, msg('Radio guide')] },
  timers: { file: 'MyPVRTimers.xml', tv: [10703, msg('TV timers')], radio: [10708, msg('Radio timers')] },
  timerrules: {
    file: 'MyPVRTimers.xml',
    tv: [10710, msg('TV timer rules')],
    radio: [10711, msg('Radio timer rules')],
  },
};

export function addLiveWindows(parts: Omit<LiveWindowNeeds, 'groupIds'> & SettingsNeeds): void {
  const groupIds = {
    tv: signal<number | undefined>(undefined),
    radio: signal<number | undefined>(undefined),
  };
  const needs = { ...parts, groupIds };
  const specs = (Object.entries(WINDOWS) as [Section, Twins][]).flatMap(([section, twins]) =>
    (['tv', 'radio'] as const).map((kind): WindowSpec => {
      const [id, title] = twins[kind];
      return {
        id,
        name: kind + section,
        file: twins.file,
        title,
        behaviour: (window) => new LiveWindow(needs, window, kind, section),
      };
    }),
  );
  parts.windows.catalogue.add(
    ...specs,
    {
      id: 10021,
      name: 'pvrsettings',
      file: 'SettingsCategory.xml',
      title: msg('Settings - Live TV'),
      behaviour: (window) => liveSettingsBehaviour(parts, parts.player.live, window),
    },
    {
      id: 10690,
      name: 'livebanner',
      file: 'LiveBanner.xml',
      title: msg('Live TV'),
      kind: 'overlay',
      zorder: 0,
    },
  );
  addWatching(needs);
}
