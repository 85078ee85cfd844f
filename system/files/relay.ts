import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import parseRange from 'range-parser';
import { isUnreachable } from './file-error.js';
import type { Files, Loan } from './files.js';
import { percentEncode } from './names.js';
import { nameOf } from './paths.js';

const RETRY_MS = 1000;

interface Lent {
  path: string;
  size: number;
  readers: Set<ServerResponse>;
}

/**
 * Serves files of shares to libmpv and ffmpeg, which read on threads where no JavaScript can run. It listens on
 * loopback, and only while something is lent.
 */
export class Relay {
  private readonly lent = new Map<string, Lent>();
  private listening?: { server: Server; ready: Promise<unknown> };

  constructor(private readonly files: Pick<Files, 'stream'>) {}

  async lend(path: string, size: number): Promise<Loan> {
    // The name is there for its extension, by which some formats are told.
    const url = `/${randomBytes(16).toString('hex')}/${percentEncode(nameOf(path))}`;
    this.lent.set(url, { path, size, readers: new Set() });
    const { server, ready } = (this.listening ??= this.listen());
    await ready;
    const { port } = server.address() as AddressInfo;
    return { address: `http://127.0.0.1:${port}${url}`, release: () => this.release(url) };
  }

  stop(): void {
    for (const url of this.lent.keys()) this.release(url);
  }

  private listen(): { server: Server; ready: Promise<unknown> } {
    const server = createServer((request, response) => this.answer(request, response));
    return { server, ready: once(server.listen(0, '127.0.0.1').unref(), 'listening') };
  }

  private release(url: string): void {
    for (const reader of this.lent.get(url)?.readers ?? []) reader.destroy();
    this.lent.delete(url);
    if (this.lent.size > 0) return;
    this.listening?.server.close().closeAllConnections();
    this.listening = undefined;
  }

  private answer({ url = '', method, headers }: IncomingMessage, response: ServerResponse): void {
    const lent = this.lent.get(url);
    if (!lent) {
      response.writeHead(404).end();
      return;
    }
    const { size, readers } = lent;
    const ranges = parseRange(size, headers.range ?? '');
    if (ranges === -1) {
      response.writeHead(416, { 'content-range': `bytes */${size}` }).end();
      return;
    }
    const range = ranges === -2 ? undefined : ranges[0];
    const { start, end } = range ?? { start: 0, end: size - 1 };
    if (range) response.setHeader('content-range', `bytes ${start}-${end}/${size}`);
    response.writeHead(range ? 206 : 200, { 'accept-ranges': 'bytes', 'content-length': end - start + 1 });
    readers.add(response.once('close', () => readers.delete(response)));
    // A failure cuts the connection. Mostly it is the reader that has left, to seek.
    pipeline(method === 'HEAD' ? [] : this.bytes(lent.path, start, end, response), response).catch(
      () => undefined,
    );
  }

  /** Waits for a server that has gone for as long as the reader does, so that a film goes on when it is back. */
  private async *bytes(
    path: string,
    start: number,
    end: number,
    reader: ServerResponse,
  ): AsyncGenerator<Buffer> {
    for (let position = start; !reader.destroyed;) {
      try {
        const chunks: AsyncIterable<Buffer> = this.files.stream(path, { start: position, end });
        for await (const chunk of chunks) {
          position += chunk.length;
          yield chunk;
        }
        if (position <= end) throw new Error('the file has shrunk');
        return;
      } catch (error) {
        if (!isUnreachable(error)) throw error;
        await sleep(RETRY_MS, undefined, { ref: false });
      }
    }
  }
}
