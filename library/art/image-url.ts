// Kodi's `image://[type@]<percent-encoded path>/[transform?options]` URLs.
import { percentDecode, percentEncode } from '../../system/files/names.js';

export interface ImageLocation {
  /** A file or an http(s) URL. */
  path: string;
  /** Set when the image is the cover inside that music file, or the cover or a frame of that video. */
  within?: 'music' | 'video';
  options: URLSearchParams;
}

export const isImageUrl = (path: string): boolean => /^image:\/\//i.test(path);

export const imageUrl = (path: string): string =>
  isImageUrl(path) ? path : `image://${percentEncode(path)}/`;

export const thumbnailUrl = (picture: string): string => `${imageUrl(picture)}transform?size=thumb`;

export const embeddedCoverUrl = (song: string): string => `image://music@${percentEncode(song)}/`;

/** Takes a plain path too. */
export function locateImage(url: string): ImageLocation {
  const [, type, encoded, query] =
    /^image:\/\/(?:(music|video)\w*@)?([^/]*)(?:\/(?:transform)?\??(.*))?$/is.exec(url) ?? [];
  const path = encoded === undefined ? url : percentDecode(encoded);
  return {
    path,
    within: type?.toLowerCase() as ImageLocation['within'],
    options: new URLSearchParams(query),
  };
}

/** The one spelling of an image in which the library stores it: a plain path, unless it lies within a file. */
export function storedForm({ path, within }: Omit<ImageLocation, 'options'>): string {
  return within ? `image://${within}@${percentEncode(path)}/` : path;
}
