import { workerModule } from '../../system/workers/worker-function.js';
import type { LibraryParts } from '../parts.js';
import type { VideoNotifications } from './notifications.js';

const queries = workerModule<typeof import('./folders/queries.js')>(
  new URL('./folders/queries.js', import.meta.url),
);

/** Sends OnUpdate when the watch state of a file in the library changes. */
export class WatchNotifier {
  private isOwnChange = false;
  /** A file that is playing is saved again and again, and its play count is news only once. */
  private last?: { path: string; playCount: number };

  constructor(
    private readonly parts: Pick<LibraryParts, 'core' | 'store' | 'states'>,
    private readonly notifications: VideoNotifications,
  ) {
    parts.states.changed.on((path) => {
      if (this.isOwnChange) return;
      this.announce(path).catch((error: unknown) => parts.core.log.error(error, 'no OnUpdate was sent'));
    });
  }

  /** Tells the rest of the box of a watch state that an edit has written. The edit notifies clients itself. */
  edited(path: string): void {
    this.last = undefined;
    this.isOwnChange = true;
    this.parts.states.changed.emit(path);
    this.isOwnChange = false;
  }

  private async announce(path: string): Promise<void> {
    const { entries, state } = await this.parts.store.read(queries('watchedAt'), path);
    if (entries.length === 0 || !state) return;
    const { playCount, resume } = state;
    const isNews = this.last?.path === path ? this.last.playCount !== playCount : !resume;
    this.last = { path, playCount };
    for (const entry of entries) this.notifications.updated(entry, isNews ? { playcount: playCount } : {});
  }
}
