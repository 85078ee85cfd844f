import { RpcError } from '../../../system/rpc/errors.js';
import { command, type Method } from '../../../system/rpc/method.js';
import { workerModule } from '../../../system/workers/worker-function.js';
import type { WatchStates } from '../../history/watch-states.js';
import type { LibraryStore } from '../../storage/store.js';
import type { VideoNotifications } from '../notifications.js';
import { VIDEO_TYPES, type VideoType } from '../stored.js';
import { EDIT_PARAMS } from './edit-types.js';
import { EDITABLE_NAMES, TYPE_NAMES } from './field-names.js';
import { entryIn, idParam } from './types.js';

const edits = workerModule<typeof import('../write/edit.js')>(new URL('../write/edit.js', import.meta.url));

interface Parts {
  store: LibraryStore;
  notifications: VideoNotifications;
  states: WatchStates;
}

function setMethod({ store, notifications, states }: Parts, type: VideoType): Method {
  const editable = EDITABLE_NAMES[type].map(
    (name) => [name, EDIT_PARAMS[name as keyof typeof EDIT_PARAMS]] as const,
  );
  return command(`VideoLibrary.Set${TYPE_NAMES[type]}Details`, {
    description: 'Changes the given details of an entry and keeps the others.',
    permission: 'UpdateData',
    params: { ...idParam(type), ...Object.fromEntries(editable) },
    async run(params) {
      const entry = entryIn(params, type);
      const edited = await store.write(edits('editEntry'), entry, params);
      if (!edited) throw new RpcError('invalidParams');
      if (edited.path !== undefined) states.changed.emit(edited.path);
      if (edited.played) notifications.updated(entry, edited.played);
      else notifications.changed.emit();
    },
  });
}

function removeMethod({ store, notifications }: Parts, type: VideoType): Method {
  return command(`VideoLibrary.Remove${TYPE_NAMES[type]}`, {
    description: 'Takes an entry out of the library. Its files stay.',
    permission: 'RemoveData',
    params: idParam(type),
    async run(params) {
      for (const entry of await store.write(edits('removeEntry'), entryIn(params, type))) {
        notifications.removed(entry);
      }
    },
  });
}

export const editMethods = (parts: Parts): Method[] => [
  ...VIDEO_TYPES.map((type) => setMethod(parts, type)),
  ...(['movie', 'tvshow', 'episode', 'musicvideo'] as const).map((type) => removeMethod(parts, type)),
];
