import type { Core } from '../system/core.js';
import type { Files } from '../system/files/files.js';
import { readImage } from './art/read-image.js';
import { Browser } from './browsing/browser.js';
import { defineListSettings } from './browsing/list-settings.js';
import { Collections } from './catalogue/collections.js';
import { addLibraryInfos } from './catalogue/infos.js';
import { favouriteMethods } from './favourites/rpc.js';
import { StoredFavourites } from './favourites/stored-favourites.js';
import { openHistory } from './history/history.js';
import { WatchStates } from './history/watch-states.js';
import type { Library } from './library.js';
import { directoryMethods } from './rpc/directory-methods.js';
import { fileMethods } from './rpc/file-methods.js';
import { openScanner } from './scanner/open-scanner.js';
import { StoredSources } from './sources/stored-sources.js';
import { LibraryStore } from './storage/store.js';

/** Reads the list of sources and nothing else: threads start, and drives are touched, on first use. */
export function openLibrary(core: Core, files: Files): Library {
  const sources = new StoredSources(core, files);
  const store = new LibraryStore(core);
  const states = new WatchStates(store);
  const catalogue = new Collections(store);
  const favourites = new StoredFavourites(core);
  const browser = new Browser(files, sources, states, defineListSettings(core.settings));
  const parts = { core, files, store, sources, states, catalogue, browser };
  const scanner = openScanner(parts);
  core.rpc.add([...directoryMethods(parts), ...fileMethods(parts), ...favouriteMethods(favourites)]);
  addLibraryInfos(core, catalogue);
  return {
    sources,
    catalogue,
    scanner,
    favourites,
    history: openHistory(states, browser),
    list: (path, media, options) => browser.list(path, media, options),
    item: (path) => browser.item(path),
    readImage: (path) => readImage(files, path),
    start(scan) {
      catalogue.start();
      scanner.start(scan);
    },
    async stop() {
      catalogue.stop();
      await scanner.stop();
      await store.stop();
    },
  };
}
