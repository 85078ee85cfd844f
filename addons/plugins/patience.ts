import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import { InputError } from '../../system/logging/errors.js';

export type Patiently = <T>(name: string, work: (signal: AbortSignal) => Promise<T>) => Promise<T>;

/** For runs that the viewer cannot cancel. The time does not run out under a dialog, which may be the plug-in's. */
export function definePatience({ settings, info }: Core): Patiently {
  const patience = settings.define({
    id: 'hearth.plugintimeout',
    category: { section: 'system', id: 'addons', label: msg('Add-ons') },
    level: 'advanced',
    label: msg('Give up on a silent plug-in after'),
    help: msg('For remote apps, rows of the skin and playlists. On screen, Back cancels a plug-in.'),
    default: 25,
    range: { minimum: 1, maximum: 120, step: 1, label: (seconds) => msg('{0} s', seconds) },
  });
  return async (name, work) => {
    const late = new AbortController();
    const seconds = patience.value;
    const timer = setTimeout(() => {
      if (info.booleans.compile('System.HasActiveModalDialog')?.({})) timer.refresh();
      else late.abort(new InputError(`${name} has not answered within ${seconds} seconds`));
    }, seconds * 1000);
    return work(late.signal).finally(() => clearTimeout(timer));
  };
}
