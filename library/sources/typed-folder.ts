import { homedir } from 'node:os';
import { resolve } from 'node:path';
import type { Login } from '../../system/files/files.js';
import { withSlash } from '../../system/files/names.js';
import { hasValidServer, isOnServer, isSpecial, loginIn, normalPath } from '../../system/files/paths.js';
import { InputError } from '../../system/logging/errors.js';
import { isUrl, localPath, withoutLogin } from '../items/paths.js';

/** Windows writes `\\nas\films`. */
const withScheme = (typed: string): string =>
  typed.startsWith('\\\\') ? `smb:${typed.replaceAll('\\', '/')}` : typed;

/** The one spelling of a folder that someone typed, and apart from it the login that was in it. */
export function parseFolder(typed: string): { path: string; login?: Login } {
  const url = withScheme(typed.trim());
  if (url === '') throw new InputError('a source needs the path of a folder');
  if (!isUrl(localPath(url))) {
    return { path: withSlash(resolve(localPath(typed).replace(/^~(?=\/|$)/, () => homedir()))) };
  }
  if (!isOnServer(url) && !isSpecial(url)) {
    throw new InputError(
      `${url.replace(/:.*/s, '')}:// cannot be a source; smb://, nfs://, dav(s):// and http(s):// can`,
    );
  }
  const path = withSlash(normalPath(url));
  if (hasValidServer(path)) return { path, login: loginIn(url) };
  throw new InputError(`${withoutLogin(url)} names no valid server; a slash in a password is written %2f`);
}
