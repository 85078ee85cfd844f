import { basename, extname, normalize } from 'node:path';
import { percentDecode, readableName } from '../../system/files/names.js';

export const isUrl = (path: string): boolean => /^[a-z][a-z\d+.-]+:\/\//i.test(path);

/** A `file://` URL becomes its path, and anything else stays as it is. */
export function localPath(path: string): string {
  const local = /^file:\/\/(?:localhost)?(\/.*)$/is.exec(path)?.[1];
  return local === undefined ? path : percentDecode(local);
}

/** One spelling for the paths that differ only in their dots and slashes. */
export const canonicalPath = (path: string): string => (isUrl(path) ? path : normalize(path));

/** The last part of a path. Of a URL it has no query, headers or credentials. */
export function fileNameOf(path: string): string {
  if (!isUrl(path)) return readableName(basename(path)) || path;
  const address = path.replace(/[?#|].*/s, '').replace(/^[^/]*\/\/([^/]*@)?/, '');
  return readableName(percentDecode(basename(address)));
}

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  return extname(isUrl(path) ? fileNameOf(path) : path)
    .slice(1)
    .toLowerCase();
}

export const withoutExtension = (name: string): string => name.slice(0, name.length - extname(name).length);
