import { join } from 'node:path';
import { isPluginUrl, isStream, isUrl } from '../../library/items/paths.js';
import type { Library } from '../../library/library.js';
import type { Player } from '../../player/player.js';
import { BOOT_FOLDER } from '../../system/appliance/folders.js';
import type { Handover } from '../../system/appliance/handover.js';
import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import { messageOf } from '../../system/logging/errors.js';

/** How long drives and the network get, before the playlist starts without what is missing. */
const PATIENCE_MS = 15_000;

interface Needs {
  core: Core;
  library: Library;
  player: Player;
  isOnline: () => boolean;
}

/** Returns an attempt to start it, which resolves to whether no other is needed. */
export function playlistStarter(
  { core, library, player, isOnline }: Needs,
  { items, line, repeat, shuffle }: NonNullable<Handover['playlist']>,
): () => Promise<boolean> {
  const patientUntil = performance.now() + PATIENCE_MS;
  const paths = items.map((path) =>
    path.startsWith('/') || isUrl(path) ? path : join(BOOT_FOLDER, path.replaceAll('\\', '/')),
  );
  const needsNetwork = paths.some((path) => isStream(path) && !isPluginUrl(path));
  let [viewerChose, told] = [false, false];
  const unsubscribe = player.started.on(() => (viewerChose = true));

  async function attempt(): Promise<boolean> {
    const results = await Promise.allSettled(paths.map((path) => library.item(path)));
    const found = results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
    const failure = results.find((result) => result.status === 'rejected');
    if (viewerChose) return true;
    if (needsNetwork && !isOnline() && found.every(({ path }) => isStream(path))) return false;
    if ((failure || (needsNetwork && !isOnline())) && performance.now() < patientUntil) return false;
    if (failure && !told)
      core.notices.emit({
        icon: 'warning',
        title: msg('hearth.toml, line {0}', line),
        text: messageOf(failure.reason),
      });
    told = true;
    const options = { repeat, shuffled: shuffle };
    if (found.length > 0) await player.play(found, options);
    return found.length > 0;
  }
  return async () => {
    const done = await attempt();
    if (done) unsubscribe();
    return done;
  };
}
