import type { Core } from '../../system/core.js';

const OVER_WINDOW = new Map([
  ['fullscreenvideo', { section: 'fullscreenlivetv', condition: 'PVR.IsPlayingTV' }],
  ['visualisation', { section: 'fullscreenradio', condition: 'PVR.IsPlayingRadio' }],
]);

/** As in Kodi, a channel that fills the screen has a keymap section of its own, before that of its window. */
export function sectionsFor({ info }: Core, window: string): string[] {
  const live = OVER_WINDOW.get(window);
  return live && info.booleans.compile(live.condition)?.({}) ? [live.section, window] : [window];
}
