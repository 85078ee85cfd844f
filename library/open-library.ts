import { mkdir } from 'node:fs/promises';
import type { Core } from '../system/core.js';
import type { Files } from '../system/files/files.js';
import { Artwork } from './art/artwork.js';
import { Copies } from './art/cache/copies.js';
import { Originals } from './art/originals.js';
import { textureMethods } from './art/texture-methods.js';
import { Browser } from './browsing/browser.js';
import { addTags } from './browsing/details.js';
import { filmParts } from './browsing/film-parts.js';
import { defineListSettings } from './browsing/list-settings.js';
import { Collections } from './catalogue/collections.js';
import { addLibraryInfos } from './catalogue/infos.js';
import { PLAYLIST_FOLDERS } from './catalogue/library-paths.js';
import { allowPlaylistRules } from './catalogue/smart/playlist-rules.js';
import { favouriteMethods } from './favourites/rpc.js';
import { StoredFavourites } from './favourites/stored-favourites.js';
import { openHistory } from './history/history.js';
import { WatchStates } from './history/watch-states.js';
import type { Library } from './library.js';
import { addMusicLibrary } from './music/add-music-library.js';
import { OffersSlot } from './offers.js';
import { directoryMethods } from './rpc/directory-methods.js';
import { fileMethods } from './rpc/file-methods.js';
import { openScanner } from './scanner/open-scanner.js';
import { StoredSources } from './sources/stored-sources.js';
import { LibraryStore } from './storage/store.js';
import { addVideoLibrary } from './video/add-video-library.js';

/** So that the viewer finds where playlists go, and can list the folders while they are empty. */
function makePlaylistFolders({ log }: Core, files: Files): void {
  for (const folder of Object.values(PLAYLIST_FOLDERS).map((path) => files.translate(path))) {
    mkdir(folder, { recursive: true }).catch((error: unknown) => log.warn(error, `${folder} was not made`));
  }
}

/** Reads the list of sources and nothing else: threads start, and drives are touched, on first use. */
export function openLibrary(core: Core, files: Files): Library {
  const sources = new StoredSources(core, files);
  const store = new LibraryStore(core);
  const states = new WatchStates(store);
  const catalogue = new Collections(store, files);
  const favourites = new StoredFavourites(core);
  const offers = new OffersSlot();
  const browser = new Browser(files, sources, states, catalogue, offers, defineListSettings(core));
  const parts = { core, files, store, sources, states, catalogue, browser, offers };
  addVideoLibrary(parts);
  const scanner = openScanner(parts);
  const music = addMusicLibrary(parts, scanner);
  allowPlaylistRules(parts);
  const copies = new Copies(core);
  const artwork = new Artwork(new Originals(files, (path) => scanner.videoThumbnail(path)), copies);
  core.rpc.add([
    ...directoryMethods(parts),
    ...fileMethods(parts),
    ...favouriteMethods(favourites),
    ...textureMethods(copies),
  ]);
  addLibraryInfos(core, catalogue);
  core.profiles.follow({ removing: (id) => states.forgetProfile(id) });
  core.profiles.switched.on(() => catalogue.changed.emit());
  return {
    sources,
    catalogue,
    scanner,
    favourites,
    offers,
    history: openHistory(states, browser, catalogue),
    list: (path, media, options) => browser.list(path, media, options),
    item: (path) => browser.item(path),
    withTags: (items) => addTags(files, items),
    withStates: (items) => states.addTo(items),
    partsOf: (item) => filmParts(files, catalogue, item),
    readImage: (path, size) => artwork.read(path, size, 'as it is'),
    readArtwork: (path, size) => artwork.read(path, size, 'refused'),
    useMusicScrapers: (scrapers) => music.useScrapers(scrapers),
    start(scan) {
      makePlaylistFolders(core, files);
      catalogue.start();
      scanner.start(scan);
    },
    async stop() {
      catalogue.stop();
      sources.stop();
      await scanner.stop();
      await Promise.all([store.stop(), copies.stop()]);
    },
  };
}
