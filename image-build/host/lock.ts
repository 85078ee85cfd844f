import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpath } from 'node:fs/promises';
import { createServer } from 'node:net';
import { codeOf, InputError } from '../../system/logging/errors.js';

/** Holds an abstract socket, which the kernel frees however the process ends. Returns what lets go of it. */
export async function lockFolder(folder: string): Promise<() => void> {
  const name = createHash('sha256')
    .update(await realpath(folder))
    .digest('hex');
  const server = createServer().listen(`\0hearth-image-${name}`).unref();
  try {
    await once(server, 'listening');
  } catch (error) {
    throw codeOf(error) === 'EADDRINUSE' ? new InputError(`another build is using ${folder}`) : error;
  }
  return () => server.close();
}
