import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

const run = promisify(execFile);

/**
 * Deletes a folder that an add-on may still be writing to. Node's `rm` walks by path, so a folder that is swapped for
 * a link would lead it elsewhere; the system's does not.
 */
export async function removeTree(folder: string): Promise<void> {
  const remove = () => run('rm', ['-rf', '--', folder]);
  await remove().catch(async () => {
    await run('chmod', ['-R', 'u+rwX', '--', folder]);
    await remove();
  });
}
