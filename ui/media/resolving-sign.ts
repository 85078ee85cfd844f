import { computed } from '@preact/signals-core';
import type { MediaContext } from './context.js';

/** Shows the busy sign while a plug-in is asked what to play, and lets Back stop the plug-in. */
export function addResolvingSign({ player, windows }: MediaContext): void {
  let askedFrom: unknown;
  // It gives way to a dialog or a window of the plug-in's own.
  const shown = computed(() => {
    const { top } = windows;
    if (!player.resolving.value) askedFrom = undefined;
    else askedFrom ??= windows.active;
    return top !== undefined && top === askedFrom;
  });
  shown.subscribe((wanted) => {
    if (wanted) windows.activate('busydialog');
    else windows.closeDialog(windows.findOpen('busydialog'));
  });
  windows.interceptBack(() => {
    const isShown = shown.peek();
    if (isShown) player.resolving.peek()?.abort();
    return isShown;
  });
}
