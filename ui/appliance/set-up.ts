import { msg } from '../../system/locale/message.js';
import { settingRow } from '../settings/setting-rows.js';
import { Form, SETTING_TEMPLATES } from '../windows/form.js';
import type { Behaviour, Window, WindowSpec } from '../windows/window.js';
import { row, type ApplianceContext } from './context.js';
import { timeZoneRow, wifiRow } from './network-page.js';

const IDS = { steps: 5, help: 6, firstStep: 200 };

function fill(context: ApplianceContext, window: Window): Behaviour {
  const { core, dialogs, library, windows } = context;
  const language = core.settings.find('locale.language');
  const sources = () => library.sources.all.value.map(({ name }) => name).join(', ');
  const form = new Form(window, IDS.steps, SETTING_TEMPLATES, IDS.firstStep);
  form.fill([
    ...(language ? [settingRow(core, dialogs, language)] : []),
    wifiRow(context),
    row(
      context,
      msg('Add a source'),
      msg('A folder of films, music or pictures, on a USB drive or a share.'),
      {
        value: () => sources() || core.strings.say(msg('None')),
        activate: () => core.builtins.call('Hearth.AddSource', 'video'),
      },
    ),
    timeZoneRow(context),
    row(context, msg('Done'), msg('Whatever you have left out is in Settings.'), {
      activate: () => windows.back(),
    }),
  ]);
  window.bind(IDS.help, { label: () => form.focusedRow?.help ?? '' });
  return {};
}

/** The first start without a hearth.toml: one page, in any order, which Back leaves. */
export const setUpWindow = (context: ApplianceContext): WindowSpec => ({
  id: 10910,
  name: 'firstsetup',
  file: 'FirstSetUp.xml',
  title: msg('Welcome'),
  behaviour: (window) => fill(context, window),
});
