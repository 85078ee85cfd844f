import type { Provider } from '../info/registry.js';
import type { Screen, ScreenState } from './screen.js';

function screenMode({ width, height, refreshHz }: ScreenState): string {
  return `${width}x${height} @ ${refreshHz.toFixed(2)} Hz`;
}

export function screenLabels(screen: Screen): Record<string, Provider<string | number>> {
  const label = (read: (state: ScreenState) => string | number) => () =>
    screen.state.value ? read(screen.state.value) : '';
  return {
    'System.ScreenResolution': label(screenMode),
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
