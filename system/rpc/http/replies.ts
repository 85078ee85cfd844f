import { STATUS_CODES, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';

export interface Refusal {
  status: number;
  text: string;
  headers?: Record<string, string>;
}

export const REFUSALS = {
  host: {
    status: 403,
    text: 'Hearth does not know itself by this name. Use its IP address, or add the name to the setting services.hostnames.',
  },
  origin: { status: 403, text: 'Pages from another origin cannot use Hearth.' },
  password: {
    status: 401,
    text: 'Hearth needs the user name and password that it shows on the TV.',
    headers: { 'www-authenticate': 'Basic realm="Hearth", charset="UTF-8"' },
  },
  guessing: { status: 429, text: 'Too many wrong passwords.', headers: { 'retry-after': '5' } },
  path: { status: 404, text: 'There is nothing at this path.' },
  method: { status: 405, text: 'This path does not take that method.', headers: { allow: 'GET, HEAD' } },
  notWebSocket: {
    status: 426,
    text: 'This port takes WebSocket and raw JSON-RPC.',
    headers: { upgrade: 'websocket' },
  },
  failure: { status: 500, text: 'Hearth failed to answer; its log says why.' },
} satisfies Record<string, Refusal>;

/** They stop other origins from embedding or framing a response, and a served file from running as the box. */
export const PROTECTIVE_HEADERS = {
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'; sandbox",
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
};

const TEXT_HEADERS = { ...PROTECTIVE_HEADERS, 'content-type': 'text/plain; charset=utf-8' };

export function refuse(response: ServerResponse, { status, text, headers }: Refusal): void {
  const body = `${text}\n`;
  response
    .writeHead(status, { ...TEXT_HEADERS, 'content-length': Buffer.byteLength(body), ...headers })
    .end(body);
}

/** An upgrade request has no response object, only its connection. */
export function refuseUpgrade(connection: Duplex, { status, text, headers }: Refusal): void {
  const all = { ...TEXT_HEADERS, connection: 'close', 'content-length': Buffer.byteLength(text), ...headers };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  connection.end(`HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}\r\n${lines.join('')}\r\n${text}`, () =>
    connection.destroy(),
  );
}
