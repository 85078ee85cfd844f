import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import type { Mpv } from '../mpv/mpv.js';
import type { Deck } from '../playback/deck.js';
import type { Engine } from '../playback/engine.js';
import { DEFAULT_DEVICE, SPEAKER_LAYOUTS, type AudioSettings } from '../settings/audio-settings.js';
import type { Tracks } from '../tracks/tracks.js';
import { mpvDeviceName } from './devices.js';

type Needs = { engine: Engine; deck: Deck; tracks: Tracks; settings: AudioSettings };

/** mpv takes the layout that fits the sound best, so stereo stays stereo on a surround system. */
function layoutsUpTo(speakers: number): string {
  const layout = SPEAKER_LAYOUTS[speakers - 1] ?? '2.0';
  const offered = { '2.0': [], '4.0': ['quad'], '7.0': ['7.0', '5.0'], '7.1': ['7.1', '5.1'] }[layout] ?? [
    layout,
  ];
  return [...offered, 'stereo'].join(',');
}

const passedFormats = ({ passthrough, bitstreams }: AudioSettings) =>
  passthrough.value ? bitstreams.filter(({ allowed }) => allowed.value) : [];

/** When a device refuses a bitstream, mpv switches to decoding it, but 0.35 then waits for a seek. */
function recoverFromRefusal({ notices }: Core, { engine, settings }: Needs): void {
  let checking = false;
  async function check(mpv: Mpv): Promise<void> {
    // One driver's complaint is harmless if the next driver works.
    if (await mpv.get('current-ao')) return;
    notices.emit({
      icon: 'warning',
      title: msg('No passthrough'),
      text: msg('The audio device does not take this format.'),
    });
    const target = Number((await mpv.get('time-pos')) ?? 0);
    await mpv.command('seek', { target, flags: 'absolute+exact' }).catch(() => mpv.command('drop-buffers'));
  }
  engine.events.on((event) => {
    const isComplaint = event.type === 'log' && /^ao\b/.test(event.prefix);
    if (!isComplaint || checking || passedFormats(settings).length === 0) return;
    checking = true;
    void engine.attempt(check).finally(() => (checking = false));
  });
}

/** Sends the sound where the settings say, or to `forcedDevice` from the command line. */
export function routeAudio(core: Core, needs: Needs, forcedDevice: string | undefined): void {
  const { log, notices } = core;
  const { engine, deck, tracks, settings } = needs;
  recoverFromRefusal(core, needs);
  let bitstream = false;
  const silent = forcedDevice === 'null';
  engine.keep(() => {
    const passed = passedFormats(settings);
    const playing = tracks.current('audio')?.codec;
    // A new file starts on the receiver: mpv opens a device before we know the format, and tries a bitstream once.
    if (playing) bitstream = passed.some(({ codec }) => codec === playing);
    else if (deck.playback.value?.gapless === false && !deck.playback.value.hasEnded())
      bitstream = passed.length > 0;
    const toReceiver = bitstream && settings.passthroughDevice.value !== DEFAULT_DEVICE;
    const device = forcedDevice || (toReceiver ? settings.passthroughDevice : settings.device).value;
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
