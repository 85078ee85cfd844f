import type { Subscribable } from '../../../system/events/topic.js';
import { msg } from '../../../system/locale/message.js';
import { workerModule } from '../../../system/workers/worker-function.js';
import type { Collection, Page } from '../../catalogue/collection.js';
import { kindOf } from '../../items/kinds.js';
import type { MediaItem } from '../../items/media-item.js';
import type { LibraryParts } from '../../parts.js';
import type { MusicEntry } from '../records.js';
import { locate, NODES, type Location } from './paths.js';

export const browsing = workerModule<typeof import('./queries.js')>(new URL('./queries.js', import.meta.url));

export function musicCollection(
  { core, store }: LibraryParts,
  changed: Subscribable<void>,
  albumArtistsOnly: () => boolean,
): Collection {
  const words = () => ({
    singles: core.strings.say(msg('Singles')),
    unknownArtist: core.strings.say(msg('Unknown artist')),
  });
  const labelOf = (node: string) => core.strings.say(NODES.get(node)?.label ?? '');

  /** The setting is about those whom songs are by, so it does not thin out a list of composers. */
  function locationOf(path: string): Location {
    const location = locate(path);
    if (location.level !== 'artist' || 'albumartistsonly' in location.options) return location;
    const albumartistsonly = albumArtistsOnly() && location.scope.roleid === undefined;
    const options = { ...location.options, albumartistsonly: String(albumartistsonly) };
    return { ...location, options, scope: { ...location.scope, albumartistsonly } };
  }

  function nodesBelow(node: string, { start, end }: { start: number; end: number }): Page {
    const items = [...NODES.keys()]
      .filter((key) => key !== node && key.replace(/[^/]+\/$/, '') === node)
      .map((key): MediaItem => ({ path: `musicdb://${key}`, label: labelOf(key), kind: 'folder', art: {} }));
    return { name: labelOf(node), content: '', total: items.length, items: items.slice(start, end) };
  }

  return {
    scheme: 'musicdb',
    types: ['artist', 'album', 'song'],
    changed,
    async page(path, view, range) {
      const { level, ...location } = locationOf(path);
      if (!level) return nodesBelow(location.node, range);
      const page = await store.read(browsing('page'), { ...location, level }, view, range, words());
      return { ...page, name: page.name || labelOf(location.node) };
    },
    async letters(path, view) {
      const { level, ...location } = locationOf(path);
      return level ? store.read(browsing('letters'), { ...location, level }, view) : [];
    },
    search: (text, limit) => store.read(browsing('search'), text, limit, words()),
    item: (entry) => store.read(browsing('item'), entry as MusicEntry, words()),
    async identify(paths) {
      const songs = paths.filter((path) => kindOf(path) === 'audio');
      return songs.length > 0 ? store.read(browsing('identify'), songs, words()) : new Map();
    },
    describe: (entries, properties) => store.read(browsing('describe'), entries as MusicEntry[], properties),
    counts: () => store.read(browsing('counts')),
  };
}
