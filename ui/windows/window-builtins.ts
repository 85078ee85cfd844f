import type { Builtin } from '../../system/commands/builtins.js';
import type { Core } from '../../system/core.js';
import { Container } from '../controls/containers/container.js';
import type { WindowManager } from './window-manager.js';

export function addWindowBuiltins({ builtins, log, notices }: Core, windows: WindowManager): void {
  const { catalogue } = windows;
  const activate =
    (replace: boolean): Builtin =>
    ([name = '', ...params]) => {
      // As in Kodi, because nothing would close it again if whoever opened it failed.
      if (catalogue.find(name)?.name === 'busydialog') {
        log.warn('ActivateWindow(busydialog) has no effect: use busydialognocancel');
        return;
      }
      // A window that opened beneath a dialog could not be used.
      if (catalogue.find(name) && !catalogue.find(name)?.kind) windows.closeModalDialogs();
      windows.activate(name, params, replace);
    };
  const setFocus: Builtin = ([id, position, absolute]) => {
    const control = windows.top?.find(Number(id));
    if (control instanceof Container && position !== undefined) {
      control.select(
        Number(position) + (absolute?.toLowerCase() === 'absolute' ? 0 : control.index - control.position),
      );
    }
    windows.top?.focus(control);
  };
  const setProperty = (name: string, value: string, window: string | undefined) => {
    const spec = window ? catalogue.find(window) : windows.top?.spec;
    if (spec) catalogue.properties.set(spec.id, name, value);
  };

  builtins.add({
    ActivateWindow: activate(false),
    ReplaceWindow: activate(true),
    'Dialog.Close': ([name = '']) =>
      name.toLowerCase() === 'all'
        ? windows.closeModalDialogs()
        : windows.closeDialog(windows.findOpen(name)),
    SetFocus: setFocus,
    'Control.SetFocus': setFocus,
    'Control.Move': ([id, offset]) => {
      const list = windows.top?.find(Number(id), Container);
      list?.select(list.index + Number(offset));
    },
    SendClick: (args) =>
      (args.length > 1 ? windows.findOpen(args[0] ?? '') : windows.top)?.find(Number(args.at(-1)))?.click(),
    SetProperty: ([name = '', value = '', window]) => setProperty(name, value, window),
    ClearProperty: ([name = '', window]) => setProperty(name, '', window),
    Notification: ([title = '', text, time, icon]) =>
      notices.emit({ title, text, icon, durationMs: Number(time) || undefined }),
  });
}
