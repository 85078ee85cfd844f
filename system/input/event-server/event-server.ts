import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import { codeOf, InputError, messageOf } from '../../logging/errors.js';
import type { Access } from '../../rpc/access/access.js';
import { lacksIpv6 } from '../../rpc/port.js';
import type { InputLayer } from '../layer.js';
import { Client, type ClientNeeds } from './client.js';
import { MOST_PARTS, PACKET_TYPES, parsePacket, type Packet } from './packet.js';

export interface EventServerOptions {
  port: number;
  /** Without a password the port is open on loopback only. */
  access: Pick<Access, 'needsPassword' | 'knows' | 'admit'>;
}

const MOST_CLIENTS = 32;
/** Clients send a PING within this time. */
const CLIENT_TIMEOUT_MS = 60_000;
const MOST_WAITING_ADDRESSES = 4;
/** Buttons that were pressed while the viewer was being asked are not acted out afterwards. */
const STALE_BUTTON_MS = 3000;
const LOG_BUDGET = { lines: 100, perMs: 10_000 };

/** Kodi's EventServer: buttons, actions and notices over UDP. It never answers. */
export class EventServer {
  private readonly sockets: Socket[] = [];
  /** The one that was heard longest ago comes first. */
  private readonly clients = new Map<string, { client: Client; timer: NodeJS.Timeout }>();
  private readonly waiting = new Map<string, { packet: Packet; at: number }[]>();
  private logged = { since: -Infinity, lines: 0 };
  private stopped = false;

  constructor(
    private readonly core: ClientNeeds['core'],
    private readonly layer: InputLayer,
  ) {}

  /** A port that cannot be had is no reason not to run. */
  async open(options: EventServerOptions): Promise<void> {
    const { port, access } = options;
    try {
      await this.bind('udp4', access.needsPassword ? '0.0.0.0' : '127.0.0.1', options);
      await this.bind('udp6', access.needsPassword ? '::' : '::1', options).catch((error: unknown) => {
        if (!lacksIpv6(error)) throw error;
      });
    } catch (error) {
      const cause = codeOf(error) === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${messageOf(error)})`;
      this.core.log.warn(
        `UDP port ${port} ${cause}, so event clients go unheard; choose another with --event-port`,
      );
    }
  }

  stop(): void {
    this.stopped = true;
    for (const socket of this.sockets.splice(0)) socket.close();
    for (const { timer } of this.clients.values()) clearTimeout(timer);
    this.clients.clear();
  }

  private async bind(
    type: 'udp4' | 'udp6',
    address: string,
    { port, access }: EventServerOptions,
  ): Promise<void> {
    if (this.stopped) return;
    const socket = createSocket({ type, ipv6Only: type === 'udp6' });
    this.sockets.push(socket);
    await once(socket.bind(port, address), 'listening');
    socket.on('error', (error) => this.core.log.error(error, `UDP port ${port} failed`));
    socket.on('message', (bytes, sender) => {
      const packet = parsePacket(bytes);
      if (!packet) return;
      if (access.knows(sender.address) && !this.waiting.has(sender.address))
        this.deliver(sender.address, packet);
      else void this.holdBack(sender.address, packet, access);
    });
  }

  private async holdBack(
    address: string,
    packet: Packet,
    access: EventServerOptions['access'],
  ): Promise<void> {
    const held = this.waiting.get(address) ?? [];
    if (held.length < MOST_PARTS) held.push({ packet, at: performance.now() });
    if (this.waiting.has(address) || this.waiting.size >= MOST_WAITING_ADDRESSES) return;
    this.waiting.set(address, held);
    const admitted = await access.admit(address).finally(() => this.waiting.delete(address));
    if (!admitted || this.stopped) return;
    for (const { packet, at } of held) {
      const isStale = packet.type === PACKET_TYPES.button && performance.now() - at > STALE_BUTTON_MS;
      if (!isStale) this.deliver(address, packet);
    }
  }

  private deliver(address: string, packet: Packet): void {
    try {
      this.clientFor(address, packet.token).receive(packet);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (this.mayLog()) this.core.log.warn(`event client ${address}: ${error.message}`);
    }
  }

  private clientFor(address: string, token: number): Client {
    const key = `${address} ${token}`;
    const known = this.clients.get(key);
    const { core, layer } = this;
    const client = known?.client ?? new Client(address, { core, layer, mayLog: () => this.mayLog() });
    clearTimeout(known?.timer);
    this.clients.delete(key);
    this.clients.set(key, { client, timer: setTimeout(() => this.forget(key), CLIENT_TIMEOUT_MS) });
    const [oldest = ''] = this.clients.keys();
    if (this.clients.size > MOST_CLIENTS) this.forget(oldest);
    return client;
  }

  private forget(key: string): void {
    const known = this.clients.get(key);
    this.clients.delete(key);
    clearTimeout(known?.timer);
    known?.client.leave();
  }

  private mayLog(): boolean {
    const now = performance.now();
    if (now - this.logged.since > LOG_BUDGET.perMs) this.logged = { since: now, lines: 0 };
    return ++this.logged.lines <= LOG_BUDGET.lines;
  }
}
