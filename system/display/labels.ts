import type { Provider } from '../info/registry.js';
import { msg } from '../locale/message.js';
import type { Strings } from '../locale/strings.js';
import type { Screen, ScreenState } from './screen.js';

/** In Kodi's form, which add-ons take apart: "1920x1080 @ 60.00 Hz", then a dash and words. */
function resolution({ backend, width, height, refreshHz }: ScreenState, strings: Strings): string {
  const placement = strings.say(backend === 'window' ? msg('In a window') : msg('Whole screen'));
  return `${width}x${height} @ ${refreshHz.toFixed(2)} Hz - ${placement}`;
}

export function screenLabels(screen: Screen, strings: Strings): Record<string, Provider<string | number>> {
  const label = (read: (state: ScreenState) => string | number) => () =>
    screen.state.value ? read(screen.state.value) : '';
  return {
    'System.ScreenResolution': label((state) => resolution(state, strings)),
    'System.ScreenMode': label(({ width, height }) => `${width}x${height}`),
    'System.ScreenWidth': label(({ width }) => width),
    'System.ScreenHeight': label(({ height }) => height),
    'Hearth.Display.Backend': label(({ backend }) => backend),
    'Hearth.Display.Output': label(({ output }) => output),
    'Hearth.Display.Gpu': label(({ gpu }) => gpu),
    // Not a signal: a label that showed it would cause the next frame, for ever.
    'Hearth.FramesDrawn': () => screen.framesDrawn,
  };
}
