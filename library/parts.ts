import type { Core } from '../system/core.js';
import type { Files } from '../system/files/files.js';
import type { Catalogue } from './catalogue/catalogue.js';
import type { WatchStates } from './history/watch-states.js';
import type { Sources } from './library.js';
import type { LibraryStore } from './storage/store.js';

/** What the video library, the music library and the scanner are built on. */
export interface LibraryParts {
  core: Core;
  files: Files;
  store: LibraryStore;
  sources: Sources;
  states: WatchStates;
  catalogue: Catalogue;
}
