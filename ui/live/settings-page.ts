import { serversOnly } from '../../player/live/paths.js';
import type { LiveSlot } from '../../player/live/slot.js';
import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import type { Setting } from '../../system/settings/setting.js';
import type { Dialogs } from '../dialogs/dialogs.js';
import type { FilePicker } from '../media/file-picker.js';
import { SettingPages, type PageRow } from '../settings/setting-pages.js';
import { settingRow } from '../settings/setting-rows.js';
import type { Behaviour, Window } from '../windows/window.js';

export interface SettingsNeeds {
  core: Core;
  dialogs: Dialogs;
  pickFile: FilePicker['pick'];
}

/** Without a `pattern` it names a folder. Of an address only the server is shown. */
function placeRow(
  { core, dialogs, pickFile }: SettingsNeeds,
  setting: Setting<string>,
  pattern?: RegExp,
): PageRow {
  const { definition } = setting;
  const heading = definition.label;
  const store = async (text: string | undefined) => {
    if (!text) return;
    const refusal = definition.refuse?.(text);
    await (refusal ? dialogs.tell(heading, refusal) : setting.set(text));
  };
  return {
    ...settingRow(core, dialogs, setting),
    value: () => serversOnly(setting.value.replace(/\|.*/s, '')) || core.strings.say(msg('None')),
    activate: () =>
      dialogs.showMenu([
        {
          label: pattern ? msg('Type an address') : msg('Type a path'),
          run: async () => store((await dialogs.askForText({ heading }))?.trim()),
        },
        {
          label: pattern ? msg('Choose a file') : msg('Choose a folder'),
          run: async () => store(await pickFile({ heading, pattern })),
        },
        ...(setting.value ? [{ label: msg('Remove'), run: () => setting.set('') }] : []),
      ]),
  };
}

function refreshRow({ strings }: Core, { service }: LiveSlot): PageRow {
  const state = () => {
    const { refresher, lineup } = service.value ?? {};
    if (!refresher || !lineup) return '';
    if (refresher.running.value) return msg('Reading…');
    return refresher.problem.value ? msg('Failed') : msg('{0} channels', lineup.list.channels.length);
  };
  return {
    label: strings.say(msg('Refresh now')),
    get help() {
      return strings.say(
        service.value?.refresher.problem.value ?? msg('Reads the channel list and the guide again.'),
      );
    },
    value: () => strings.say(state()),
    enabled: () => service.value !== undefined,
    activate: () => service.peek()?.refresher.refresh('always'),
  };
}

export function liveSettingsBehaviour(needs: SettingsNeeds, slot: LiveSlot, window: Window): Behaviour {
  const { core, dialogs } = needs;
  const { list, guide, refreshHours, folder, keepFree, marginStart, marginEnd } = slot.settings;
  return new SettingPages(window, core.strings.say(msg('Live TV')), [
    {
      label: core.strings.say(msg('Channels')),
      rows: () => [
        placeRow(needs, list, /\.(m3u8?|txt)(\.gz)?$/i),
        placeRow(needs, guide, /\.(xml|xmltv|gz)$/i),
        settingRow(core, dialogs, refreshHours),
        refreshRow(core, slot),
      ],
    },
    {
      label: core.strings.say(msg('Recordings')),
      rows: () => [
        placeRow(needs, folder),
        ...[keepFree, marginStart, marginEnd].map((setting) => settingRow(core, dialogs, setting)),
      ],
    },
  ]);
}
