import { workerModule } from '../../system/workers/worker-function.js';
import type { LibraryParts } from '../parts.js';
import type { VideoNotifications } from './notifications.js';

const queries = workerModule<typeof import('./folders/queries.js')>(
  new URL('./folders/queries.js', import.meta.url),
);

/** Sends OnUpdate when the watch state of a file in the library changes. It has the play count if that is new. */
export function announceWatching(
  { core, store, states }: Pick<LibraryParts, 'core' | 'store' | 'states'>,
  notifications: VideoNotifications,
): void {
  states.announce = async ({ path, playCount, quietly }) => {
    try {
      for (const entry of await store.read(queries('entriesAt'), path)) {
        if (quietly) notifications.changed.emit();
        else notifications.updated(entry, { playcount: playCount });
      }
    } catch (error) {
      core.log.error(error, 'no OnUpdate was sent');
    }
  };
}
