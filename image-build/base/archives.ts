// Where packages come from.
import { existsSync } from 'node:fs';
import { InputError } from '../../system/logging/errors.js';
import { lines } from '../host/files.js';
import type { Runner } from '../host/run.js';
import { RASPBERRYPI_ARCHIVE, SUITE, type Flavour } from '../kernel/flavours.js';
import type { BuildOptions } from '../options.js';

const DEBIAN_KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';
const RASPBERRYPI_KEYRINGS = ['pgp', 'gpg'].map(
  (ending) => `/usr/share/keyrings/raspberrypi-archive-keyring.${ending}`,
);

type Choices = Pick<BuildOptions, 'kernel' | 'mirror' | 'securityMirror' | 'raspberrypiKeyring'>;

/** The host's archives, one a line, each as its label and its address. */
export const hostArchives = (runner: Runner): Promise<string> =>
  runner.run(['apt-get', 'indextargets', '--format', '$(LABEL)|$(REPO_URI)']);

function mirrorOf(archives: string, label: string, flag: string): string {
  const line = archives.split('\n').find((candidate) => candidate.startsWith(`${label}|`));
  if (line) return line.slice(label.length + 1);
  throw new InputError(
    `apt on this machine knows no ${label} mirror: run apt-get update, or name one with ${flag}`,
  );
}

function raspberrypiSource(chosen: string | undefined): string {
  const keyring = (chosen ? [chosen] : RASPBERRYPI_KEYRINGS).find((path) => existsSync(path));
  if (keyring) return `deb [signed-by=${keyring}] http://${RASPBERRYPI_ARCHIVE}/debian ${SUITE} main`;
  throw new InputError(
    `${chosen ?? "the key of Raspberry Pi's archive"} was not found: copy raspberrypi-archive-keyring.pgp from ` +
      '/usr/share/keyrings of Raspberry Pi OS and name it with --raspberrypi-keyring, or use --kernel debian',
  );
}

/** Lines of a sources.list. */
export function sourcesFor(choices: Choices, archives: string): string[] {
  const mirror = choices.mirror ?? mirrorOf(archives, 'Debian', '--mirror');
  const security = choices.securityMirror ?? mirrorOf(archives, 'Debian-Security', '--security-mirror');
  const debian = (address: string, suite: string) =>
    `deb [signed-by=${DEBIAN_KEYRING}] ${address} ${suite} main non-free-firmware`;
  return [
    debian(mirror, SUITE),
    debian(mirror, `${SUITE}-updates`),
    debian(security, `${SUITE}-security`),
    choices.kernel === 'debian'
      ? debian(mirror, `${SUITE}-backports`)
      : raspberrypiSource(choices.raspberrypiKeyring),
  ];
}

/** The extra archive gives the packages that are named, and others only where Debian's release has none. */
export function preferencesFor({ extra }: Flavour): string {
  const rule = (packages: string, priority: number) =>
    lines([`Package: ${packages}`, `Pin: ${extra.pin}`, `Pin-Priority: ${priority}`]);
  return `${rule(extra.packages.join(' '), 990)}\n${rule('*', 100)}`;
}
