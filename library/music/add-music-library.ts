import { effect } from '@preact/signals-core';
import { msg } from '../../system/locale/message.js';
import { workerModule } from '../../system/workers/worker-function.js';
import { kindOf } from '../items/kinds.js';
import type { Source } from '../library.js';
import type { LibraryParts } from '../parts.js';
import type { ScanQueue } from '../scanner/scanner.js';
import { MUSIC_SETTINGS } from '../scanner/start-settings.js';
import { browsing, musicCollection } from './browse/collection.js';
import { declareNotifications, type MusicNotifications } from './notifications.js';
import type { MusicChange } from './records.js';
import { detailMethods } from './rpc/detail-methods.js';
import { editMethods } from './rpc/edit-methods.js';
import { listMethods } from './rpc/list-methods.js';
import { scanMethods } from './rpc/scan-methods.js';
import { scrape, type MusicScrapers, type MusicSettings, type Question } from './scan/scraper.js';

const storedSources = workerModule<typeof import('./write/sources.js')>(
  new URL('./write/sources.js', import.meta.url),
);

export interface MusicLibrary {
  /** Says which scraper, if any, looks up the albums and the artists of a source. */
  useScrapers(scrapers: MusicScrapers): void;
}

/** The store itself tells the viewer when it cannot be used. */
const ignore = (): void => undefined;

function announcePlays({ states, store }: LibraryParts, notifications: MusicNotifications): void {
  states.changed.on((path) => {
    if (kindOf(path) !== 'audio') return;
    store.read(browsing('songAt'), path).then((id) => {
      if (id !== undefined) notifications.tell({ type: 'song', id, change: 'updated' });
    }, ignore);
  });
}

function followRenames({ sources, store }: LibraryParts, { changed }: MusicNotifications): void {
  let before = sources.of('music');
  effect(() => {
    const now = sources.of('music');
    const renamed = now.filter(({ path, name }) =>
      before.some((old) => old.path === path && old.name !== name),
    );
    before = now;
    if (renamed.length > 0)
      store.write(storedSources('renameSources'), renamed).then(() => changed.emit(), ignore);
  });
}

/** Declares the music library. Its queries load on the library thread, and its scanning in the scanner process. */
export function addMusicLibrary(parts: LibraryParts, scanner: ScanQueue): MusicLibrary {
  const { core, store, sources } = parts;
  const showsGuests = core.settings.define({
    id: 'musiclibrary.showcompilationartists',
    category: MUSIC_SETTINGS,
    label: msg('List guest artists'),
    help: msg('Also lists the artists who have no album of their own, such as those on compilations.'),
    default: true,
  });
  const albumArtistsOnly = () => !showsGuests.value;
  const notifications = declareNotifications(core.rpc);
  core.rpc.add([
    ...listMethods(store, albumArtistsOnly),
    ...detailMethods(store),
    ...editMethods(parts, notifications),
    ...scanMethods(scanner),
  ]);
  parts.catalogue.add(musicCollection(parts, notifications.changed, albumArtistsOnly));
  announcePlays(parts, notifications);
  followRenames(parts, notifications);

  let scrapers: MusicScrapers = () => undefined;
  scanner.register<MusicChange, Question>('music', {
    module: new URL('./scan/jobs.js', import.meta.url),
    entries: ['artist', 'album', 'song'],
    settings(): MusicSettings {
      const types = (source: Source) =>
        (['album', 'artist'] as const).filter((type) => scrapers(source, type));
      return {
        scraped: Object.fromEntries(sources.of('music').map((source) => [source.path, types(source)])),
      };
    },
    started: (job) => notifications.started(job),
    finished: (job, result) => notifications.finished(job, result),
    changed: (changes) => notifications.tellOfJob(changes),
    answer: (question, signal) => scrape(scrapers, question, signal),
  });
  return { useScrapers: (given) => void (scrapers = given) };
}
