import { signal, type Signal } from '@preact/signals-core';

/** An entry of mpv's `track-list`. */
export interface MpvTrack {
  id: number;
  type: 'audio' | 'video' | 'sub';
  selected: boolean;
  title?: string;
  lang?: string;
  codec?: string;
  albumart?: boolean;
  default?: boolean;
  forced?: boolean;
  'visual-impaired'?: boolean;
  'hearing-impaired'?: boolean;
  'external-filename'?: string;
  'demux-w'?: number;
  'demux-h'?: number;
  'demux-channel-count'?: number;
  'demux-samplerate'?: number;
  'demux-bitrate'?: number;
}

const unset = <T>(): Signal<T | undefined> => signal<T | undefined>(undefined);

/** The latest values of the mpv properties that Hearth follows. Each is undefined while mpv has none. */
export function createProperties() {
  return {
    'time-pos': unset<number>(),
    duration: unset<number>(),
    seekable: unset<boolean>(),
    'track-list': unset<MpvTrack[]>(),
    'chapter-list': unset<{ title?: string; time: number }[]>(),
    metadata: unset<Record<string, string>>(),
    'paused-for-cache': unset<boolean>(),
    'cache-buffering-state': unset<number>(),
    'demuxer-cache-time': unset<number>(),
    'video-params': unset<{
      w: number;
      h: number;
      dw: number;
      dh: number;
      pixelformat: string;
      gamma?: string;
      rotate?: number;
    }>(),
    'container-fps': unset<number>(),
    'hwdec-current': unset<string>(),
    'frame-drop-count': unset<number>(),
    'audio-params': unset<{ format: string; samplerate: number; 'hr-channels': string }>(),
    'audio-bitrate': unset<number>(),
    'current-ao': unset<string>(),
  };
}

export type Properties = ReturnType<typeof createProperties>;
