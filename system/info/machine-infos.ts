import { readFileSync, realpathSync, statfsSync } from 'node:fs';
import { cpus, machine, networkInterfaces, release } from 'node:os';
import type { Core } from '../core.js';
import { ticking } from '../locale/clock.js';
import { msg } from '../locale/message.js';
import type { InfoValue, Provider } from './registry.js';

const REFRESH_MS = 2000;

/** For the kernel's own files, which never keep a reader waiting. Empty when this machine has no such file. */
function systemFile(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** The interface through which the internet is reached, and its gateway. */
function defaultRoute(): { name: string; gateway: string } | undefined {
  const [, name, gateway = ''] = /^(\S+)\t0{8}\t([\dA-F]{8})/m.exec(systemFile('/proc/net/route')) ?? [];
  return name ? { name, gateway: Buffer.from(gateway, 'hex').reverse().join('.') } : undefined;
}

function ownAddress() {
  const all = networkInterfaces();
  const candidates = [...(all[defaultRoute()?.name ?? ''] ?? []), ...Object.values(all).flat()];
  return candidates.find((address) => address?.family === 'IPv4' && !address.internal);
}

const nameServer = (index: number): string =>
  [...systemFile('/etc/resolv.conf').matchAll(/^nameserver\s+(\S+)/gm)][index]?.[1] ?? '';

/** Returns what gives each core's load since it was last asked, or at first since the machine started. */
function loadMeter(): () => string {
  let before: { busy: number; all: number }[] = [];
  return () => {
    const now = cpus().map(({ times }) => {
      const busy = times.user + times.nice + times.sys + times.irq;
      return { busy, all: busy + times.idle };
    });
    const loads = now.map(({ busy, all }, core) => {
      const share = (busy - (before[core]?.busy ?? 0)) / (all - (before[core]?.all ?? 0)) || 0;
      return `#${core}: ${Math.round(100 * share)}%`;
    });
    before = now;
    return loads.join(' ');
  };
}

function operatingSystem(): string {
  const kernel = `Linux ${release()} ${machine()}`;
  const name = /^PRETTY_NAME="?([^"\n]+)/m.exec(systemFile('/etc/os-release'))?.[1];
  return name ? `${name} (kernel: ${kernel})` : kernel;
}

/** Intl knows it too, but takes longer to load than is spared at start. */
function timeZone(): string {
  try {
    return process.env.TZ || (/zoneinfo\/(.+)/.exec(realpathSync('/etc/localtime'))?.[1] ?? 'UTC');
  } catch {
    return 'UTC';
  }
}

/** The processor, the disk that holds the home folder, and the network. */
export function addMachineInfos({ info, home, locale, settings, strings }: Core): void {
  settings.report('locale.timezone', timeZone());
  const refresh = ticking(REFRESH_MS);
  const fresh =
    <T>(read: () => T): Provider<T> =>
    () => {
      refresh();
      return read();
    };
  const space = (part: 'free' | 'used' | 'total', unit: 'MB' | '%') =>
    fresh<InfoValue>(() => {
      const { bavail, blocks, bsize } = statfsSync(home.root);
      const count = { free: bavail, used: blocks - bavail, total: blocks }[part];
      return `${Math.round(unit === '%' ? (100 * count) / blocks : (count * bsize) / 2 ** 20)} ${unit}`;
    });
  const connection = (connected: boolean) => strings.say(connected ? msg('Connected') : msg('Not connected'));

  info.labels.add({
    'System.OSVersionInfo': operatingSystem,
    'System.CpuUsage': fresh(loadMeter()),
    'System.CpuFrequency': fresh(() => `${cpus()[0]?.speed ?? 0} MHz`),
    'System.CPUTemperature': fresh(() => {
      const thousandths = systemFile('/sys/class/thermal/thermal_zone0/temp');
      // Chips are rated in Celsius, whatever the region.
      const unit = locale.chosen('temperatureunit') ?? 'c';
      return thousandths && locale.temperature(Number(thousandths) / 1000, unit);
    }),
    'System.FreeSpace': space('free', 'MB'),
    'System.UsedSpace': space('used', 'MB'),
    'System.TotalSpace': space('total', 'MB'),
    'System.FreeSpacePercent': space('free', '%'),
    'System.UsedSpacePercent': space('used', '%'),
    'System.InternetState': fresh(() => connection(defaultRoute() !== undefined)),
    'Network.LinkState': fresh(() => connection(ownAddress() !== undefined)),
    'Network.MacAddress': fresh(() => ownAddress()?.mac.toUpperCase() ?? ''),
    'Network.SubnetMask': fresh(() => ownAddress()?.netmask ?? ''),
    'Network.GatewayAddress': fresh(() => defaultRoute()?.gateway ?? ''),
    'Network.DNS1Address': fresh(() => nameServer(0)),
    'Network.DNS2Address': fresh(() => nameServer(1)),
  });
  info.booleans.add({
    'System.HasNetwork': fresh(() => ownAddress() !== undefined),
    // Nothing is sent to find out: a route to the internet counts.
    'System.InternetState': fresh(() => defaultRoute() !== undefined),
    'System.HasCoreId': ([core]) => cpus()[Number(core)] !== undefined,
    'System.Platform.Linux.RaspberryPi': () =>
      systemFile('/proc/device-tree/model').startsWith('Raspberry Pi'),
  });
}
