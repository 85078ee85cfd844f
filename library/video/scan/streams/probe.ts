import type { FileEntry } from '../../../../system/files/files.js';
import { workerModule } from '../../../../system/workers/worker-function.js';
import type { Streams } from '../../../items/media-item.js';
import { ffprobe, UnreadableVideo, type Probed } from '../../../scanner/ffmpeg.js';
import type { Job } from '../../../scanner/job.js';
import { Limiter } from '../../../../system/workers/limiter.js';
import { hdrTypeOf, videoStream, type Contents } from './contents.js';

const headers = workerModule<typeof import('./headers.js')>(new URL('./headers.js', import.meta.url));

/** These only point to the video. */
const POINTER = /\.(strm|ifo|bdmv|iso|img|mpd)$/i;
/** No container has a shorter header. */
const LEAST_BYTES = 64;
const DTS_PROFILES: Record<string, string> = { 'DTS-HD MA': 'dtshd_ma', 'DTS-HD HRA': 'dtshd_hra' };
const TRANSFERS: Record<string, number> = { smpte2084: 16, 'arib-std-b67': 18 };
/** ffprobe gives the shape of one eye's picture as if it filled the frame. */
const STEREO_FACTORS: Record<string, number> = {
  left_right: 0.5,
  right_left: 0.5,
  top_bottom: 2,
  bottom_top: 2,
};

const processes = new Limiter(2);

type Stream = Probed['streams'][number];

const languageOf = ({ tags }: Stream): string => tags?.language ?? '';

function audioCodecOf({ codec_name: codec = '', profile = '' }: Stream): string {
  return codec === 'dts' ? (DTS_PROFILES[profile.replace(/ \+.*/, '')] ?? 'dca') : codec;
}

function videoOf(stream: Stream, duration: number): Streams['video'][number] {
  const { codec_name: codec = '', width = 0, height = 0 } = stream;
  const [across = 0, down = 0] = stream.sample_aspect_ratio?.split(':').map(Number) ?? [];
  const stereoMode = stream.tags?.stereo_mode ?? '';
  const isDolbyVision = stream.side_data_list?.some((data) => data.side_data_type?.startsWith('DOVI'));
  return videoStream({
    codec,
    width,
    height,
    aspect: (width / height) * (across / down || 1) * (STEREO_FACTORS[stereoMode] ?? 1),
    duration,
    language: languageOf(stream),
    stereoMode,
    hdrType: hdrTypeOf(TRANSFERS[stream.color_transfer ?? ''], isDolbyVision),
  });
}

function contentsOf({ format, streams }: Probed): Contents {
  const ofType = (type: string) =>
    streams.filter((stream) => stream.codec_type === type && !stream.disposition?.attached_pic);
  return {
    hasCover: streams.some(({ disposition }) => disposition?.attached_pic),
    streams: {
      video: ofType('video').map((stream) => videoOf(stream, Number(format.duration) || 0)),
      audio: ofType('audio').map((stream) => ({
        codec: audioCodecOf(stream),
        channels: stream.channels ?? 0,
        language: languageOf(stream),
      })),
      subtitle: ofType('subtitle').map((stream) => ({ language: languageOf(stream) })),
    },
  };
}

/** Undefined if the file could not be read this time. One that is no video is reported, and has no streams. */
export function probe(job: Job, path: string, file: FileEntry): Promise<Partial<Contents> | undefined> {
  return job.attempt(path, async () => {
    if (POINTER.test(file.name)) return {};
    try {
      if (file.size < LEAST_BYTES) throw new UnreadableVideo('is too short to be a video');
      const fromHeader = await job.run(headers('readHeader'), path);
      return fromHeader ?? contentsOf(await processes.run(() => ffprobe(job.files, path)));
    } catch (error) {
      if (!(error instanceof UnreadableVideo)) throw error;
      job.report(path, error.message);
      return {};
    }
  });
}
