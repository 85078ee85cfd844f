// The top layer of the root: Hearth and all of our configuration. It is made anew by every build.
import { join } from 'node:path';
import type { Base } from '../base/base.js';
import { inRoot } from '../base/chroot.js';
import type { Context } from '../context.js';
import { squash } from '../disk/squash.js';
import { copyTree } from '../host/files.js';
import type { Identity } from '../options.js';
import { installApplication, type NpmPackage } from './application.js';
import { HEARTH_FOLDER, writeSystemFiles } from './system-files.js';

/** Runs in the base root, with the layer at /mnt. $0 is code that loads each native module. */
const FINISH = `
  cp -p /etc/passwd /etc/group /etc/shadow /etc/gshadow /mnt/etc/
  systemd-sysusers --root=/mnt
  rm -f /mnt/etc/*- /mnt/etc/.pwd.lock
  cd /mnt/${HEARTH_FOLDER}
  chmod 755 app/hearth.js
  python3 -I -B -m compileall -q -s /mnt -p / addons/python
  node --input-type=commonjs --eval "$0"
`;

export interface Layer {
  squashfs: string;
  packages: NpmPackage[];
}

export async function buildLayer(
  context: Context,
  base: Base,
  identity: Identity,
  certificates: string,
): Promise<Layer> {
  const { work, options, runner, progress } = context;
  const layer = join(work, 'layer');
  const packages = await installApplication(context, join(layer, HEARTH_FOLDER));
  await writeSystemFiles(layer, identity, certificates);
  if (options.overlay) await copyTree(options.overlay, layer);
  progress.step('Compiling the Python modules, and trying the native ones');
  await inRoot(runner, base.root, ['sh', '-ec', FINISH, context.needs.trials.join(';')], {
    env: { LAYER: layer },
  });
  progress.step('Compressing Hearth');
  const squashfs = join(work, 'hearth.squashfs');
  await squash(context, layer, squashfs);
  return { squashfs, packages };
}
