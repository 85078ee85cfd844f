import { msg } from '../../system/locale/message.js';
import type { SettingCategory, SettingOption } from '../../system/settings/setting.js';
import type { Settings } from '../../system/settings/settings.js';

const AUDIO: SettingCategory = { section: 'system', id: 'audio', label: msg('Audio') };

export const DEFAULT_DEVICE = 'Default';

/** In the order of the values of `audiooutput.channels`, which start at 1. */
export const SPEAKER_LAYOUTS = ['2.0', '2.1', '3.0', '3.1', '4.0', '4.1', '5.0', '5.1', '7.0', '7.1'];

/** `spdif` is mpv's name for the format, and `codec` FFmpeg's. */
const BITSTREAMS = [
  { id: 'ac3', spdif: 'ac3', codec: 'ac3', name: 'Dolby Digital' },
  { id: 'eac3', spdif: 'eac3', codec: 'eac3', name: 'Dolby Digital Plus' },
  { id: 'dts', spdif: 'dts', codec: 'dts', name: 'DTS' },
  { id: 'truehd', spdif: 'truehd', codec: 'truehd', name: 'Dolby TrueHD' },
  { id: 'dtshd', spdif: 'dts-hd', codec: 'dts', name: 'DTS-HD' },
];

export function defineAudioSettings(settings: Settings, devices: () => SettingOption[]) {
  const deviceChoice = {
    category: AUDIO,
    default: DEFAULT_DEVICE,
    open: true,
    options: () => [{ value: DEFAULT_DEVICE, label: msg('Automatic') }, ...devices()],
  };
  const output = {
    device: settings.define({
      ...deviceChoice,
      id: 'audiooutput.audiodevice',
      label: msg('Audio output'),
      help: msg('Where the sound goes.'),
    }),
    speakers: settings.define({
      id: 'audiooutput.channels',
      category: AUDIO,
      label: msg('Speakers'),
      help: msg('Sound with more channels than this is mixed down.'),
      default: 1,
      options: () => SPEAKER_LAYOUTS.map((label, index) => ({ label, value: index + 1 })),
    }),
    volumeSteps: settings.define({
      id: 'audiooutput.volumesteps',
      category: AUDIO,
      level: 'standard',
      label: msg('Volume steps'),
      help: msg('How many presses lead from silence to full volume.'),
      default: 90,
      range: { minimum: 10, maximum: 90, step: 5 },
    }),
    keepLevel: settings.define({
      id: 'audiooutput.maintainoriginalvolume',
      category: AUDIO,
      level: 'advanced',
      label: msg('Keep the level when mixing down'),
      help: msg('Turn this off if loud scenes distort.'),
      default: true,
    }),
  };
  const passthrough = settings.define({
    id: 'audiooutput.passthrough',
    category: AUDIO,
    level: 'standard',
    label: msg('Passthrough'),
    help: msg('Sends surround sound to a receiver undecoded. The receiver then sets the volume.'),
    default: false,
  });
  const enabled = () => passthrough.value;
  const passthroughDevice = settings.define({
    ...deviceChoice,
    id: 'audiooutput.passthroughdevice',
    level: 'standard',
    label: msg('Passthrough output'),
    help: msg('Where the receiver is connected, if not to the usual output.'),
    enabled,
  });
  const bitstreams = BITSTREAMS.map((format) => ({
    ...format,
    allowed: settings.define({
      id: `audiooutput.${format.id}passthrough`,
      category: AUDIO,
      level: 'advanced',
      label: msg('The receiver decodes {0}', format.name),
      help: msg('Hearth decodes the formats that are turned off here.'),
      default: format.id === 'ac3',
      enabled,
    }),
  }));
  return { ...output, passthrough, passthroughDevice, bitstreams };
}

export type AudioSettings = ReturnType<typeof defineAudioSettings>;
