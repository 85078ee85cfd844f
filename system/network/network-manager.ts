import { signal } from '@preact/signals-core';
import { SystemBus, type Call, type Endpoint, type Subscription } from '../bus/system-bus.js';
import { groupsOf, PROPERTIES } from '../bus/variants.js';
import { msg, type Message } from '../locale/message.js';
import { InputError, messageOf } from '../logging/errors.js';
import type { Log } from '../logging/log.js';
import { ACTIVE, bytesIn, NM, NM_PATH, stateOf, UNAVAILABLE, type Security } from './network-state.js';

const at = (path: string, name: string): Endpoint => ({ destination: NM, path, interface: name });
const OBJECTS = at('/org/freedesktop', 'org.freedesktop.DBus.ObjectManager');
/** Not access points, whose strength changes every few seconds. */
const FOLLOWED = [NM, `${NM}.Connection.Active`, `${NM}.IP4Config`, `${NM}.IP6Config`];
const SETTLE_MS = 100;
const JOIN_PATIENCE_MS = 90_000;
const DEVICE_FAILED = 120;
/** By NMDeviceStateReason. */
const FAILURES: [reasons: number[], Message][] = [
  [[7, 8], msg('The network did not take the password.')],
  [[53], msg('The network was not found. Check its name, or move the box closer.')],
  [[5, 15, 16, 17], msg('The network gave the box no address.')],
];

export interface Profile {
  path: string;
  ssid: Buffer;
}

export interface JoinRequest {
  ssid: Buffer;
  security: Security;
  password?: string;
  hidden?: boolean;
}

function settingsFor({ ssid, security, password, hidden = false }: JoinRequest): unknown[] {
  const keys = [['key-mgmt', ['s', security]], ...(password ? [['psk', ['s', password]]] : [])];
  return [
    [
      'connection',
      [
        ['id', ['s', ssid.toString().replaceAll('\0', '')]],
        ['type', ['s', '802-11-wireless']],
        ['autoconnect-retries', ['i', 0]],
      ],
    ],
    [
      '802-11-wireless',
      [
        ['ssid', ['ay', ssid]],
        ['mode', ['s', 'infrastructure']],
        ['hidden', ['b', hidden]],
      ],
    ],
    ...(security === 'open' ? [] : [['802-11-wireless-security', keys]]),
  ];
}

/** NetworkManager, over D-Bus. It may start after Hearth, and is followed from then on. */
export class NetworkManager {
  readonly state = signal(UNAVAILABLE);
  private readonly bus = new SystemBus(this.subscriptions());
  private settling?: NodeJS.Timeout;
  private failure?: number;

  constructor(private readonly log: Log) {}

  async refresh(): Promise<void> {
    try {
      const objects = (await this.bus.call(OBJECTS, { member: 'GetManagedObjects' })) as [string, unknown][];
      this.state.value = stateOf(new Map(objects.map(([path, interfaces]) => [path, groupsOf(interfaces)])));
    } catch (error) {
      this.log.warn(`NetworkManager cannot be reached: ${messageOf(error)}`);
      this.state.value = UNAVAILABLE;
    }
  }

  /** What it finds arrives in `state`. It refuses while a scan is under way, which serves as well. */
  async scan(): Promise<void> {
    const request = { member: 'RequestScan', signature: 'a{sv}', body: [[]] };
    await this.bus.call(at(this.adapter, `${NM}.Device.Wireless`), request).catch(() => undefined);
    await this.refresh();
  }

  async savedNetworks(): Promise<Profile[]> {
    await this.refresh();
    const read = async (path: string) => {
      const settings = await this.bus
        .call(at(path, `${NM}.Settings.Connection`), { member: 'GetSettings' })
        .catch(() => []);
      return { path, ssid: bytesIn(groupsOf(settings)['802-11-wireless']?.ssid) };
    };
    return (await Promise.all(this.state.peek().profiles.map(read))).filter(({ ssid }) => ssid.length > 0);
  }

  /** Resolves to why it failed, if it did. The profile with an earlier password goes only once the new one works. */
  async join(request: JoinRequest, abort: AbortSignal): Promise<Message | undefined> {
    const earlier = (await this.savedNetworks()).filter(({ ssid }) => ssid.equals(request.ssid));
    const body = [settingsFor(request), this.adapter, '/'];
    const path = (await this.activate({
      member: 'AddAndActivateConnection',
      signature: 'a{sa{sv}}oo',
      body,
    })) as string;
    const failure = await this.outcomeOf(path, abort);
    for (const profile of failure ? [{ path }] : earlier) await this.forget(profile);
    return failure;
  }

  async rejoin({ path }: Profile, abort: AbortSignal): Promise<Message | undefined> {
    await this.activate({ member: 'ActivateConnection', signature: 'ooo', body: [path, this.adapter, '/'] });
    return this.outcomeOf(path, abort);
  }

  async forget({ path }: Pick<Profile, 'path'>): Promise<void> {
    await this.order(at(path, `${NM}.Settings.Connection`), { member: 'Delete' });
    await this.refresh();
  }

  private get adapter(): string {
    const { adapter } = this.state.peek();
    if (!adapter) throw new InputError('This box has no Wi-Fi adapter');
    return adapter;
  }

  private activate(call: Call): Promise<unknown> {
    this.failure = undefined;
    return this.order(at(NM_PATH, NM), call);
  }

  private order(endpoint: Endpoint, call: Call): Promise<unknown> {
    return this.bus.call(endpoint, call).catch((error: unknown) => {
      throw new InputError(`NetworkManager refused: ${messageOf(error)}`);
    });
  }

  private async outcomeOf(profile: string, abort: AbortSignal): Promise<Message | undefined> {
    await this.refresh();
    const cleanUps: (() => void)[] = [];
    const joined = await new Promise<boolean>((resolve) => {
      const patience = setTimeout(resolve, abort.aborted ? 0 : JOIN_PATIENCE_MS, false);
      abort.addEventListener('abort', () => resolve(false));
      const unwatch = this.state.subscribe(({ active }) => {
        const state = active.get(profile) ?? ACTIVE.deactivated;
        if (state === ACTIVE.activated || state === ACTIVE.deactivated) resolve(state === ACTIVE.activated);
      });
      cleanUps.push(unwatch, () => clearTimeout(patience));
    });
    for (const cleanUp of cleanUps) cleanUp();
    if (joined) return undefined;
    return (
      FAILURES.find(([reasons]) => reasons.includes(this.failure ?? 0))?.[1] ??
      msg('The network did not answer.')
    );
  }

  private subscriptions(): Subscription[] {
    const listener = () => {
      this.settling ??= setTimeout(() => {
        this.settling = undefined;
        void this.refresh();
      }, SETTLE_MS).unref();
    };
    const noteFailure = ([state, , reason]: unknown[]) => {
      if (state === DEVICE_FAILED) this.failure = Number(reason);
    };
    return [
      ...['InterfacesAdded', 'InterfacesRemoved'].map((member) => ({ endpoint: OBJECTS, member, listener })),
      ...FOLLOWED.map((firstArgument) => ({
        endpoint: at(NM_PATH, PROPERTIES),
        member: 'PropertiesChanged',
        below: true,
        firstArgument,
        listener,
      })),
      { endpoint: at(NM_PATH, `${NM}.Device`), member: 'StateChanged', below: true, listener: noteFailure },
    ];
  }
}
