// The code behind the windows of live TV. It is loaded when one of them opens with a channel list set.
import { groupLabel } from '../../player/live/types.js';
import { msg } from '../../system/locale/message.js';
import type { Window } from '../windows/window.js';
import { IDS, type LiveContext, type LiveScreen, type Section } from './context.js';
import { guideScreen } from './guide-grid.js';
import { channelsScreen, recordingsScreen, timersScreen } from './lists.js';
import { shownGroup } from './menus.js';

const SCREENS: Record<Section, (context: LiveContext, window: Window) => LiveScreen> = {
  channels: channelsScreen,
  guide: guideScreen,
  recordings: recordingsScreen,
  timers: timersScreen,
  timerrules: (context, window) => timersScreen(context, window, true),
};

async function chooseGroup(context: LiveContext, window: Window): Promise<void> {
  const groups = context.live.lineup.groupsOf(context.radio);
  const current = groups.findIndex((group) => group === shownGroup(context));
  const chosen = await context.dialogs.choose(msg('Groups'), groups.map(groupLabel), current);
  if (chosen === undefined) return;
  context.groupId.value = groups[chosen]?.id;
  window.focus(window.find(IDS.list) ?? window.find(IDS.grid));
}

export function openScreen(section: Section, context: LiveContext, window: Window): LiveScreen {
  if (section === 'channels' || section === 'guide') {
    const name = () => {
      const group = shownGroup(context);
      return group ? context.core.strings.say(groupLabel(group)) : '';
    };
    window.bind(IDS.title, { label: name });
    window.bind(IDS.group, { click: () => chooseGroup(context, window) });
  }
  return SCREENS[section](context, window);
}
