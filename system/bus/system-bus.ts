import type { MessageBus as Bus } from '@homebridge/dbus-native';
import { Topic } from '../events/topic.js';
import { messageOf } from '../logging/errors.js';

export interface Endpoint {
  destination: string;
  path: string;
  interface: string;
}

export interface Call {
  member: string;
  signature?: string;
  body?: unknown[];
}

/** A signal of an endpoint, and what to do with its arguments. */
export interface Subscription {
  endpoint: Endpoint;
  member: string;
  /** Also from the objects below the endpoint's path. */
  below?: boolean;
  /** Only signals that begin with this, so that the others do not wake the process. */
  firstArgument?: string;
  listener: (body: unknown[]) => void;
}

const BUS: Endpoint = {
  destination: 'org.freedesktop.DBus',
  path: '/org/freedesktop/DBus',
  interface: 'org.freedesktop.DBus',
};
const REPLY_TIMEOUT_MS = 10_000;

const SIGNAL = 4;

interface Signal {
  type?: number;
  path?: string;
  interface?: string;
  member?: string;
  body?: unknown[];
}

/** D-Bus's system bus. It connects on first use, and again after losing the bus. */
export class SystemBus {
  private readonly lost = new Topic<Error>();
  private bus?: Promise<Bus>;

  constructor(
    private readonly subscriptions: Subscription[],
    private readonly timeoutMs = REPLY_TIMEOUT_MS,
  ) {}

  async call(endpoint: Endpoint, call: Call): Promise<unknown> {
    return this.invoke(await (this.bus ??= this.connect()), endpoint, call);
  }

  close(): void {
    this.bus?.then((bus) => bus.connection.stream.destroy()).catch(() => undefined);
  }

  private async connect(): Promise<Bus> {
    const { default: dbus } = await import('@homebridge/dbus-native');
    const bus = dbus.systemBus();
    const { stream } = bus.connection;
    let cause = 'it closed the connection';
    bus.connection.on('error', (error) => {
      cause = messageOf(error);
      stream.destroy();
    });
    stream.unref().once('close', () => {
      this.bus = undefined;
      this.lost.emit(new Error(`the system bus cannot be reached: ${cause}`));
    });
    try {
      for (const subscription of this.subscriptions) await this.subscribe(bus, subscription);
    } catch (error) {
      stream.destroy();
      throw error;
    }
    return bus;
  }

  private async subscribe(bus: Bus, subscription: Subscription): Promise<void> {
    const { endpoint, member, below, firstArgument, listener } = subscription;
    bus.connection.on('message', (message: Signal) => {
      const { path = '', body = [] } = message;
      const isFromThere = path === endpoint.path || (below && path.startsWith(`${endpoint.path}/`));
      const isThat =
        message.type === SIGNAL && message.interface === endpoint.interface && message.member === member;
      if (isFromThere && isThat && (firstArgument ?? body[0]) === body[0]) listener(body);
    });
    const about = firstArgument ? `,arg0='${firstArgument}'` : '';
    const rule = `type='signal',sender='${endpoint.destination}',member='${member}'${about}`;
    await this.invoke(bus, BUS, { member: 'AddMatch', signature: 's', body: [rule] });
  }

  private invoke(bus: Bus, endpoint: Endpoint, call: Call): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const settle = (error?: Error, value?: unknown) => {
        clearTimeout(timeout);
        stopWatching();
        if (error) reject(error);
        else resolve(value);
      };
      const timeout = setTimeout(() => settle(new Error(`${call.member} got no reply`)), this.timeoutMs);
      const stopWatching = this.lost.on(settle);
      bus.invoke({ ...endpoint, ...call }, (error, value) => {
        settle(error ? new Error(String(error.message || error.name)) : undefined, value);
      });
    });
  }
}
