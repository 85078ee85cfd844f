/** Python's two are modules that add-ons expect Kodi to bring. */
const RUNTIME = ['nodejs', 'ir-keytable', 'python3-pil', 'python3-pycryptodome'];
const SYSTEM = ['systemd', 'systemd-sysv', 'systemd-timesyncd', 'udev', 'kmod', 'dbus', 'polkitd', 'tzdata'];
const NETWORK = ['network-manager', 'wpasupplicant', 'wireless-regdb', 'iw', 'netbase', 'libnss-myhostname'];
const DRIVES = ['udisks2', 'e2fsprogs', 'dosfstools', 'exfatprogs', 'ntfs-3g', 'fdisk'];
const UPDATES = ['rauc', 'rauc-service', 'libubootenv-tool'];
const MAINTENANCE = ['openssh-server', 'iproute2', 'procps'];

/** What is installed in the base root. */
export function basePackages(forHearth: string[]): string[] {
  const all = [...forHearth, ...RUNTIME, ...SYSTEM, ...NETWORK, ...DRIVES, ...UPDATES, ...MAINTENANCE];
  return [...new Set(all)].sort();
}

export const DPKG_STATUS = 'var/lib/dpkg/status';

/** Licences stay, since the image is passed on. */
export const DPKG_OPTIONS = [
  'force-unsafe-io',
  'path-exclude=/usr/share/doc/*',
  'path-include=/usr/share/doc/*/copyright',
  'path-exclude=/usr/share/man/*',
  'path-exclude=/usr/share/info/*',
  'path-exclude=/usr/share/locale/*',
  'path-exclude=/usr/share/lintian/*',
];

/** In the cached root, but not in the image. */
export const LEFT_OUT = [
  // These tell of the machine that built it, or would be the same secret on every box.
  'etc/apt',
  'etc/hostname',
  'etc/machine-id',
  'etc/resolv.conf',
  'etc/ssh/ssh_host_*',
  'var/lib/dbus/machine-id',
  'var/lib/systemd/random-seed',
  'var/log/*',
  // Nothing is installed on a read-only root.
  'dev/*',
  'var/cache/apt',
  'var/cache/debconf',
  'var/lib/apt',
  'var/lib/dpkg/info',
  'var/lib/dpkg/*-old',
];
