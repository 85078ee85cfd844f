import { once } from 'node:events';
import { createServer, type AddressInfo, type Server, type Socket } from 'node:net';
import { codeOf, InputError, messageOf } from '../logging/errors.js';
import type { Log } from '../logging/log.js';
import { FLUSH_TIMEOUT_MS, MAX_CONNECTIONS, MAX_CONNECTIONS_PER_ADDRESS } from './limits.js';

/** Lets the kernel find clients that vanished without closing, such as a phone that left the house. */
const KEEP_ALIVE_MS = 60_000;

/** An IPv4 client has the same address whichever kind of socket it reached. */
export const addressOf = (socket: Socket): string => (socket.remoteAddress ?? '').replace(/^::ffff:/, '');

export const lacksIpv6 = (error: unknown): boolean =>
  ['EAFNOSUPPORT', 'EADDRNOTAVAIL'].includes(codeOf(error) ?? '');

/** One port number, over IPv4 and IPv6, with a bounded number of connections. */
export class Port {
  private readonly servers: Server[] = [];
  private readonly addresses = new Map<Socket, string>();

  /** `flag` is the option that chooses the number. Zero takes a free one, which `open` then fills in. */
  constructor(
    public number: number,
    private readonly flag: string,
    private readonly log: Log,
    private readonly receive: (socket: Socket) => void,
  ) {}

  async open(reach: 'loopback' | 'network'): Promise<void> {
    try {
      await this.listen(reach === 'loopback' ? '127.0.0.1' : '0.0.0.0');
      await this.listen(reach === 'loopback' ? '::1' : '::').catch((error: unknown) => {
        if (!lacksIpv6(error)) throw error;
      });
    } catch (error) {
      const cause = codeOf(error) === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${messageOf(error)})`;
      throw new InputError(`port ${this.number} ${cause}; choose another with ${this.flag}`);
    }
  }

  /** Connections get a moment to close by themselves. */
  async close(): Promise<void> {
    const force = setTimeout(() => {
      for (const socket of this.addresses.keys()) socket.destroy();
    }, FLUSH_TIMEOUT_MS);
    await Promise.all(this.servers.splice(0).map((server) => once(server.close(), 'close')));
    clearTimeout(force);
  }

  private async listen(host: string): Promise<void> {
    const options = {
      allowHalfOpen: true,
      noDelay: true,
      keepAlive: true,
      keepAliveInitialDelay: KEEP_ALIVE_MS,
    };
    const server = createServer(options, (socket) => this.accept(socket));
    await once(server.listen({ host, port: this.number, ipv6Only: host.includes(':') }), 'listening');
    this.number = (server.address() as AddressInfo).port;
    server.on('error', (error) => this.log.error(error, `port ${this.number} could not accept a connection`));
    this.servers.push(server);
  }

  private accept(socket: Socket): void {
    const address = addressOf(socket);
    socket.on('error', () => socket.destroy());
    if (!this.hasRoomFor(address)) {
      socket.destroy();
      return;
    }
    this.addresses.set(socket, address);
    socket.once('close', () => this.addresses.delete(socket));
    this.receive(socket);
  }

  private hasRoomFor(address: string): boolean {
    if (this.addresses.size < MAX_CONNECTIONS_PER_ADDRESS) return true;
    const own = [...this.addresses.values()].filter((other) => other === address);
    return this.addresses.size < MAX_CONNECTIONS && own.length < MAX_CONNECTIONS_PER_ADDRESS;
  }
}
