// Tracks as JSON-RPC describes them.
import { boolean, integer, named, object, string, type Infer } from '../../system/rpc/schema.js';
import type { TrackDetails } from '../tracks/track-choice.js';

const common = { index: integer({ minimum: 0 }), language: string(), name: string() };
const flags = { isdefault: boolean(), isimpaired: boolean() };

export const AudioStream = named(
  'Player.Audio.Stream',
  object({
    ...common,
    ...flags,
    bitrate: integer(),
    channels: integer(),
    codec: string(),
    isoriginal: boolean(),
    samplerate: integer(),
  }),
);
export const VideoStream = named(
  'Player.Video.Stream',
  object({ ...common, codec: string(), height: integer(), width: integer() }),
);
export const Subtitle = named('Player.Subtitle', object({ ...common, ...flags, isforced: boolean() }));

const LAYOUTS: Record<number, string> = { 1: 'mono', 2: 'stereo', 6: '5.1', 8: '7.1' };

/** Kodi adds the format to the name of a video's sound, as in "Commentary - AC3 stereo". */
function nameWithFormat({ name, codec, channels = 0 }: TrackDetails): string {
  const format = `${codec.toUpperCase()} ${LAYOUTS[channels] ?? `${channels} channels`}`;
  return name ? `${name} - ${format}` : format;
}

export function audioStreamOf(track: TrackDetails, inVideo: boolean): Infer<typeof AudioStream> {
  const { index, language, bitrate, channels = 0, codec } = track;
  return {
    bitrate,
    channels,
    codec,
    index,
    isdefault: track.isDefault,
    isimpaired: track.impaired,
    isoriginal: false,
    language,
    name: inVideo ? nameWithFormat(track) : track.name,
    samplerate: track.sampleRate,
  };
}

export function videoStreamOf(track: Partial<TrackDetails> = {}): Infer<typeof VideoStream> {
  const { codec = '', height = 0, index = 0, language = '', name = '', width = 0 } = track;
  return { codec, height, index, language, name, width };
}

export function subtitleOf(track: TrackDetails): Infer<typeof Subtitle> {
  return {
    index: track.index,
    isdefault: track.isDefault,
    isforced: track.forced,
    isimpaired: track.impaired,
    language: track.language,
    name: track.external ? `${track.name} (External)`.trim() : track.name,
  };
}
