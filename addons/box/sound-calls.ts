import { mpvDeviceName } from '../../player/audio/devices.js';
import type { Mpv } from '../../player/mpv/mpv.js';
import { BASE_OPTIONS } from '../../player/mpv/options.js';
import { textOf } from '../../system/info/registry.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import { string } from '../../system/rpc/schema.js';
import type { AddonParts } from '../parts.js';
import { hostCall, type HostCall } from '../workers/calls.js';
import { warn } from './warn.js';

const MAX_BYTES = 4 * 1024 * 1024;
/** A sound outlasts its run, and the viewer has no key that stops it. */
const MAX_SECONDS = 60;

export interface SoundNeeds extends AddonParts {
  /** From the command line. It overrides the setting, as it does for the player. */
  audioDevice?: string;
}

/** Plays one short sound at a time over whatever the player plays, on an mpv core that lives only that long. */
class Sounds {
  private mpv?: Mpv;

  constructor(private readonly needs: SoundNeeds) {}

  /** Resolves once the sound has been opened. */
  async play(bytes: Buffer): Promise<void> {
    const { Mpv } = await import('../../player/mpv/mpv.js');
    this.stop();
    const mpv = (this.mpv = new Mpv({ ...BASE_OPTIONS, ...this.options() }));
    await new Promise<void>((resolve, reject) => {
      mpv.events.on((event) => {
        if (event.type === 'file-loaded' || event.type === 'shutdown') resolve();
        if (event.type !== 'end-file') return;
        if (event.reason === 'error') reject(new InputError('it is damaged, or its format is unknown'));
        if (this.mpv === mpv) this.stop();
      });
      // mpv gets the bytes and no path, so it follows no link that the add-on has laid.
      mpv.command('loadfile', { url: `hex://${bytes.toString('hex')}` }).catch(reject);
    });
  }

  stop(): void {
    void this.mpv?.quit();
    this.mpv = undefined;
  }

  private options() {
    const { core, audioDevice } = this.needs;
    const device = audioDevice || String(core.settings.find('audiooutput.audiodevice')?.value);
    const decibels = parseFloat(textOf(core.info.labels.compile('Player.Volume')?.({}) ?? '0'));
    return {
      ...(audioDevice === 'null' ? { ao: 'null' } : { 'audio-device': mpvDeviceName(device) }),
      af: `lavfi=[volume=${decibels}dB]`,
      mute: core.info.booleans.compile('Player.Muted')?.({}) === true,
      length: MAX_SECONDS,
      vid: 'no',
      demuxer: 'lavf',
      'access-references': false,
    };
  }
}

/** xbmc.playSFX and stopSFX. */
export function soundCalls(needs: SoundNeeds): Record<string, HostCall> {
  const { files, guard, calls } = needs;
  const sounds = new Sounds(needs);
  return {
    'box.playSound': hostCall({ path: string() }, async ({ path }, run) => {
      try {
        await sounds.play(await files.read(guard.path(run.addon, path), MAX_BYTES));
      } catch (error) {
        warn(calls, run, `the sound ${path} was not played: ${messageOf(error)}`);
      }
    }),
    'box.stopSound': hostCall({}, () => sounds.stop()),
  };
}
