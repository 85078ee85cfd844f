// A slot is a small ext4 file system, since Debian's U-Boot cannot read the kernel from squashfs.
import { link, mkdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../system/logging/errors.js';
import type { Context } from '../context.js';
import { MIB, SLOT_SIZE } from './layout.js';

const ROOM_FOR_METADATA = 4 * MIB;

/** `files` are by their names in the slot. Returns the path of its image. */
export async function buildSlot({ runner, work }: Context, files: Record<string, string>): Promise<string> {
  const [content, image] = [join(work, 'slot'), join(work, 'slot.img')];
  await mkdir(content);
  let bytes = ROOM_FOR_METADATA;
  for (const [name, path] of Object.entries(files)) {
    await link(path, join(content, name));
    bytes += (await stat(path)).size;
  }
  const megabytes = Math.ceil(bytes / MIB);
  if (bytes > SLOT_SIZE)
    throw new InputError(`the system takes ${megabytes} MiB, and a slot has ${SLOT_SIZE / MIB}`);
  const features = 'none,extent,filetype,sparse_super,large_file,flex_bg';
  const layout = ['-t', 'ext4', '-O', features, '-b', '4096', '-N', '64', '-m', '0'];
  await runner.run(['mke2fs', '-q', ...layout, '-d', content, image, `${megabytes}M`]);
  return image;
}
