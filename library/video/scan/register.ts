// The main thread's side of scanning videos.
import { withSlash } from '../../../system/files/names.js';
import { msg } from '../../../system/locale/message.js';
import { integer, nothing, object, optional, string, type Schema } from '../../../system/rpc/schema.js';
import type { LibraryParts } from '../../parts.js';
import type { JobName, ScanQueue } from '../../scanner/scanner.js';
import type { ScraperQuestion, Scraping } from '../../scanner/scraping.js';
import { VIDEO_SETTINGS } from '../../scanner/thumbnails.js';
import { videoNotifications, type VideoNotifications } from '../notifications.js';
import type { EntryChange, Exported, VideoChange, VideoSettings } from './messages.js';
import { scanMethods } from './methods.js';

/** Kodi's sequence. It refreshes a file by removing its entry and adding it again. */
function notify(notifications: VideoNotifications, change: EntryChange, job: JobName): void {
  const { entry, how } = change;
  const transaction = job !== 'refresh';
  if (how === 'removed') {
    notifications.removed(entry, { transaction });
    return;
  }
  const isFile = entry.type !== 'tvshow';
  const added = how === 'added' || job === 'refresh';
  if (isFile && how === 'updated' && job === 'refresh') notifications.removed(entry);
  if (isFile || !added) notifications.updated(entry, { transaction });
  if (added) notifications.updated(entry, { added, transaction });
}

export function addVideoScanning(parts: LibraryParts, scanner: ScanQueue, scraping: Scraping): void {
  const { rpc, settings } = parts.core;
  const notifications = videoNotifications(rpc);
  const event = (name: string, description: string) => {
    const send = rpc.notification(`VideoLibrary.${name}`, description, nothing());
    return () => send(null);
  };
  const starts: Partial<Record<JobName, () => void>> = {
    scan: event('OnScanStarted', 'A scan of the video sources has begun.'),
    clean: event('OnCleanStarted', 'The video library is being cleaned.'),
  };
  const ends: typeof starts = {
    scan: event('OnScanFinished', 'A scan of the video sources has ended.'),
    clean: event('OnCleanFinished', 'The video library has been cleaned.'),
  };
  const onRefresh = event('OnRefresh', 'The video library has changed widely, and should be read again.');
  const outcome: Schema<Exported | null> = object({
    failcount: optional(integer({ minimum: 0 })),
    file: optional(string()),
    root: optional(string()),
  });
  const onExport = rpc.notification('VideoLibrary.OnExport', 'The video library has been exported.', outcome);
  const setsFolder = settings.define<string>({
    id: 'videolibrary.moviesetsfolder',
    category: VIDEO_SETTINGS,
    label: msg('Folder of collection artwork'),
    help: msg('It holds a folder for each collection of films, with images such as poster.jpg.'),
    default: '',
    level: 'advanced',
  });

  scanner.register<VideoChange, ScraperQuestion>('video', {
    module: new URL('./jobs.js', import.meta.url),
    entries: ['movie', 'tvshow', 'episode', 'musicvideo'],
    settings: (): VideoSettings => ({
      scraped: parts.sources.all.peek().filter((source) => scraping.serves(source)),
      setsFolder: setsFolder.value && withSlash(setsFolder.value),
    }),
    started: (job) => starts[job]?.(),
    changed(changes, job) {
      for (const change of changes) {
        if (change.how === 'touched') notifications.changed.emit();
        else notify(notifications, change, job);
      }
    },
    finished(job, result) {
      ends[job]?.();
      if (job === 'forget') onRefresh();
      if (job === 'exportLibrary') onExport(result === undefined ? { failcount: 1 } : result);
    },
    answer: (question, signal) => scraping.answer(question, signal),
  });
  rpc.add(scanMethods(parts, scanner));
}
