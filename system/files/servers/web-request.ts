import { codeOf, messageOf } from '../../logging/errors.js';
import { systemError, unreachable } from '../file-error.js';
import type { Login } from '../files.js';
import { answerTo, type Authorize } from './web-auth.js';
import { connectionError } from './volume.js';

export interface Target {
  path: string;
  login?: Login;
}

interface Options {
  headers?: Record<string, string>;
  body?: Uint8Array | string;
  /** Statuses that mean something else than usual for this method. */
  codes?: Record<number, string>;
}

const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
const CODES: Record<number, string> = {
  401: 'EACCES',
  403: 'EACCES',
  404: 'ENOENT',
  410: 'ENOENT',
  507: 'ENOSPC',
};

/** How the server of this process last asked for a login. */
let authorize: Authorize | undefined;

export const httpUrl = (path: string): URL => new URL(path.replace(/^dav/, 'http'));

/** Whatever goes wrong on the wire is the connection's fault. */
export function asConnectionError(error: unknown): never {
  const cause = error instanceof Error && error.cause ? error.cause : error;
  const code = codeOf(cause) ?? '';
  throw /^E[A-Z]+$/.test(code) ? connectionError(code) : unreachable(messageOf(cause));
}

async function send(
  method: string,
  url: URL,
  login: Login | undefined,
  { headers, body }: Options,
): Promise<Response> {
  const attempt = () =>
    fetch(url, {
      method,
      body,
      redirect: 'manual',
      headers: {
        // Sizes and ranges must be those of the file itself.
        'accept-encoding': 'identity',
        ...(login && authorize && { authorization: authorize(login, method, url) }),
        ...headers,
      },
    }).catch(asConnectionError);
  const response = await attempt();
  if (response.status !== 401 || !login) return response;
  await response.body?.cancel();
  authorize = answerTo(response.headers.get('www-authenticate') ?? '');
  return attempt();
}

/** The login follows a redirect within its server, or to that server's HTTPS port, and nowhere else. */
const mayHaveLogin = (url: URL, start: URL): boolean =>
  url.origin === start.origin || url.origin === `https://${start.hostname}`;

/** Resolves to a successful response. */
export async function request(
  method: string,
  { path, login }: Target,
  options: Options = {},
): Promise<Response> {
  const start = httpUrl(path);
  for (let url = start, hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const response = await send(method, url, mayHaveLogin(url, start) ? login : undefined, options);
    if (response.ok) return response;
    await response.body?.cancel();
    const location = response.headers.get('location');
    if (!REDIRECTS.includes(response.status) || location === null) {
      const code = options.codes?.[response.status] ?? CODES[response.status];
      throw code
        ? systemError(code)
        : unreachable(`its server answered ${method} with status ${response.status}`);
    }
    url = new URL(location, url);
  }
  throw unreachable('its server redirects without end');
}
