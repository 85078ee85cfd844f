import { hostCall } from '../../../addons/workers/calls.js';
import { textOf } from '../../../system/info/registry.js';
import { InputError } from '../../../system/logging/errors.js';
import { integer, string } from '../../../system/rpc/schema.js';
import type { AddonContext } from '../context.js';

/** Kodi's id for no window. */
const NO_WINDOW = 9999;

/** What an add-on may know of any window, and the properties that all add-ons share. */
export function addPropertyCalls({ addons, core, windows }: AddonContext): void {
  const { catalogue } = windows;
  const { properties } = catalogue;
  const window = integer();
  const specOf = (id: number) => catalogue.specs.find((spec) => spec.id === id);

  addons.calls.add({
    'window.current': hostCall({}, () => ({
      window: windows.active?.spec.id ?? NO_WINDOW,
      // Add-ons ask for their own dialog just after they have asked for the spinner, which Kodi opens only later.
      dialog:
        windows.dialogs.value.findLast(
          ({ spec }) => spec.kind === 'dialog' && spec.name !== 'busydialognocancel',
        )?.spec.id ?? NO_WINDOW,
    })),
    'window.screen': hostCall({}, () => {
      const measure = (name: string) => Number(textOf(core.info.labels.compile(name)?.({}) ?? 0));
      return { width: measure('System.ScreenWidth'), height: measure('System.ScreenHeight') };
    }),
    'window.check': hostCall({ window }, ({ window }) => {
      if (!specOf(window)) throw new InputError(`there is no window with the id ${window}`);
    }),
    'window.getProperty': hostCall({ window, name: string() }, ({ window, name }) =>
      properties.get(window, name),
    ),
    'window.setProperty': hostCall(
      { window, name: string(), value: string() },
      ({ window, name, value }, run) => {
        if (specOf(window)) properties.set(window, name, value, run.addon.id);
      },
    ),
    'window.clearProperties': hostCall({ window }, ({ window }, { addon }) =>
      properties.clear(window, specOf(window)?.owner === addon.id ? undefined : addon.id),
    ),
  });
}
