import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Mpv } from '../mpv/mpv.js';
import { BASE_OPTIONS } from '../mpv/options.js';
import { TAPE_RATE } from './tape.js';

const PREFIX = 'hearth-tap-';
const FRAME_BYTES = 4;
/** Numbers reach mpv as text, which must not round a packet's time down into the packet before. */
const NUDGE_SECONDS = 0.0005;

/** A second, silent mpv that decodes packets which the playing one has already read. */
export class SideDecoder {
  private readonly mpv = new Mpv({
    ...BASE_OPTIONS,
    ao: 'pcm',
    'ao-pcm-waveheader': false,
    'audio-format': 's16',
    'audio-samplerate': TAPE_RATE,
    'audio-channels': 'stereo',
    // So the samples' file is closed by the time that the end is reported.
    'gapless-audio': false,
    vid: false,
  });

  /** Left and right in turn, beginning with the packet that holds `start`. Times are in seconds. */
  async decode(player: Mpv, start: number, end: number): Promise<Int16Array> {
    // In memory, because the playing mpv writes there and must not wait for an SD card.
    const folder = await mkdtemp(join('/dev/shm', PREFIX)).catch(() => mkdtemp(join(tmpdir(), PREFIX)));
    // Matroska holds more of the codecs than NUT does.
    const [packets, samples] = [join(folder, 'packets.mka'), join(folder, 'samples')];
    try {
      await player.command('dump-cache', { start: start + NUDGE_SECONDS, end, filename: packets });
      await this.mpv.set('ao-pcm-file', samples);
      await this.playThrough(packets);
      const bytes = await readFile(samples);
      const whole = bytes.subarray(0, bytes.length - (bytes.length % FRAME_BYTES));
      return new Int16Array(new Uint8Array(whole).buffer);
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  stop(): Promise<void> {
    return this.mpv.quit();
  }

  private playThrough(url: string): Promise<void> {
    return new Promise((resolve, reject) => {
      const stopListening = this.mpv.events.on(({ type }) => {
        if (type !== 'end-file' && type !== 'shutdown') return;
        stopListening();
        resolve();
      });
      this.mpv.command('loadfile', { url }).catch(reject);
    });
  }
}
