import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { HEARTH } from '../../support/box.js';

export const importKodi = (folder, home) =>
  spawnSync(process.execPath, [HEARTH, 'import', 'kodi', folder, '--home', home], {
    encoding: 'utf8',
    timeout: 120_000,
    env: { ...process.env, TZ: 'UTC' },
  });

/** Every name in a folder, with the time and the content of each. */
export function fingerprint(folder) {
  return readdirSync(folder, { recursive: true })
    .sort()
    .map((name) => {
      const stats = statSync(join(folder, name));
      const bytes = stats.isFile() ? readFileSync(join(folder, name)) : '';
      return [name, stats.mtimeMs, createHash('sha1').update(bytes).digest('hex')];
    });
}
