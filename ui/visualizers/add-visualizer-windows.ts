import type { MediaContext } from '../media/context.js';
import { presetList } from './preset-list.js';
import { tune, TUNING } from './tuning.js';

export function addVisualizerWindows(context: MediaContext): void {
  context.windows.catalogue.add(presetList(context), TUNING);
  context.core.builtins.add({ 'Hearth.TunePreset': () => tune(context) });
}
