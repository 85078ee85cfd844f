import { MUSIC } from '../../player/settings/player-settings.js';
import { msg } from '../../system/locale/message.js';
import type { Settings } from '../../system/settings/settings.js';
import type { PresetPack } from './presets.js';

const EVERY_PRESET = 'visualization.hearth';

export function defineVisualizerSettings(settings: Settings, addonPacks: () => PresetPack[]) {
  const choice = settings.define<string>({
    id: 'musicplayer.visualisation',
    category: MUSIC,
    label: msg('Visualizer'),
    help: msg('The pictures that move to the music. An add-on’s name limits them to its presets.'),
    default: EVERY_PRESET,
    // A client may name one of Kodi's own, which then stands for every preset.
    open: true,
    options: () => [
      { label: msg('None'), value: '' },
      { label: msg('All presets'), value: EVERY_PRESET },
      ...addonPacks().map(({ id, name }) => ({ label: name, value: id })),
    ],
  });
  const enabled = () => choice.value !== '';
  return {
    choice,
    seconds: settings.define({
      id: 'musicplayer.presettime',
      category: MUSIC,
      label: msg('Time for each preset'),
      help: msg('How long a preset is shown before the next, unless it is locked.'),
      default: 30,
      range: { minimum: 5, maximum: 300, step: 5, label: (value) => msg('{0} s', value) },
      enabled,
    }),
    transitions: settings.define<boolean>({
      id: 'musicplayer.presettransitions',
      category: MUSIC,
      label: msg('Transitions between presets'),
      help: msg('When its time is up, a preset gives way to the next with an effect.'),
      default: true,
      enabled,
    }),
  };
}

export type VisualizerSettings = ReturnType<typeof defineVisualizerSettings>;
