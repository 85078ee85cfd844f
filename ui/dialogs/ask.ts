import type { WindowManager } from '../windows/window-manager.js';
import type { Window, WindowSpec } from '../windows/window.js';

/**
 * Opens a dialog of its own for one question. `prepare` fills it and calls `answer` to close it.
 * Resolves to undefined when it is closed in any other way.
 */
export function ask<T>(
  windows: WindowManager,
  spec: WindowSpec,
  prepare: (dialog: Window, answer: (value?: T) => void) => void,
): Promise<T | undefined> {
  return new Promise((resolve) => {
    const dialog = windows.catalogue.build(spec);
    prepare(dialog, (value) => {
      resolve(value);
      windows.closeDialog(dialog);
    });
    const prepared = dialog.behaviour;
    dialog.behaviour = {
      ...prepared,
      closed() {
        prepared.closed?.();
        resolve(undefined);
      },
    };
    windows.openDialog(dialog);
  });
}
