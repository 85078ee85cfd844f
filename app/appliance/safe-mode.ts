import type { Signal } from '@preact/signals-core';
import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import type { Dialogs } from '../../ui/dialogs/dialogs.js';

export async function announceSafeMode(
  { builtins, log }: Core,
  dialogs: Dialogs,
  safeMode: Signal<boolean>,
): Promise<void> {
  log.warn('safe mode: add-ons and other skins are off');
  const leave = () => (safeMode.value = false);
  builtins.add({ 'Hearth.LeaveSafeMode': leave });
  const pressed = await dialogs.press({
    title: msg('Safe mode'),
    text: msg(
      'Add-ons and other skins are off, as they are after several crashes in a row. If you have just added or updated one, disable it before you leave safe mode.',
    ),
    buttons: [msg('Stay'), msg('Add-ons'), msg('Leave')],
  });
  if (pressed === 1) await builtins.call('ActivateWindow', 'addonbrowser');
  if (pressed === 2) leave();
}
