import type { Subscribable } from '../../../system/events/topic.js';
import { workerModule } from '../../../system/workers/worker-function.js';
import type { Collection, Page } from '../../catalogue/collection.js';
import type { LibraryParts } from '../../parts.js';
import type { Words } from '../read/video.js';
import { withReferences } from '../references.js';
import { VIDEO_TYPES } from '../stored.js';

const queries = workerModule<typeof import('./queries.js')>(new URL('./queries.js', import.meta.url));

export function videoCollection(
  { core, files, store }: LibraryParts,
  words: () => Words,
  changed: Subscribable<void>,
): Collection {
  async function folderAt(path: string) {
    const folder = (await import('./paths.js')).folderAt(path);
    return 'nodes' in folder ? folder : { ...folder, list: await withReferences(files, folder.list) };
  }
  return {
    scheme: 'videodb',
    types: VIDEO_TYPES,
    changed,
    async page(path, view, range): Promise<Page> {
      const folder = await folderAt(path);
      const name = core.strings.say(folder.name);
      if ('nodes' in folder) {
        const items = folder.nodes.map((node) => ({
          path: node.path,
          label: core.strings.say(node.name),
          kind: 'folder' as const,
          art: {},
        }));
        return { name, content: '', total: items.length, items: items.slice(range.start, range.end) };
      }
      if (!store.exists) return { name, content: folder.content, total: 0, items: [] };
      const page = await store.read(queries('page'), words(), folder, view, range);
      return { ...page, name: page.name ?? name, content: folder.content };
    },
    async letters(path, view) {
      const folder = await folderAt(path);
      return 'nodes' in folder || !store.exists ? [] : store.read(queries('letters'), folder, view);
    },
    search: (text, limit) => store.read(queries('search'), words(), text, limit),
    item: (entry) => store.read(queries('item'), words(), entry),
    identify: (paths) => store.read(queries('identify'), words(), paths),
    describe: (entries, properties) => store.read(queries('describe'), words(), entries, properties),
    counts: () => store.read(queries('counts')),
  };
}
