import { msg, type Message } from '../../system/locale/message.js';
import type { Settings } from '../../system/settings/settings.js';
import type { Options } from '../mpv/options.js';
import { MUSIC } from './player-settings.js';

const MODES = [
  { mpv: 'no', label: msg('Off') },
  { mpv: 'album', label: msg('By album') },
  { mpv: 'track', label: msg('By song') },
];
/** The loudness that ReplayGain tags aim at. */
const REFERENCE_DB = 89;

/** Defines how music is levelled, and returns the reader of mpv's options for that. */
export function defineReplayGain(settings: Settings): () => Options {
  const shared = { category: MUSIC, level: 'expert' } as const;
  const mode = settings.define({
    ...shared,
    id: 'musicplayer.replaygaintype',
    label: msg('Even out loudness'),
    help: msg('Uses the ReplayGain tags of songs that have them.'),
    default: 1,
    options: () => MODES.map(({ label }, value) => ({ value, label })),
  });
  const enabled = () => mode.value !== 0;
  const defineLevel = (id: string, label: Message) =>
    settings.define({
      ...shared,
      id,
      label,
      enabled,
      help: msg('89 dB is the standard level.'),
      default: REFERENCE_DB,
      range: { minimum: 77, maximum: 101, step: 1, label: (value) => msg('{0} dB', value) },
    });
  const tagged = defineLevel('musicplayer.replaygainpreamp', msg('Level of songs with ReplayGain'));
  const untagged = defineLevel('musicplayer.replaygainnogainpreamp', msg('Level of other sound'));
  const avoidClipping = settings.define({
    ...shared,
    id: 'musicplayer.replaygainavoidclipping',
    label: msg('Avoid distortion'),
    help: msg('Lowers the level of a song whose peaks would be cut off.'),
    default: false,
    enabled,
  });
  return () => ({
    replaygain: MODES[mode.value]?.mpv ?? 'no',
    'replaygain-preamp': tagged.value - REFERENCE_DB,
    'replaygain-fallback': enabled() ? untagged.value - REFERENCE_DB : 0,
    'replaygain-clip': !avoidClipping.value,
  });
}
