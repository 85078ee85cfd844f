import { Topic } from '../../system/events/topic.js';
import type { RpcRegistry } from '../../system/rpc/registry.js';
import {
  boolean,
  integer,
  named,
  nothing,
  object,
  oneOf,
  optional,
  string,
} from '../../system/rpc/schema.js';
import { LibraryId } from '../query/rpc-types.js';
import type { JobName } from '../scanner/scanner.js';
import type { MusicChange } from './records.js';
import type { Exported } from './scan/export.js';

/** Tells clients and the screen of changes to the music library. */
export interface MusicNotifications {
  readonly changed: Topic;
  tell(change: MusicChange): void;
  /** Kodi marks what a scan does as a `transaction`, so that a client can wait for its end. */
  tellOfJob(changes: MusicChange[]): void;
  started(job: JobName): void;
  finished(job: JobName, result: unknown): void;
}

export function declareNotifications(rpc: RpcRegistry): MusicNotifications {
  const changed = new Topic();
  const entry = {
    id: LibraryId,
    transaction: optional(boolean()),
    type: named('Notifications.Library.Audio.Type', oneOf(['song', 'album', 'artist'])),
  };
  const onUpdate = rpc.notification(
    'AudioLibrary.OnUpdate',
    'A song, album or artist was added or has changed.',
    object({ added: optional(boolean()), ...entry }),
  );
  const onRemove = rpc.notification(
    'AudioLibrary.OnRemove',
    'A song, album or artist was removed.',
    object(entry),
  );
  const onExport = rpc.notification(
    'AudioLibrary.OnExport',
    'The music library was exported.',
    object({ failcount: optional(integer({ minimum: 0 })), file: optional(string()) }),
  );
  const phase = (name: string, description: string) =>
    rpc.notification(`AudioLibrary.On${name}`, description, nothing());
  const starts: Partial<Record<JobName, (data: null) => void>> = {
    scan: phase('ScanStarted', 'A scan for music has begun.'),
    clean: phase('CleanStarted', 'Songs whose files are gone are being removed.'),
  };
  const ends: typeof starts = {
    scan: phase('ScanFinished', 'A scan for music has ended.'),
    clean: phase('CleanFinished', 'The songs whose files are gone have been removed.'),
  };

  function send({ change, id, type }: MusicChange, transaction?: true): void {
    if (change === 'removed') onRemove({ id, transaction, type });
    else onUpdate({ added: change === 'added' || undefined, id, transaction, type });
  }

  return {
    changed,
    tell(change) {
      send(change);
      changed.emit();
    },
    tellOfJob(changes) {
      for (const change of changes) send(change, true);
      changed.emit();
    },
    started: (job) => starts[job]?.(null),
    finished(job, result) {
      if (job === 'exportLibrary') onExport((result as Exported | undefined) ?? { failcount: 1 });
      ends[job]?.(null);
    },
  };
}
