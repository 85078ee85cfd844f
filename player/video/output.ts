import { computed, effect, type ReadonlySignal } from '@preact/signals-core';
import type { Screen } from '../../system/display/screen.js';
import type { Log } from '../../system/logging/log.js';
import { decodersFor, probeHardware, videoPathOf, type Hardware, type VideoPath } from '../mpv/hardware.js';
import { CHEAP_RENDERING } from '../mpv/options.js';
import type { Deck } from '../playback/deck.js';
import type { Engine } from '../playback/engine.js';
import { REFRESH_RATE, type PlayerSettings } from '../settings/player-settings.js';

type Needs = { engine: Engine; deck: Deck; settings: PlayerSettings };

/** Chooses decoder and scaling for this machine. The result says which way the current video takes. */
export function chooseVideoPath(
  log: Log,
  { engine, deck, settings }: Needs,
): ReadonlySignal<VideoPath | undefined> {
  let hardware: Hardware | undefined;
  engine.keep(() => {
    const output = engine.output.value;
    if (!output) return {};
    hardware ??= probeHardware();
    const decoders = decodersFor(hardware, output).slice(0, engine.mpv?.takesDecoderLists ? undefined : 1);
    return {
      hwdec: settings.hardwareDecoding.value ? decoders.join(',') : 'no',
      ...(output.softwareGl || hardware.raspberryPi ? CHEAP_RENDERING : {}),
    };
  });

  const decoder = engine.properties['hwdec-current'];
  const path = computed(() => {
    const playback = deck.loaded.value;
    if (playback?.type.value !== 'video' || playback.phase.value !== 'playing') return undefined;
    return videoPathOf(decoder.value, engine.output.value?.plane ?? false);
  });
  path.subscribe((videoPath) => {
    if (videoPath) log.info({ videoPath, hwdec: decoder.peek() ?? 'no' }, 'video is playing');
  });
  return path;
}

export function matchRefreshRate(screen: Screen, { engine, deck, settings }: Needs): void {
  let matched: { rate: number; playback: unknown } | undefined;
  effect(() => {
    const mode = settings.refreshRate.value;
    const playback = deck.playback.value;
    if (mode === REFRESH_RATE.off || playback?.type.value !== 'video') {
      if (!matched || mode === REFRESH_RATE.onStart) return;
      matched = undefined;
      screen.matchRefreshRate(undefined);
      return;
    }
    // While the next video opens, the TV keeps its mode: each switch blanks it for seconds.
    const rate = playback.isLoaded ? engine.properties['container-fps'].value : undefined;
    if (!rate || (matched?.playback === playback && mode !== REFRESH_RATE.always)) return;
    if (rate !== matched?.rate) screen.matchRefreshRate(rate);
    matched = { rate, playback };
  });
}
