// Joins and splits paths that may be URLs, which node:path would damage. As in Kodi, the names in smb://, nfs://
// and special:// paths stand as they are, and those in http(s):// and dav(s):// paths are percent-encoded.
import { normalize } from 'node:path';
import type { Login } from './files.js';
import { percentDecode, percentEncode, withSlash } from './names.js';

const ORIGIN = /^[a-z][a-z\d+.-]+:\/\/[^/]*/i;

/** On a server that is reached over HTTP. */
export const isWeb = (path: string): boolean => /^(https?|davs?):\/\//i.test(path);

/** On a file server. An http(s) URL does not count, since it may be a stream: `Files.reaches` knows. */
export const isShare = (path: string): boolean => /^(smb|nfs|davs?):\/\//i.test(path);

export const isOnServer = (path: string): boolean => isShare(path) || isWeb(path);

export const isSpecial = (path: string): boolean => /^special:\/\//i.test(path);

export const isResource = (path: string): boolean => /^resource:\/\//i.test(path);

/** `smb://host` and `/share/file`. The origin of a local path is empty. */
export function splitOrigin(path: string): { origin: string; rest: string } {
  const origin = ORIGIN.exec(path)?.[0] ?? '';
  return { origin, rest: path.slice(origin.length) };
}

/** The path of an entry that `Files.list` or `Files.names` gave, or of one further down. */
export function childPath(folder: string, ...names: string[]): string {
  return withSlash(folder) + (isWeb(folder) ? names.map(percentEncode) : names).join('/');
}

/** The folder that holds a file or folder, with a slash at its end. A root is its own parent. */
export function parentPath(path: string): string {
  const { origin, rest } = splitOrigin(path);
  return origin + (rest.replace(/[^/]*\/*$/, '') || '/');
}

/** The last name of a path, as `Files.list` gives it. That of a root is empty. */
export function nameOf(path: string): string {
  const name = /([^/]*)\/*$/.exec(splitOrigin(path).rest)?.[1] ?? '';
  return isWeb(path) ? percentDecode(name) : name;
}

/** Follows a relative path such as `../art/poster.jpg` from a folder. It cannot leave the folder's server. */
export function resolvePath(folder: string, relative: string): string {
  return normalPath(childPath(folder, ...relative.split('/')));
}

/**
 * One spelling for the paths that name one file: no login, dots or doubled slashes, the scheme and the server in
 * lower case, and names encoded in one way. It is not for streams, whose queries it would take for names.
 */
export function normalPath(path: string): string {
  const { origin, rest } = splitOrigin(path);
  if (!origin) return normalize(path);
  const server = origin.replace(/\/\/.*@/s, '//').toLowerCase();
  if (isWeb(path)) return server + normalize(`/${percentDecode(rest)}`).replace(/[^/]+/g, percentEncode);
  // An SMB server takes a backslash for a slash, so `..\` must not get past as part of a name.
  return server + normalize(`/${server.startsWith('smb:') ? rest.replaceAll('\\', '/') : rest}`);
}

/** `smb://host/share/` for all that lies in the share, and `smb://host/` for the server itself. */
export function shareRoot(path: string): string {
  const { origin, rest } = splitOrigin(normalPath(path));
  return withSlash(`${origin}/${rest.split('/')[1] ?? ''}`);
}

/** Whether the server of a URL without a login is a name or an address, with a port or without. */
export const hasValidServer = (path: string): boolean =>
  /:\/\/([\p{L}\p{N}_.-]+|\[[\da-f:.]+\])(:\d{1,5})?$/iu.test(splitOrigin(path).origin);

/** The login of `smb://user:password@host/`. */
export function loginIn(url: string): Login | undefined {
  const [, user, password = ''] = /\/\/([^:]*)(?::(.*))?@/s.exec(splitOrigin(url).origin) ?? [];
  return user ? { user: percentDecode(user), password: percentDecode(password) } : undefined;
}
