// Makes sense of NetworkManager's objects. The numbers are those of its nm-dbus-interface.h.
import { textIn, type Properties } from '../bus/variants.js';

export const NM = 'org.freedesktop.NetworkManager';
export const NM_PATH = '/org/freedesktop/NetworkManager';
export const ACTIVE = { activated: 2, deactivated: 4 };

const CONNECTING = 40;
/** The state below it, "local", may mean the loopback device alone. */
const CONNECTED_SITE = 60;
const PRIVACY = 0x1;
const KEY_MANAGEMENT = { psk: 0x100, sae: 0x400, owe: 0x800, oweTransition: 0x1000 };

/** NetworkManager's names for key management. WEP and company logins are `unsupported`. */
export type Security = 'open' | 'owe' | 'wpa-psk' | 'sae' | 'unsupported';

/** Each object's interfaces and their properties, by its path. */
export type Objects = ReadonlyMap<string, Readonly<Record<string, Properties | undefined>>>;

export interface WifiNetwork {
  /** A name need not be UTF-8. */
  ssid: Buffer;
  /** In percent. */
  strength: number;
  security: Security;
}

export interface NetworkState {
  link: 'unavailable' | 'offline' | 'connecting' | 'online';
  wired: boolean;
  /** The path of the Wi-Fi adapter, if there is one. */
  adapter?: string;
  /** The name of the Wi-Fi network that is joined. */
  joined?: string;
  /** One for each name, strongest first. */
  networks: WifiNetwork[];
  /** The connections that are up or on their way, by the paths of their profiles. */
  active: ReadonlyMap<string, number>;
  profiles: string[];
  /** The addresses as text, to tell when they change. */
  addresses: string;
}

export const UNAVAILABLE: NetworkState = {
  link: 'unavailable',
  wired: false,
  networks: [],
  active: new Map(),
  profiles: [],
  addresses: '',
};

export const bytesIn = (value: unknown): Buffer => Buffer.from((value ?? []) as Uint8Array);

function securityOf({ Flags, WpaFlags, RsnFlags }: Properties): Security {
  const offers = Number(WpaFlags) | Number(RsnFlags);
  if (offers & KEY_MANAGEMENT.psk) return 'wpa-psk';
  if (offers & KEY_MANAGEMENT.sae) return 'sae';
  if (offers & KEY_MANAGEMENT.owe) return 'owe';
  return offers & ~KEY_MANAGEMENT.oweTransition || Number(Flags) & PRIVACY ? 'unsupported' : 'open';
}

export function stateOf(objects: Objects): NetworkState {
  const all = (kind: string) =>
    [...objects].flatMap(([path, interfaces]) => {
      const properties = interfaces[`${NM}.${kind}`];
      return properties ? [{ path, properties }] : [];
    });
  const overall = Number(objects.get(NM_PATH)?.[NM]?.State);
  const active = all('Connection.Active').map(({ properties }) => properties);
  const isUp = (type: string) =>
    active.some(({ Type, State }) => Type === type && State === ACTIVE.activated);
  const [adapter] = all('Device.Wireless');
  const joined = objects.get(textIn(adapter?.properties.ActiveAccessPoint))?.[`${NM}.AccessPoint`];
  const heard = all('AccessPoint')
    .map(({ properties }) => ({
      ssid: bytesIn(properties.Ssid),
      strength: Number(properties.Strength),
      security: securityOf(properties),
    }))
    .filter(({ ssid }) => ssid.some((byte) => byte !== 0))
    .sort((first, second) => second.strength - first.strength);
  const [wired, wireless] = [isUp('802-3-ethernet'), isUp('802-11-wireless')];
  return {
    link:
      wired || wireless || overall >= CONNECTED_SITE
        ? 'online'
        : overall === CONNECTING
          ? 'connecting'
          : 'offline',
    wired,
    adapter: adapter?.path,
    joined: joined && wireless ? bytesIn(joined.Ssid).toString() : undefined,
    networks: heard.filter(
      ({ ssid }, index) => heard.findIndex((other) => other.ssid.equals(ssid)) === index,
    ),
    active: new Map(active.map(({ Connection, State }) => [textIn(Connection), Number(State)])),
    profiles: all('Settings.Connection').map(({ path }) => path),
    addresses: JSON.stringify(
      [...all('IP4Config'), ...all('IP6Config')].map(({ properties }) => properties.AddressData),
    ),
  };
}
