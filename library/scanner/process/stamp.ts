import { createHash } from 'node:crypto';
import type { FileEntry } from '../../../system/files/files.js';

/** Changes when one of the files does, or `extra`. Their order does not matter. */
export function stampOf(entries: readonly FileEntry[], extra = ''): string {
  const lines = entries.map(({ name, size, modified }) => `${name}/${size}/${modified}`).sort();
  return createHash('md5')
    .update(`${extra}\n${lines.join('\n')}`)
    .digest('base64url');
}
