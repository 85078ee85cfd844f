import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import type { Engine } from '../playback/engine.js';
import { DEFAULT_DEVICE, SPEAKER_LAYOUTS, type AudioSettings } from '../settings/audio-settings.js';
import type { Tracks } from '../tracks/tracks.js';
import { mpvDeviceName } from './devices.js';

/** mpv takes the layout that fits the sound best, so stereo stays stereo on a surround system. */
function layoutsUpTo(speakers: number): string {
  const layout = SPEAKER_LAYOUTS[speakers - 1] ?? '2.0';
  const offered = { '2.0': [], '4.0': ['quad'], '7.0': ['7.0', '5.0'], '7.1': ['7.1', '5.1'] }[layout] ?? [
    layout,
  ];
  return [...offered, 'stereo'].join(',');
}

/** Sends the sound where the settings say, or to `forcedDevice` from the command line. */
export function routeAudio(
  { log, notices }: Core,
  { engine, tracks, settings }: { engine: Engine; tracks: Tracks; settings: AudioSettings },
  forcedDevice: string | undefined,
): void {
  const silent = forcedDevice === 'null';
  engine.keep(() => {
    const passed = settings.passthrough.value
      ? settings.bitstreams.filter(({ allowed }) => allowed.value)
      : [];
    const toReceiver =
      settings.passthroughDevice.value !== DEFAULT_DEVICE &&
      passed.some(({ codec }) => codec === tracks.current('audio')?.codec);
    const device = forcedDevice ?? (toReceiver ? settings.passthroughDevice : settings.device).value;
    return {
      ...(silent ? { ao: 'null' } : { 'audio-device': mpvDeviceName(device) }),
      'audio-channels': layoutsUpTo(settings.speakers.value),
      'audio-normalize-downmix': !settings.keepLevel.value,
      'audio-spdif': passed.map(({ spdif }) => spdif).join(','),
    };
  });

  let warned = false;
  engine.properties['current-ao'].subscribe((driver) => {
    if (driver === undefined || silent) return;
    if (driver === 'null' && !warned) {
      log.warn('no audio device could be opened, so playback is silent');
      notices.emit({
        icon: 'warning',
        title: msg('No sound'),
        text: msg('The audio device could not be opened.'),
      });
    }
    warned = driver === 'null';
  });
}
