import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Access } from '../access/access.js';
import { isBrowser, type Origins } from '../access/origins.js';
import type { Dispatcher } from '../dispatch.js';
import { addressOf } from '../port.js';
import type { WebSockets } from '../stream/websockets.js';
import type { HttpHandlers } from './connections.js';
import { answerGet, answerPost } from './jsonrpc.js';
import { PROTECTIVE_HEADERS, refuse, REFUSALS, refuseUpgrade, type Refusal } from './replies.js';
import type { Route } from './route.js';

const JSONRPC_PATH = '/jsonrpc';

interface Needs {
  access: Access;
  origins: Origins;
  dispatcher: Dispatcher;
  webSockets: WebSockets;
  routes: Route[];
}

/** Not through `URL`, which would resolve the dots and slashes that routes have to see as they were sent. */
function splitTarget(target = '/'): { path: string; query: string } {
  const mark = target.indexOf('?');
  return mark < 0
    ? { path: target, query: '' }
    : { path: target.slice(0, mark), query: target.slice(mark + 1) };
}

function serves(route: Route, path: string): boolean {
  return route.path.endsWith('*') ? path.startsWith(route.path.slice(0, -1)) : path === route.path;
}

function checkOrigin(origins: Origins, { headers }: IncomingMessage, route?: Route): Refusal | undefined {
  if (!origins.isOwnHost(headers.host)) return REFUSALS.host;
  if (origins.provenanceOf(headers) !== 'foreign') return undefined;
  const followsLink = headers.origin === undefined && headers.accept?.startsWith('text/html');
  return route?.linkable && followsLink ? undefined : REFUSALS.origin;
}

async function checkPassword(access: Access, request: IncomingMessage): Promise<Refusal | undefined> {
  const verdict = await access.authenticate(request);
  if (verdict === 'right') return undefined;
  return verdict === 'busy' ? REFUSALS.guessing : REFUSALS.password;
}

function upgradeHandler(
  { origins, webSockets }: Needs,
  checkClient: (request: IncomingMessage) => Promise<Refusal | undefined>,
): HttpHandlers['upgrade'] {
  return async (request, socket, head) => {
    const refusal = checkOrigin(origins, request) ?? (await checkClient(request));
    if (refusal) refuseUpgrade(socket, refusal);
    else await webSockets.accept(request, socket, head);
  };
}

async function serveJsonRpc(needs: Needs, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { method, headers, url } = request;
  if (method === 'POST') {
    await answerPost(needs.dispatcher, request, response);
  } else if (method !== 'GET' && method !== 'HEAD') {
    refuse(response, { ...REFUSALS.method, headers: { allow: 'GET, HEAD, POST' } });
  } else if (isBrowser(headers) && needs.origins.provenanceOf(headers) === 'unknown') {
    // An <img> without a referrer looks just like an address that was typed in.
    refuse(response, REFUSALS.origin);
  } else {
    await answerGet(needs.dispatcher, splitTarget(url).query, response);
  }
}

export function httpPortHandlers(needs: Needs): HttpHandlers {
  const { access, origins, routes } = needs;
  return {
    upgrade: upgradeHandler(needs, (request) => checkPassword(access, request)),
    async request(request, response) {
      const { path } = splitTarget(request.url);
      const route = path === JSONRPC_PATH ? undefined : routes.find((candidate) => serves(candidate, path));
      let refusal = checkOrigin(origins, request, route);
      if (!route?.withoutPassword) refusal ??= await checkPassword(access, request);

      if (refusal) refuse(response, refusal);
      else if (path === JSONRPC_PATH) await serveJsonRpc(needs, request, response);
      else if (!route) refuse(response, REFUSALS.path);
      else if (request.method !== 'GET' && request.method !== 'HEAD') refuse(response, REFUSALS.method);
      else {
        for (const [name, value] of Object.entries(PROTECTIVE_HEADERS)) response.setHeader(name, value);
        await route.handle(request, response, path.slice(route.path.replace(/\*$/, '').length));
      }
    },
  };
}

export function tcpPortHandlers(needs: Needs): HttpHandlers {
  const { access } = needs;
  async function checkClient(request: IncomingMessage): Promise<Refusal | undefined> {
    if (request.headers.authorization !== undefined) return checkPassword(access, request);
    const address = addressOf(request.socket);
    if (access.knows(address)) return undefined;
    // A handshake times out sooner than a viewer answers. The question stays up for the client's next attempt.
    void access.admit(address);
    return REFUSALS.password;
  }
  return {
    upgrade: upgradeHandler(needs, checkClient),
    request(_, response) {
      response.shouldKeepAlive = false;
      refuse(response, REFUSALS.notWebSocket);
    },
  };
}
