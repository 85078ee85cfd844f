// The length and quality of an MP3 file, from its first frame.
import type { OpenFile } from '../../system/files/disk.js';
import type { Sound } from './raw-tags.js';

const SEARCH_BYTES = 8192;
const LAYER_III = 1;
const MPEG_1 = 3;
const MONO = 3;
/** By the version's bits: MPEG 2.5, none, 2 and 1. */
const SAMPLE_RATES = [[11025, 12000, 8000], [], [22050, 24000, 16000], [44100, 48000, 32000]];
const MPEG_1_BITRATES = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG_2_BITRATES = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
const XING_HAS_FRAMES_AND_BYTES = 3;

function frameAt(bytes: Buffer, at: number) {
  if (at + 4 > bytes.length) return undefined;
  const header = bytes.readUInt32BE(at);
  const version = (header >> 19) & 3;
  const sampleRate = SAMPLE_RATES[version]?.[(header >> 10) & 3];
  const bitrate = (version === MPEG_1 ? MPEG_1_BITRATES : MPEG_2_BITRATES)[(header >> 12) & 15];
  if (header >>> 21 !== 0x7ff || ((header >> 17) & 3) !== LAYER_III || !sampleRate || !bitrate)
    return undefined;
  const samples = version === MPEG_1 ? 1152 : 576;
  const length = Math.floor((samples * 125 * bitrate) / sampleRate) + ((header >> 9) & 1);
  return { bitrate, sampleRate, samples, length, channels: ((header >> 6) & 3) === MONO ? 1 : 2 };
}

/** An encoder of variable bit rates leaves the totals in a first, silent frame. */
function totalsIn(frame: Buffer): { frames: number; bytes: number } | undefined {
  const mark = /Xing|Info|VBRI/.exec(frame.toString('latin1', 0, 42));
  if (!mark || mark.index + 18 > frame.length) return undefined;
  const number = (offset: number) => frame.readUInt32BE(mark.index + offset);
  if (mark[0] === 'VBRI') return { bytes: number(10), frames: number(14) };
  const isWhole = (number(4) & XING_HAS_FRAMES_AND_BYTES) === XING_HAS_FRAMES_AND_BYTES;
  return isWhole ? { frames: number(8), bytes: number(12) } : undefined;
}

/** Undefined unless two frames follow each other shortly after `start`. */
export function readMpeg(file: OpenFile, start: number): Sound | undefined {
  const bytes = file.read(start, SEARCH_BYTES);
  for (let at = bytes.indexOf(0xff); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const frame = frameAt(bytes, at);
    if (!frame || frameAt(bytes, at + frame.length)?.sampleRate !== frame.sampleRate) continue;
    const { bitrate, sampleRate, channels } = frame;
    const totals = totalsIn(bytes.subarray(at, at + frame.length));
    if (!totals?.frames)
      return { bitrate, sampleRate, channels, duration: (file.size - start - at) / 125 / bitrate };
    const duration = (totals.frames * frame.samples) / sampleRate;
    return { bitrate: Math.round(totals.bytes / 125 / duration), sampleRate, channels, duration };
  }
  return undefined;
}
