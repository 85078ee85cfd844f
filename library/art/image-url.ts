// Kodi's `image://[type@]<percent-encoded path>/[transform?options]` URLs.
import { percentDecode, percentEncode } from '../../system/files/names.js';

export interface ImageLocation {
  /** A file or an http(s) URL. */
  path: string;
  /** Whether the image is the cover inside that music file. */
  embedded: boolean;
  options: URLSearchParams;
}

export const isImageUrl = (path: string): boolean => /^image:\/\//i.test(path);

export const imageUrl = (path: string): string =>
  isImageUrl(path) ? path : `image://${percentEncode(path)}/`;

export const thumbnailUrl = (picture: string): string => `${imageUrl(picture)}transform?size=thumb`;

export const embeddedCoverUrl = (song: string): string => `image://music@${percentEncode(song)}/`;

/** Takes a plain path too. */
export function locateImage(url: string): ImageLocation {
  const [, music, encoded, query] =
    /^image:\/\/(music@)?([^/]*)(?:\/(?:transform)?\??(.*))?$/is.exec(url) ?? [];
  const path = encoded === undefined ? url : percentDecode(encoded);
  return { path, embedded: music !== undefined, options: new URLSearchParams(query) };
}
