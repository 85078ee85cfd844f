import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Log } from '../../logging/log.js';
import { HEADERS_TIMEOUT_MS, MAX_PENDING_REQUESTS, STALL_TIMEOUT_MS } from '../limits.js';
import { refuse, REFUSALS } from './replies.js';

export interface HttpHandlers {
  request: (request: IncomingMessage, response: ServerResponse) => void | Promise<void>;
  upgrade: (request: IncomingMessage, socket: Socket, head: Buffer) => Promise<void>;
}

interface Connection {
  pending: number;
  /** Runs while it is the client's turn to speak. */
  deadline?: NodeJS.Timeout;
}

/**
 * Speaks HTTP on connections that it is handed, and drops those that stall. Node's own deadlines for requests
 * work by a timer that would wake the idle box for ever.
 */
export class HttpConnections {
  private readonly server: Server;
  private readonly connections = new Map<Socket, Connection>();

  constructor(
    private readonly handlers: HttpHandlers,
    private readonly log: Log,
  ) {
    this.server = createServer({ keepAliveTimeout: STALL_TIMEOUT_MS });
    this.server.on('request', (request, response) => void this.serve(request, response));
    this.server.on('upgrade', (request, _, head) => void this.upgrade(request, head));
  }

  receive(socket: Socket): void {
    this.connections.set(socket, { pending: 0 });
    this.setDeadline(socket, HEADERS_TIMEOUT_MS);
    socket.once('close', () => this.release(socket));
    this.server.emit('connection', socket);
    socket.resume();
  }

  closeIdle(): void {
    for (const [socket, { pending }] of this.connections) if (pending === 0) socket.destroy();
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { socket } = request;
    const connection = this.connections.get(socket);
    if (!connection || ++connection.pending > MAX_PENDING_REQUESTS) {
      socket.destroy();
      return;
    }
    if (request.method === 'POST') {
      this.setDeadline(socket, STALL_TIMEOUT_MS);
      request.once('end', () => connection.pending > 0 && clearTimeout(connection.deadline));
    } else {
      clearTimeout(connection.deadline);
    }
    response.once('close', () => {
      // The margin lets a client that heeds the Keep-Alive header close first.
      if (--connection.pending === 0) this.setDeadline(socket, STALL_TIMEOUT_MS + HEADERS_TIMEOUT_MS);
    });
    try {
      await this.handlers.request(request, response);
    } catch (error) {
      if (!socket.destroyed) this.log.error(error, 'an HTTP request failed');
      if (response.headersSent) response.destroy();
      else refuse(response, REFUSALS.failure);
    }
  }

  private async upgrade(request: IncomingMessage, head: Buffer): Promise<void> {
    this.release(request.socket);
    try {
      await this.handlers.upgrade(request, request.socket, head);
    } catch (error) {
      this.log.error(error, 'a WebSocket could not be opened');
      request.socket.destroy();
    }
  }

  private setDeadline(socket: Socket, afterMs: number): void {
    const connection = this.connections.get(socket);
    if (!connection) return;
    clearTimeout(connection.deadline);
    connection.deadline = setTimeout(() => socket.destroy(), afterMs);
  }

  private release(socket: Socket): void {
    clearTimeout(this.connections.get(socket)?.deadline);
    this.connections.delete(socket);
  }
}
