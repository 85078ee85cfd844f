import { msg } from '../../system/locale/message.js';
import type { LibraryParts } from '../parts.js';
import { videoCollection } from './folders/collection.js';
import { videoNotifications } from './notifications.js';
import type { Words } from './read/video.js';
import { editMethods } from './rpc/edit-methods.js';
import { readMethods } from './rpc/read-methods.js';
import { announceWatching } from './watch-notifier.js';

/** Only declares things. The code that reads and writes is loaded by the library thread, when it is needed. */
export function addVideoLibrary(parts: LibraryParts): void {
  const { core, files, store, states, catalogue } = parts;
  const notifications = videoNotifications(core.rpc);
  announceWatching(parts, notifications);
  const words = (): Words => ({
    season: core.strings.say(msg('Season {0}', '{0}')),
    specials: core.strings.say(msg('Specials')),
  });
  core.rpc.add([...readMethods({ files, store, words }), ...editMethods({ store, notifications, states })]);
  catalogue.add(videoCollection(parts, words, notifications.changed));
}
