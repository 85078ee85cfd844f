import { basename, extname } from 'node:path';
import { percentDecode, readableName } from '../../system/files/names.js';
import { isShare, isSpecial, nameOf, normalPath, splitOrigin } from '../../system/files/paths.js';

export const isUrl = (path: string): boolean => /^[a-z][a-z\d+.-]+:\/\//i.test(path);

/** A URL that names no file on a share. One with http(s) may still lie in a source: `Files.reaches` knows. */
export const isStream = (path: string): boolean => isUrl(path) && !isShare(path) && !isSpecial(path);

export const isPluginUrl = (path: string): boolean => /^plugin:\/\//i.test(path);

/** For messages that repeat what was typed, where a password may hold any character. */
export const withoutLogin = (typed: string): string => typed.replace(/:\/\/[^/]*(:.*)?@/s, '://');

/** A `file://` URL becomes its path, a share's loses its login, and anything else stays as it is. */
export function localPath(path: string): string {
  if (isShare(path)) return normalPath(path);
  const local = /^file:\/\/(?:localhost)?(\/.*)$/is.exec(path)?.[1];
  return local === undefined ? path : percentDecode(local);
}

/** One spelling for the paths that differ only in their dots and slashes. */
export const canonicalPath = (path: string): string => (isStream(path) ? path : normalPath(path));

/** The last part of a path. Of a URL it has no query, headers or credentials. */
export function fileNameOf(path: string): string {
  if (!isUrl(path)) return readableName(basename(path)) || path;
  if (!isStream(path)) return readableName(nameOf(path)) || splitOrigin(path).origin.replace(/.*[/@]/s, '');
  const address = path.replace(/[?#|].*/s, '').replace(/^[^/]*\/\/([^/]*@)?/, '');
  return readableName(percentDecode(basename(address)));
}

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  // The end of a plug-in's URL is an id or a route, and says nothing of what comes back.
  if (isPluginUrl(path)) return '';
  return extname(isUrl(path) ? fileNameOf(path) : path)
    .slice(1)
    .toLowerCase();
}

export const withoutExtension = (name: string): string => name.slice(0, name.length - extname(name).length);
