import { effect, untracked } from '@preact/signals-core';
import type { Run } from '../../../addons/workers/workers.js';
import { msg } from '../../../system/locale/message.js';
import type { AddonContext } from '../context.js';

/**
 * A built-in opens it, so which run wants it is not known. It closes once all that could have asked are over, and
 * Back closes it in spite of its name. It then stays away while those runs last, so that a loop cannot bring it back.
 */
export function addBusyDialog({ windows, addons }: AddonContext): void {
  let dismissedFor: readonly Run[] = [];
  let viewerActs = false;
  windows.roused.on(() => {
    viewerActs = true;
    queueMicrotask(() => (viewerActs = false));
  });

  windows.catalogue.add({
    id: 10160,
    name: 'busydialognocancel',
    file: 'DialogBusy.xml',
    title: msg('Busy dialog'),
    kind: 'dialog',
    behaviour(window) {
      const running = addons.workers.running.peek();
      const passing = running.filter(({ request }) => request.kind !== 'service');
      const suspects = passing.length > 0 ? passing : running;
      const wanted = suspects.filter((run) => !dismissedFor.includes(run));
      const unwatch = effect(() => {
        const over = !addons.workers.running.value.some((run) => wanted.includes(run));
        if (over && suspects.length > 0) untracked(() => queueMicrotask(() => windows.closeDialog(window)));
      });
      return {
        closed() {
          unwatch();
          if (viewerActs) dismissedFor = suspects;
        },
      };
    },
  });
}
