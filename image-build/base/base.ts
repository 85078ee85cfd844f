// The base root: Debian's packages, and nothing of ours.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Context } from '../context.js';
import { squash } from '../disk/squash.js';
import { SUITE } from '../kernel/flavours.js';
import { parsePackages, type Package } from './apt.js';
import { bootstrap } from './bootstrap.js';
import { inRoot } from './chroot.js';
import { bringUpToDate } from './install.js';
import { DPKG_OPTIONS, DPKG_STATUS, LEFT_OUT } from './packages.js';

export interface Base {
  root: string;
  squashfs: string;
  packages: Package[];
}

/** squashfs keeps whole seconds. Fontconfig would take its cache for stale, and read every font at each start. */
const REFRESH_FONT_CACHE =
  'find /usr/share/fonts /usr/local/share/fonts -type d -exec touch -d @1000000000 {} + && fc-cache --system-only --force';

export async function buildBase(context: Context): Promise<Base> {
  const { options, runner, apt, cache, progress } = context;
  const folder = await cache.entry(`base-${options.kernel}`, [SUITE, DPKG_OPTIONS], async (into) => {
    progress.step('Making the base root. This is done once, and takes a while');
    const { sources, preferences } = apt;
    await bootstrap(runner, {
      root: join(into, 'root'),
      suite: SUITE,
      sources,
      preferences,
      onLine: progress.detail,
    });
  });
  const root = join(folder, 'root');
  progress.step("Installing and updating Debian's packages");
  await bringUpToDate(context, root);

  const packages = parsePackages(await readFile(join(root, DPKG_STATUS), 'utf8'));
  const name = `squashed-${options.kernel}-${options.compression}`;
  const squashed = await cache.entry(name, [packages, LEFT_OUT], async (into) => {
    progress.step('Compressing the base root');
    await inRoot(runner, root, ['sh', '-c', REFRESH_FONT_CACHE]);
    await squash(context, root, join(into, 'base.squashfs'), LEFT_OUT);
  });
  return { root, squashfs: join(squashed, 'base.squashfs'), packages };
}
