import { hostCall } from '../../../addons/workers/calls.js';
import type { Run } from '../../../addons/workers/workers.js';
import { InputError } from '../../../system/logging/errors.js';
import { integer, object, optional, string } from '../../../system/rpc/schema.js';
import type { Window } from '../../windows/window.js';
import type { AddonContext } from '../context.js';
import { CONTAINER_PROPERTY } from './addon-xml.js';
import { flag } from './dialog-calls.js';
import type { Escape } from './escape.js';
import { shortened } from './labels.js';
import type { OwnWindows } from './own-windows.js';

const Xml = object({
  file: string({ minLength: 1 }),
  folder: string(),
  skin: string(),
  resolution: string(),
});

export function addOwnWindowCalls(context: AddonContext, escape: Escape, own: OwnWindows): void {
  const { addons, windows } = context;
  const window = integer();
  const any = (run: Run, id: number): Window | undefined =>
    own.find(run, id)?.window ?? windows.findOpen(String(id));

  addons.calls.add({
    'window.create': hostCall({ dialog: flag(), xml: optional(Xml) }, ({ dialog, xml }, run) =>
      own.create(run, dialog, xml),
    ),
    'window.createOver': hostCall({ window }, ({ window }, run) => own.createOver(run, window)),
    'window.destroy': hostCall({ window }, ({ window }, run) => own.destroy(run, window)),
    // Answers with the number that its `closed` event will carry, or with null when the run is over.
    'window.show': hostCall({ window, handlesBack: flag() }, async ({ window, handlesBack }, run) => {
      await escape.pace(run);
      if (run.signal.aborted) return undefined;
      const found = own.find(run, window);
      if (found) return found.show(handlesBack);
      await addons.guard.builtin(run.addon, `ActivateWindow(${window})`);
      return undefined;
    }),
    'window.close': hostCall({ window }, async ({ window }, run) => {
      const found = own.find(run, window);
      if (found) found.close();
      else if (!run.signal.aborted) await addons.guard.builtin(run.addon, `Dialog.Close(${window})`);
    }),
    'window.backAnswered': hostCall({ window }, ({ window }, run) =>
      own.find(run, window)?.backWasAnswered(),
    ),
    'window.describe': hostCall({ window }, ({ window }, run) => ({
      ...(any(run, window)?.node.skin ?? windows.catalogue.skins.peek()[0])?.size,
      focus: any(run, window)?.focused.value?.id ?? 0,
    })),
    'window.view': hostCall({ window }, ({ window }, run) => own.get(run, window).controls.view),
    'window.focus': hostCall({ window, control: integer() }, ({ window, control }, run) => {
      const found = any(run, window);
      // In a question the focus decides what the viewer's next press means.
      if (found?.spec.kind && found.spec.owner !== run.addon.id)
        throw new InputError('an add-on cannot move the focus in a dialog that is not its own');
      if (found && !found.focus(found.find(control)))
        found.node.skin.report(`the control ${control} cannot take the focus`);
    }),
    'window.setContent': hostCall({ window, content: string() }, ({ window, content }, run) => {
      own.get(run, window).listed.value = shortened(content).toLowerCase();
    }),
    'window.setContainerProperty': hostCall({ window, name: string(), value: string() }, (asked, run) => {
      const { id } = own.get(run, asked.window).window.spec;
      windows.catalogue.properties.set(id, CONTAINER_PROPERTY + asked.name, asked.value, run.addon.id);
    }),
  });
}
