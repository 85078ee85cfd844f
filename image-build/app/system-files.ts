// Our configuration of the system: the files of image-build/root/, and those that are made for a build.
import { chmod, mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { BOOT_STATE } from '../disk/layout.js';
import { raucConfig } from '../disk/rauc.js';
import { copyTree, link, put } from '../host/files.js';
import { sourcePath } from '../host/source-path.js';
import { FLAVOURS } from '../kernel/flavours.js';
import type { Identity } from '../options.js';

export const HEARTH_FOLDER = 'usr/lib/hearth';

/** Our units, by the target that wants each. */
const ENABLED = {
  'multi-user.target': [
    'hearth.service',
    'hearth-provision.service',
    'hearth-identity.service',
    'hearth-healthy.path',
  ],
  'sysinit.target': ['hearth-trial.timer'],
};

const MASKED = [
  // No login, and no text, on the TV.
  ...[
    'getty.target',
    'getty@.service',
    'autovt@.service',
    'ctrl-alt-del.target',
    'ssh.socket',
    'sshd-keygen.service',
  ],
  // The build has done these, and they would be done again at every boot.
  ...[
    'ldconfig',
    'systemd-hwdb-update',
    'systemd-journal-catalog-update',
    'systemd-sysusers',
    'systemd-update-done',
    'systemd-firstboot',
  ].map((name) => `${name}.service`),
  // Upkeep of a root that cannot change.
  ...[
    'apt-daily.timer',
    'apt-daily-upgrade.timer',
    'dpkg-db-backup.timer',
    'e2scrub_all.timer',
    'e2scrub_reap.service',
  ],
  ...['systemd-remount-fs.service', 'systemd-binfmt.service', 'NetworkManager-wait-online.service'],
];

/** The first would open SSH on a socket of its own in a virtual machine. The others would find nothing to do. */
const MASKED_GENERATORS = [
  'ssh',
  'fstab',
  'getty',
  'gpt-auto',
  'hibernate-resume',
  'rc-local',
  'run',
  'system-update',
  'sysv',
  'tpm2',
];

export async function writeSystemFiles(
  layer: string,
  identity: Identity,
  certificates: string,
): Promise<void> {
  await copyTree(sourcePath('root'), layer);
  const links = {
    'usr/bin/hearth': '../lib/hearth/app/hearth.js',
    ...Object.fromEntries(
      MASKED_GENERATORS.map((name) => [
        `etc/systemd/system-generators/systemd-${name}-generator`,
        '/dev/null',
      ]),
    ),
    ...Object.fromEntries(MASKED.map((unit) => [`etc/systemd/system/${unit}`, '/dev/null'])),
    ...FLAVOURS[identity.kernel].links,
  };
  for (const [path, target] of Object.entries(links)) await link(join(layer, path), target);
  for (const [target, units] of Object.entries(ENABLED))
    for (const unit of units)
      await link(join(layer, `usr/lib/systemd/system/${target}.wants`, unit), `../${unit}`);

  const files = {
    [`${HEARTH_FOLDER}/appliance`]: '',
    [`${HEARTH_FOLDER}/image.json`]: `${JSON.stringify(identity)}\n`,
    'etc/rauc/system.conf': raucConfig(identity),
    'etc/rauc/keyring.pem': certificates,
    'etc/fw_env.config': `/dev/hearth/card 0x${BOOT_STATE.offset.toString(16)} 0x${BOOT_STATE.size.toString(16)}\n`,
    // A Pi has no clock. systemd starts from this file's time.
    'usr/lib/clock-epoch': '',
  };
  for (const [path, content] of Object.entries(files)) await put(join(layer, path), content);
  for (const path of ['data', 'boot/firmware']) await mkdir(join(layer, path), { recursive: true });
  await chmod(layer, 0o755);
}
