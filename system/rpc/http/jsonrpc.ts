import type { IncomingMessage, ServerResponse } from 'node:http';
import { refusal, type Answer, type Dispatcher } from '../dispatch.js';
import { IncomingText } from '../incoming-text.js';
import { MAX_MESSAGE_BYTES, STALL_TIMEOUT_MS } from '../limits.js';
import { ALL_PERMISSIONS, type Caller } from '../method.js';
import { PROTECTIVE_HEADERS } from './replies.js';

const POSTER: Caller = { transport: 'http', permissions: ALL_PERMISSIONS, mutedNamespaces: new Set() };
/** As in Kodi, GET only reads: any link or <img> can cause one. */
const GETTER: Caller = { ...POSTER, permissions: new Set(['ReadData']) };

const HEADERS = { ...PROTECTIVE_HEADERS, 'content-type': 'application/json', 'cache-control': 'no-store' };
const INTROSPECT = JSON.stringify({ jsonrpc: '2.0', id: null, method: 'JSONRPC.Introspect' });

function send(response: ServerResponse, status: number, body: Answer = ''): void {
  response.writeHead(status, { ...HEADERS, 'content-length': Buffer.byteLength(body) }).end(body);
  if (response.writableLength > 0) response.setTimeout(STALL_TIMEOUT_MS);
}

/** Resolves to undefined when the body is too large. The rest is then discarded as it comes. */
function readBody(request: IncomingMessage): Promise<string | undefined> {
  if (Number(request.headers['content-length']) > MAX_MESSAGE_BYTES) return Promise.resolve(undefined);
  return new Promise((resolve) => {
    const body = new IncomingText();
    let length = 0;
    request.on('data', (chunk: Buffer) => {
      length += chunk.length;
      if (length > MAX_MESSAGE_BYTES) resolve(undefined);
      else body.append(chunk);
    });
    request.on('end', () => resolve(body.toString()));
  });
}

export async function answerPost(dispatcher: Dispatcher, request: IncomingMessage, response: ServerResponse) {
  const body = await readBody(request);
  if (body === undefined) send(response, 413, refusal('size'));
  else send(response, 200, await dispatcher.answer(body, POSTER));
}

/** Without a request, Kodi answers with the bare description of its API. */
export async function answerGet(dispatcher: Dispatcher, query: string, response: ServerResponse) {
  const text = new URLSearchParams(query).get('request');
  const answer = await dispatcher.answer(text || INTROSPECT, GETTER);
  if (text) send(response, 200, answer);
  else
    send(
      response,
      200,
      JSON.stringify((JSON.parse(answer?.toString() ?? '{}') as { result?: unknown }).result),
    );
}
