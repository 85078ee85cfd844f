import { signal } from '@preact/signals-core';
import type { Core } from '../../system/core.js';
import { Stopwatch } from '../../system/events/stopwatch.js';
import type { Visualizers } from './visualizers.js';

const NAME_SHOWN_MS = 4000;

export function addVisualizerCommands({ actions, builtins, info }: Core, visualizers: Visualizers): void {
  const { show, memory, settings } = visualizers;
  const named = signal(false);
  const sinceNamed = new Stopwatch();
  const showsName = () => named.value && !sinceNamed.hasReached(NAME_SHOWN_MS);
  function name(shown = true): void {
    sinceNamed.restart();
    named.value = shown;
  }
  /** As in Kodi, these do nothing unless a visualizer is on screen. A write that fails is shown process-wide. */
  const whileShown = (act: () => unknown) => () => {
    if (!show.value) return false;
    name();
    void act();
    return true;
  };

  actions.add({
    nextpreset: whileShown(() => show.value?.step(1)),
    previouspreset: whileShown(() => show.value?.step(-1)),
    randompreset: whileShown(() => show.value?.jump()),
    lockpreset: whileShown(() =>
      Promise.all([memory.change({ locked: !memory.value.locked }), show.value?.remember()]),
    ),
    showpreset: () => {
      if (show.value) name(!showsName());
      return show.value !== undefined;
    },
  });
  builtins.add({ 'Hearth.ShufflePresets': () => memory.change({ shuffled: !memory.value.shuffled }) });
  info.labels.add({
    'Visualisation.Name': () => visualizers.name,
    'Visualisation.Preset': () => show.value?.preset.value?.name ?? '',
    'Hearth.VisualizerSize': () => {
      const size = show.value?.size.value;
      return size ? `${size.width}x${size.height}` : '';
    },
  });
  info.booleans.add({
    'Visualisation.Enabled': () => settings.choice.value !== '',
    'Visualisation.Locked': () => memory.value.locked,
    'Visualisation.HasPresets': () => (show.value?.presets.value.length ?? 0) > 0,
    'Hearth.PresetsShuffled': () => memory.value.shuffled,
    'Hearth.PresetHasKnobs': () => (show.value?.knobs.value.length ?? 0) > 0,
    'Hearth.ShowPreset': showsName,
    'Hearth.VisualizerHasPicture': () => show.value?.hasPicture.value === true,
    'Hearth.RunVisualizer': () => visualizers.demand(),
  });
}
