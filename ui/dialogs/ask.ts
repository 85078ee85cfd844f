import type { WindowManager } from '../windows/window-manager.js';
import type { Window, WindowSpec } from '../windows/window.js';

/** On whose behalf a dialog is opened. */
export interface Asker {
  /** An add-on's id. */
  owner?: string;
  /** Closes the dialog. */
  signal?: AbortSignal;
}

export type Prepare<T> = (dialog: Window, answer: (value?: T) => void) => void;

/**
 * Opens a dialog of its own for one question. `prepare` fills it and calls `answer` to close it.
 * Resolves to undefined when it is closed in any other way.
 */
export function ask<T>(
  windows: WindowManager,
  spec: WindowSpec,
  prepare: Prepare<T>,
  { owner = spec.owner, signal }: Asker = {},
): Promise<T | undefined> {
  if (signal?.aborted) return Promise.resolve(undefined);
  return new Promise((resolve) => {
    const dialog = windows.catalogue.build({ ...spec, owner });
    const close = () => windows.closeDialog(dialog);
    prepare(dialog, (value) => {
      resolve(value);
      close();
    });
    const prepared = dialog.behaviour;
    dialog.behaviour = {
      ...prepared,
      closed() {
        signal?.removeEventListener('abort', close);
        prepared.closed?.();
        resolve(undefined);
      },
    };
    signal?.addEventListener('abort', close);
    windows.openDialog(dialog);
  });
}
