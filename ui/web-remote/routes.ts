import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import type { Screen } from '../../system/display/screen.js';
import { bundled } from '../../system/files/locations.js';
import { words } from '../../system/locale/words.js';
import { PAIRING_PATH, type Route } from '../../system/rpc/http/route.js';
import { STALL_TIMEOUT_MS } from '../../system/rpc/limits.js';
import { Pictures } from './pictures.js';

/** Below the time after which proxies and phones give up on a request. */
export const LONG_POLL_MS = 25_000;

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' blob:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const SCRIPTS = words(`
  remote box dom keyboard pad live-screen typing artwork now-playing queue search play-url install`);
const ASSETS = {
  'remote.css': 'text/css',
  'views.css': 'text/css',
  'icon.svg': 'image/svg+xml',
  ...Object.fromEntries(SCRIPTS.map((name) => [`${name}.js`, 'text/javascript'])),
};

export function send(response: ServerResponse, type: string, body: Buffer): void {
  response.writeHead(200, {
    'content-type': type,
    'content-length': body.length,
    'cache-control': 'no-store',
  });
  response.setTimeout(STALL_TIMEOUT_MS).end(body);
}

function staticFile(name: string, type: string): Route['handle'] {
  return async (_, response) => {
    const body = await readFile(bundled(`ui/web-remote/public/${name}`));
    response.setHeader('content-security-policy', POLICY);
    send(response, `${type}; charset=utf-8`, body);
  };
}

export const ownPage = staticFile('index.html', 'text/html');

export function webRemoteRoutes(screen: Screen): Route[] {
  const pictures = new Pictures(screen);
  return [
    { path: '/remote/', linkable: true, handle: ownPage },
    { path: PAIRING_PATH, linkable: true, withoutPassword: true, handle: ownPage },
    ...Object.entries(ASSETS).map(([name, type]) => ({
      path: `/remote/${name}`,
      withoutPassword: true,
      handle: staticFile(name, type),
    })),
    {
      path: '/screenshot.png',
      handle: async (_, response) => send(response, 'image/png', await pictures.png()),
    },
    {
      path: '/remote/screen-after/*',
      async handle(request, response, seenFrame) {
        const deadline = performance.now() + LONG_POLL_MS;
        const isWanted = () => !request.socket.destroyed && performance.now() < deadline;
        const picture = await pictures.after(Number.parseInt(seenFrame), isWanted);
        if (picture) send(response.setHeader('hearth-frame', picture.frame), 'image/jpeg', picture.jpeg);
        else response.writeHead(204, { 'cache-control': 'no-store' }).end();
      },
    },
  ];
}
