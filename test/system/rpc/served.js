// The real server on the real core, without a display: only the viewer who answers prompts is replaced.
import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import WebSocket from 'ws';
import { createCore } from '#app/core.js';
import { Topic } from '#system/events/topic.js';
import { openHome } from '#system/files/locations.js';
import { createLog } from '#system/logging/log.js';
import { startServer } from '#system/rpc/start-server.js';
import { JsonSplitter } from '#system/rpc/stream/json-splitter.js';
import { freePorts } from '../../support/box.js';
import { scratchFolder } from '../../support/scratch.js';
import { waitFor } from '../../support/wait.js';

export const rpc = (method, params, id = 1) => JSON.stringify({ jsonrpc: '2.0', id, method, params });
export const PING = rpc('JSONRPC.Ping');
export const PONG = { id: 1, jsonrpc: '2.0', result: 'pong' };

export const basic = (credentials, encoding) => ({
  authorization: `Basic ${Buffer.from(credentials, encoding).toString('base64')}`,
});

export function newCore({ home = scratchFolder(), settings = {} } = {}) {
  return createCore(openHome(home), createLog('silent'), new Topic(), new Map(Object.entries(settings)));
}

/** A raw or WebSocket connection, with the messages that it has received. */
class Stream {
  inbox = [];
  closed = false;

  constructor(socket, send) {
    Object.assign(this, { socket, send });
    socket.on('error', () => (this.closed = true)).on('close', () => (this.closed = true));
  }

  next() {
    return waitFor('a message', () => this.inbox.shift());
  }

  ask(text) {
    this.send(text);
    return this.next();
  }

  untilClosed() {
    return waitFor('the connection to close', () => this.closed);
  }
}

class Served {
  /** The prompts that were shown, each with `answer`. */
  questions = [];

  prompts = {
    confirm: (question) =>
      new Promise((answer) => {
        this.questions.push({ ...question, answer });
        question.signal.addEventListener('abort', () => answer(false));
      }),
  };

  /** `from` is the client's address: any of 127.0.0.0/8 stands for another device. */
  async http(path, { body, from, host = '127.0.0.1', port = this.httpPort, ...options } = {}) {
    const method = body === undefined ? 'GET' : 'POST';
    const sent = request({ host, port, path, method, localAddress: from, agent: false, ...options });
    const [response] = await once(sent.end(body), 'response');
    sent.on('error', () => response.destroy());
    const bytes = Buffer.concat(await response.toArray());
    return { status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() };
  }

  async post(body, options) {
    const { text } = await this.http('/jsonrpc', { body, ...options });
    return text ? JSON.parse(text) : undefined;
  }

  /** Resolves to the result, or to the error object. */
  async call(method, params, options) {
    const { result, error } = await this.post(rpc(method, params), options);
    return error ?? result;
  }

  async tcp({ from, host = '127.0.0.1', port = this.tcpPort } = {}) {
    const socket = connect({ host, port, localAddress: from, noDelay: true });
    const stream = new Stream(socket, (text) => socket.write(text));
    const splitter = new JsonSplitter();
    socket.on('data', (chunk) =>
      stream.inbox.push(...splitter.push(chunk).messages.map((text) => JSON.parse(text))),
    );
    await once(socket, 'connect');
    return stream;
  }

  /** Rejects with an error that names the status when the handshake is refused. */
  async webSocket({ from, port = this.tcpPort, headers } = {}) {
    const socket = new WebSocket(`ws://127.0.0.1:${port}/jsonrpc`, { headers, localAddress: from });
    const stream = new Stream(socket, (text) => socket.send(text));
    socket.on('message', (text) => stream.inbox.push(JSON.parse(text)));
    await once(socket, 'open');
    return stream;
  }
}

export async function serve({ core = newCore(), auth = false, routes = [], ports } = {}) {
  const [httpPort, tcpPort] = ports ?? (await freePorts(2));
  const served = new Served();
  const server = await startServer(core, { httpPort, tcpPort, auth, routes, prompts: served.prompts });
  return Object.assign(served, server, { core, httpPort, tcpPort });
}
