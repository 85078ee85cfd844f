import { Topic } from '../../system/events/topic.js';
import { workerModule } from '../../system/workers/worker-function.js';
import { factInteger } from '../items/facts.js';
import type { MediaItem, WatchState } from '../items/media-item.js';
import type { Offer } from '../items/offer.js';
import { canonicalPath } from '../items/paths.js';
import type { WatchChange } from '../library.js';
import type { LibraryStore } from '../storage/store.js';
import type { States } from './queries.js';

const queries = workerModule<typeof import('./queries.js')>(new URL('./queries.js', import.meta.url));
const views = workerModule<typeof import('./profile-view.js')>(new URL('./profile-view.js', import.meta.url));

export interface WatchNews {
  path: string;
  /** Only if it has changed. */
  playCount?: number;
  /** Clients are not to be told. */
  quietly: boolean;
}

/** As in Kodi, a play count or a resume point that an add-on gives counts before ours. */
function beneathOffer(stored: WatchState, { video, music, resume }: Offer): WatchState {
  return {
    ...stored,
    playCount: factInteger((video ?? music)?.playcount) ?? stored.playCount,
    resume: resume && resume.position > 0 ? resume : stored.resume,
  };
}

/** The main thread's side of the history table. While it cannot be read, everything counts as unwatched. */
export class WatchStates {
  readonly changed = new Topic<string>();
  /** Runs between storing a change and acknowledging it. */
  announce: (news: WatchNews) => Promise<void> = () => Promise.resolve();

  constructor(private readonly store: LibraryStore) {}

  async update(path: string, change: WatchChange, { quietly = false } = {}): Promise<void> {
    const isCounted = await this.store.write(queries('update'), canonicalPath(path), change);
    this.changed.emit(path);
    await this.announce({ path, playCount: isCounted ? change.playCount : undefined, quietly });
  }

  async addTo(items: MediaItem[]): Promise<MediaItem[]> {
    // A plug-in's folders and actions are never played.
    if (items.every(({ offer, kind }) => offer && (kind === 'folder' || kind === 'other'))) return items;
    const paths = items.map(({ path }) => canonicalPath(path));
    const states = await this.read(() => this.store.read(queries('statesOf'), paths));
    return items.map((item, index) => {
      const watched = states.get(paths[index] ?? '');
      return watched ? { ...item, watched: item.offer ? beneathOffer(watched, item.offer) : watched } : item;
    });
  }

  latest(list: 'resumable' | 'played', count: number, skip: number): Promise<States> {
    return this.read(() => this.store.read(queries('latest'), list, count, skip));
  }

  async forgetProfile(id: number): Promise<void> {
    if (this.store.exists) await this.store.write(views('dropHistoryOf'), id);
  }

  private async read(query: () => Promise<States>): Promise<States> {
    const states = this.store.exists ? await query().catch(() => undefined) : undefined;
    return states ?? new Map();
  }
}
