import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import type { Screen } from '../../system/display/screen.js';
import { bundled } from '../../system/files/locations.js';
import { PAIRING_PATH, type Route } from '../../system/rpc/http/route.js';
import { STALL_TIMEOUT_MS } from '../../system/rpc/limits.js';
import { Pictures } from './pictures.js';

/** Below the time after which proxies and phones give up on a request. */
const LONG_POLL_MS = 25_000;

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const ASSETS = {
  'remote.css': 'text/css',
  'remote.js': 'text/javascript',
  'box.js': 'text/javascript',
  'keyboard.js': 'text/javascript',
  'live-screen.js': 'text/javascript',
  'icon.svg': 'image/svg+xml',
};

function send(response: ServerResponse, type: string, body: Buffer): void {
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

export function webRemoteRoutes(screen: Screen): Route[] {
  const pictures = new Pictures(screen);
  const page = staticFile('index.html', 'text/html');
  return [
    { path: '/', linkable: true, handle: page },
    { path: PAIRING_PATH, linkable: true, withoutPassword: true, handle: page },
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
