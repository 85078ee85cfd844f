export type Options = Readonly<Record<string, string | number | boolean>>;

/** What every core starts with. A build without Lua lacks the script options, and needs none of them. */
export const BASE_OPTIONS: Options = {
  config: false,
  'load-scripts': false,
  ytdl: false,
  osc: false,
  'load-stats-overlay': false,
  'load-osd-console': false,
  'load-auto-profiles': false,
  'load-select': false,
  'load-positioning': false,
  'load-commands': false,
  'input-default-bindings': false,
  'resume-playback': false,
  'osd-level': 0,
  idle: true,

  vo: 'libmpv',
  // Frames arrive when they are due, so that the render thread never sleeps inside mpv.
  'video-timing-offset': 0,
  'audio-display': false,
  'audio-client-name': 'Hearth',
  'audio-fallback-to-null': true,
  // On integer samples mpv's volume has 256 linear steps, which is too coarse for quiet listening.
  'audio-format': 'float',
  'gapless-audio': 'weak',
  // Prefetching would open the next address with the headers of the current one.
  'prefetch-playlist': false,

  // Hearth finds and decodes subtitles itself.
  'autoload-files': false,
  'sub-codepage': '+utf-8',

  'tls-verify': true,
  'user-agent': 'Hearth',
  // mpv's own 200 MiB are too much for a Pi with 1 GB.
  'demuxer-max-bytes': '48MiB',
  'demuxer-max-back-bytes': '16MiB',
};

/** One GL pass with bilinear scaling, for GPUs on which every pass costs frames. */
export const CHEAP_RENDERING: Options = {
  scale: 'bilinear',
  cscale: 'bilinear',
  dscale: 'bilinear',
  'dither-depth': 'no',
  'correct-downscaling': false,
  'linear-downscaling': false,
  'sigmoid-upscaling': false,
  'hdr-compute-peak': false,
};
