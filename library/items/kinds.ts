import type { Media } from '../library.js';
import type { MediaKind } from './media-item.js';
import { extensionOf, isStream } from './paths.js';

const EXTENSIONS = {
  video: `3g2 3gp asf avc avi bdmv divx dv dvr-ms evo f4v flc fli flv h264 h265 hevc ifo img iso m2t m2ts m2v m4v
    mk3d mkv mov mp4 mpd mpeg mpg mts mxf nsv nuv ogm ogv pva qt rec rm rmvb tp trp ts vc1 vob vp3 webm wmv wtv xvid`,
  audio: `aac ac3 aif aifc aiff alac amr ape au caf dff dsf dts dtshd eac3 flac it m4a m4b mka mlp mod mp2 mp3 mpa
    mpc oga ogg opus ra s3m shn spx tak thd tta w64 wav weba wma wv xm`,
  picture: 'apng avif gif jpe jpeg jpg png tif tiff webp',
  playlist: 'm3u m3u8 pls strm',
};

const KINDS = new Map(
  Object.entries(EXTENSIONS).flatMap(([kind, extensions]) =>
    extensions.split(/\s+/).map((extension) => [extension, kind as MediaKind] as const),
  ),
);

const SHOWN: Record<Exclude<Media, 'files'>, MediaKind[]> = {
  video: ['folder', 'video', 'playlist'],
  music: ['folder', 'audio', 'playlist'],
  pictures: ['folder', 'picture'],
};

export const kindOfExtension = (extension: string): MediaKind | undefined => KINDS.get(extension);

/** By its name alone. A URL that does not tell counts as video, and so does one that ends in .m3u8: it is HLS. */
export function kindOf(path: string): MediaKind {
  const extension = extensionOf(path);
  if (isStream(path)) return (extension !== 'm3u8' && KINDS.get(extension)) || 'video';
  return path.endsWith('/') ? 'folder' : (KINDS.get(extension) ?? 'other');
}

export const isShown = (kind: MediaKind, media: Media): boolean =>
  media === 'files' || SHOWN[media].includes(kind);
