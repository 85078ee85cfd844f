import { msg } from '../../system/locale/message.js';
import type { ApplianceContext } from './context.js';
import { maintenanceRows } from './maintenance-page.js';
import { Mistakes } from './mistakes.js';
import { networkRows } from './network-page.js';
import { setUpWindow } from './set-up.js';
import { UpdateDialogs } from './updates-page.js';

/** No built-in leads to an update or a reset, so no skin or add-on can begin one. */
export function addApplianceScreens(context: ApplianceContext): {
  showSetUp(): void;
  showNewMistakes(): void;
} {
  const { core, windows, systemPages } = context;
  const [updates, mistakes, setUp] = [
    new UpdateDialogs(context),
    new Mistakes(context),
    setUpWindow(context),
  ];
  windows.catalogue.add(setUp);
  systemPages.push(
    { label: core.strings.say(msg('Network')), rows: () => networkRows(context) },
    { label: core.strings.say(msg('Updates')), rows: () => updates.rows() },
    { label: core.strings.say(msg('Maintenance')), rows: () => maintenanceRows(context, mistakes) },
  );
  return { showSetUp: () => windows.activate(setUp.name), showNewMistakes: () => mistakes.showIfNew() };
}
