import { link } from 'node:fs/promises';
import { join } from 'node:path';
import type { Context } from '../context.js';
import { put } from '../host/files.js';
import type { Identity } from '../options.js';
import type { Keys } from './keys.js';
import { TRIES } from './layout.js';

/** Device trees are on the boot partition, which no update touches. So a card keeps its kind of kernel. */
const compatibleOf = ({ kernel }: Pick<Identity, 'kernel'>): string => `hearth-${kernel}`;

const slotConfig = (name: string, index: number) => `[slot.system.${index}]
device=/dev/hearth/${name}
type=raw
bootname=${name}
`;

export const raucConfig = (identity: Identity): string => `[system]
compatible=${compatibleOf(identity)}
bootloader=uboot
boot-attempts=${TRIES.good}
boot-attempts-primary=${TRIES.onTrial}
bundle-formats=verity
data-directory=/data/system/rauc
mountprefix=/run/rauc-mounts

[keyring]
path=/etc/rauc/keyring.pem
# Without a network the box does not know the date.
use-bundle-signing-time=true

${['A', 'B'].map(slotConfig).join('\n')}`;

export const bundleManifest = (identity: Identity): string => `[update]
compatible=${compatibleOf(identity)}
version=${identity.version}
build=${identity.built}

[bundle]
format=verity

[image.system]
filename=slot.img
`;

/** `slot` is the path of slot.img. Returns that of the bundle. */
export async function buildBundle(
  { runner, work }: Context,
  slot: string,
  identity: Identity,
  { key, cert }: Keys,
): Promise<string> {
  const [content, bundle] = [join(work, 'bundle'), join(work, 'update.raucb')];
  await put(join(content, 'manifest.raucm'), bundleManifest(identity));
  await link(slot, join(content, 'slot.img'));
  // Only the kernel is not compressed already.
  const quickly = '--mksquashfs-args=-comp zstd -Xcompression-level 1';
  await runner.run(['rauc', 'bundle', `--key=${key}`, `--cert=${cert}`, quickly, content, bundle]);
  return bundle;
}
