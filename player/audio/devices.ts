import { signal } from '@preact/signals-core';
import { messageOf } from '../../system/logging/errors.js';
import type { Log } from '../../system/logging/log.js';
import type { SettingOption } from '../../system/settings/setting.js';
import type { Engine } from '../playback/engine.js';

const FRESH_MS = 5000;

/** mpv's name for a device. It also takes Kodi's `ALSA:hdmi:CARD=vc4` and ALSA's own `hw:0`. */
export function mpvDeviceName(device: string): string {
  if (/^(default|auto)$/i.test(device)) return 'auto';
  if (/^(alsa|pulse|pipewire|jack|sdl|sndio)(\/|$)/.test(device)) return device;
  const [, driver = 'alsa', name = device] = /^(ALSA|PULSE|PIPEWIRE):([^|]*)/.exec(device) ?? [];
  return name === 'Default' ? driver.toLowerCase() : `${driver.toLowerCase()}/${name}`;
}

/** Returns a reactive reader of the sound devices. Only libmpv knows them, so the first reading is empty. */
export function audioDevices(engine: Engine, log: Log): () => SettingOption[] {
  const devices = signal<SettingOption[]>([]);
  let askedAt = -Infinity;
  async function ask(): Promise<void> {
    const mpv = await engine.start();
    const found = ((await mpv.get('audio-device-list')) ?? []) as { name: string; description: string }[];
    devices.value = found
      .filter(({ name }) => name.includes('/'))
      .map(({ name, description }) => ({ value: name, label: description }));
  }
  return () => {
    if (performance.now() - askedAt > FRESH_MS) {
      askedAt = performance.now();
      ask().catch((error: unknown) => log.warn(`the audio devices are unknown: ${messageOf(error)}`));
    }
    return devices.value;
  };
}
