import type { Core } from '../core.js';
import { screenLabels } from './labels.js';
import type { ScreenOptions } from './render/messages.js';
import type { Screen } from './screen.js';
import { ThreadedScreen } from './threaded-screen.js';

/** Starts the render thread. The screen can be used at once: what it is asked waits until it is `ready`. */
export function openScreen(core: Core, options: ScreenOptions): Screen {
  const screen = new ThreadedScreen(options, core.log);
  core.info.labels.add(screenLabels(screen, core.strings));
  core.info.booleans.add({
    'System.IsFullscreen': () => screen.state.value?.backend !== 'window',
    'Hearth.Display.Connected': () => screen.state.value?.connected ?? false,
  });
  return screen;
}
