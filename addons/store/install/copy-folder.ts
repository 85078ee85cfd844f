import { createReadStream } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { isWithin } from '../../../system/files/names.js';
import { InputError } from '../../../system/logging/errors.js';
import { isLitter, type TreeWriter } from './tree-writer.js';

/** A link within the folder becomes a copy. `home` is left out, for a developer who keeps one beside the code. */
export async function copyFolder(given: string, tree: TreeWriter, home: string): Promise<void> {
  const [root, realHome] = await Promise.all([realpath(given), realpath(home)]);

  async function copy(path: string, above: string[]): Promise<void> {
    const real = await realpath(join(root, path)).catch(() => undefined);
    if (real === undefined) throw new InputError(`${path} is a link that leads nowhere`);
    if (!isWithin(root, real))
      throw new InputError(`${path} is a link that leads out of the add-on's folder`);
    if (above.includes(real)) throw new InputError(`${path} is a link to a folder that holds it`);
    if (isWithin(root, realHome) && isWithin(realHome, real)) return;
    const stats = await stat(real);
    if (stats.isFile()) return tree.addFile(path, () => createReadStream(real), (stats.mode & 0o100) !== 0);
    if (!stats.isDirectory()) throw new InputError(`${path} is neither a file nor a folder`);
    await tree.addFolder(path);
    for (const name of await readdir(real))
      if (!isLitter(name)) await copy(join(path, name), [...above, real]);
  }

  await copy('.', []);
}
