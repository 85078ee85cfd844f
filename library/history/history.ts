import { codeOf } from '../../system/logging/errors.js';
import { ifReadyWithin } from '../../system/workers/patience.js';
import type { Browser } from '../browsing/browser.js';
import type { Catalogue } from '../catalogue/catalogue.js';
import { kindOf } from '../items/kinds.js';
import type { MediaItem, WatchState } from '../items/media-item.js';
import { isPluginUrl } from '../items/paths.js';
import type { History } from '../library.js';
import type { WatchStates } from './watch-states.js';

/** After this, an item on a share that does not answer is shown without its art. */
const PATIENCE_MS = 3000;

export function openHistory(states: WatchStates, browser: Browser, catalogue: Catalogue): History {
  /** A file that is gone is not offered, but keeps its state: its drive may be plugged in again. */
  async function offered([path, watched]: [string, WatchState]): Promise<MediaItem[]> {
    // The library can tell of its own without waking a share.
    const known = (await catalogue.identify([path])).get(path);
    if (known) return [known];
    const bare = [{ ...browser.bareItem(path), watched }];
    const described = browser.item(path).then(
      (item) => [item],
      (error: unknown) => (codeOf(error) === 'ENOENT' || isPluginUrl(path) ? [] : bare),
    );
    return (await ifReadyWithin(PATIENCE_MS, described)) ?? bare;
  }

  async function latest(list: 'resumable' | 'played', limit: number, wanted: (path: string) => boolean) {
    const items: MediaItem[] = [];
    for (let skip = 0; items.length < limit; skip += limit) {
      const page = [...(await states.latest(list, limit, skip))];
      items.push(...(await Promise.all(page.filter(([path]) => wanted(path)).map(offered))).flat());
      if (page.length < limit) break;
    }
    return items.slice(0, limit);
  }

  return {
    changed: states.changed,
    update: (path, change) => states.update(path, change),
    inProgress: (limit) => latest('resumable', limit, (path) => !['audio', 'picture'].includes(kindOf(path))),
    recent: (limit) => latest('played', limit, () => true),
  };
}
