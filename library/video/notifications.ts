import { Topic } from '../../system/events/topic.js';
import type { RpcRegistry } from '../../system/rpc/registry.js';
import { boolean, integer, named, object, oneOf, optional, string } from '../../system/rpc/schema.js';
import type { Entry } from '../items/media-item.js';
import { LibraryId } from '../query/rpc-types.js';

/** Tells clients and the screen of changes to the video library. Each call also fires `changed`. */
export interface VideoNotifications {
  /** Emit it for a change that clients are not told of, such as new stream details. */
  readonly changed: Topic;
  /** VideoLibrary.OnUpdate. Kodi sets `transaction` during a scan, and `added` for a new entry. */
  updated(entry: Entry, details?: { added?: boolean; transaction?: boolean; playcount?: number }): void;
  /** VideoLibrary.OnRemove. */
  removed(entry: Entry, details?: { transaction?: boolean }): void;
}

const declared = new WeakMap<RpcRegistry, VideoNotifications>();

function declare(rpc: RpcRegistry): VideoNotifications {
  const changed = new Topic();
  const transaction = optional(boolean());
  const onUpdate = rpc.notification(
    'VideoLibrary.OnUpdate',
    'An entry of the video library was added or has changed.',
    object({
      added: optional(boolean()),
      id: optional(LibraryId),
      item: optional(object({ id: LibraryId, type: string() })),
      playcount: optional(integer({ minimum: 0 })),
      transaction,
      type: optional(string()),
    }),
  );
  const types = oneOf<string>(['movie', 'tvshow', 'episode', 'musicvideo']);
  const onRemove = rpc.notification(
    'VideoLibrary.OnRemove',
    'An entry was removed from the video library.',
    object({ id: LibraryId, transaction, type: named('Notifications.Library.Video.Type', types) }),
  );
  return {
    changed,
    updated({ id, type }, { added, transaction, playcount } = {}) {
      onUpdate({
        item: { id, type },
        ...(added && { added }),
        ...(transaction && { transaction }),
        ...(playcount !== undefined && { playcount }),
      });
      changed.emit();
    },
    removed({ id, type }, { transaction } = {}) {
      onRemove({ id, type, ...(transaction && { transaction }) });
      changed.emit();
    },
  };
}

/** The same object for everyone who asks with the same registry. The first call declares the notifications. */
export function videoNotifications(rpc: RpcRegistry): VideoNotifications {
  const notifications = declared.get(rpc) ?? declare(rpc);
  declared.set(rpc, notifications);
  return notifications;
}
