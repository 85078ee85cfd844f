import { link } from 'node:fs/promises';
import { join } from 'node:path';
import type { Context } from '../context.js';
import { lines, put } from '../host/files.js';
import { BLANK_DATA, BOOT_STATE, genimageConfig, TRIES } from './layout.js';

/** Returns the path of the card's image, which is sparse. */
export async function buildCard(
  { runner, work }: Context,
  bootFolder: string,
  slot: string,
): Promise<string> {
  const cwd = join(work, 'card');
  await put(join(cwd, 'genimage.cfg'), genimageConfig());
  await put(join(cwd, 'input/blank.bin'), BLANK_DATA);
  await link(slot, join(cwd, 'input/slot.img'));
  await put(join(cwd, 'state.txt'), lines(['BOOT_ORDER=A', `BOOT_A_LEFT=${TRIES.good}`, 'BOOT_B_LEFT=0']));
  await runner.run(
    ['mkenvimage', '-s', String(BOOT_STATE.size), '-p', '0', '-o', 'input/state.bin', 'state.txt'],
    { cwd },
  );
  await runner.run(
    ['genimage', '--rootpath', bootFolder, '--inputpath', 'input', '--outputpath', '.', '--tmppath', 'tmp'],
    { cwd },
  );
  return join(cwd, 'card.img');
}
