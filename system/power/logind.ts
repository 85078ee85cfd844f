import type { EventEmitter } from 'node:events';
import type { MessageBus } from '@homebridge/dbus-native';
import { Topic } from '../events/topic.js';
import { messageOf } from '../logging/errors.js';

export const POWER_OPERATIONS = ['PowerOff', 'Reboot', 'Suspend', 'Hibernate'] as const;
export type PowerOperation = (typeof POWER_OPERATIONS)[number];

interface Endpoint {
  destination: string;
  path: string;
  interface: string;
}

const MANAGER: Endpoint = {
  destination: 'org.freedesktop.login1',
  path: '/org/freedesktop/login1',
  interface: 'org.freedesktop.login1.Manager',
};
const BUS: Endpoint = {
  destination: 'org.freedesktop.DBus',
  path: '/org/freedesktop/DBus',
  interface: 'org.freedesktop.DBus',
};
const SLEEP_SIGNAL = { path: MANAGER.path, interface: MANAGER.interface, member: 'PrepareForSleep' };
const REPLY_TIMEOUT_MS = 10_000;

/** The package's types leave out `signals`. */
type Bus = MessageBus & { signals: EventEmitter };

/** systemd's login manager on the system bus. It connects on first use, and again after losing the bus. */
export class Logind {
  /** True just before the machine sleeps, and false once it has woken. */
  readonly sleeping = new Topic<boolean>();
  private readonly lost = new Topic<Error>();
  private bus?: Promise<Bus>;

  /** `challenge` counts as no: there is nobody to type an administrator's password. */
  async can(operation: PowerOperation): Promise<boolean> {
    return (await this.invoke(await this.connected(), MANAGER, { member: `Can${operation}` })) === 'yes';
  }

  async perform(operation: PowerOperation): Promise<void> {
    const interactive = false;
    await this.invoke(await this.connected(), MANAGER, {
      member: operation,
      signature: 'b',
      body: [interactive],
    });
  }

  private connected(): Promise<Bus> {
    return (this.bus ??= this.connect());
  }

  private async connect(): Promise<Bus> {
    const { default: dbus } = await import('@homebridge/dbus-native');
    const bus = dbus.systemBus() as Bus;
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
    bus.signals.on(JSON.stringify(SLEEP_SIGNAL), ([starts]: [boolean]) => this.sleeping.emit(starts));
    const rule = `type='signal',sender='${MANAGER.destination}',member='${SLEEP_SIGNAL.member}'`;
    await this.invoke(bus, BUS, { member: 'AddMatch', signature: 's', body: [rule] }).catch(
      (error: unknown) => {
        stream.destroy();
        throw error;
      },
    );
    return bus;
  }

  private invoke(
    bus: Bus,
    endpoint: Endpoint,
    call: { member: string; signature?: string; body?: unknown[] },
  ) {
    return new Promise<unknown>((resolve, reject) => {
      const settle = (error?: Error, value?: unknown) => {
        clearTimeout(timeout);
        stopWatching();
        if (error) reject(error);
        else resolve(value);
      };
      const timeout = setTimeout(() => settle(new Error(`${call.member} got no reply`)), REPLY_TIMEOUT_MS);
      const stopWatching = this.lost.on(settle);
      bus.invoke({ ...endpoint, ...call }, (error, value) => {
        settle(error ? new Error(String(error.message || error.name)) : undefined, value);
      });
    });
  }
}
