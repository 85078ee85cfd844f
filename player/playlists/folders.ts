import { isShown } from '../../library/items/kinds.js';
import type { MediaItem } from '../../library/items/media-item.js';
import { isPluginUrl } from '../../library/items/paths.js';
import type { Library, Media } from '../../library/library.js';
import type { Files } from '../../system/files/files.js';
import { isStreamFile } from '../playback/source.js';

/** Keeps a slip such as playing the root folder from filling the memory. */
export const MAX_ITEMS = 50_000;

export type ListFolder = (path: string, media: Media, recursive: boolean) => Promise<MediaItem[]>;

/** Playlist files are left out, because an album's folder often has one that lists the same songs. */
const isPlayable = (item: MediaItem): boolean =>
  ['audio', 'video', 'picture'].includes(item.kind) || isStreamFile(item);

async function inLibrary(
  library: Library,
  path: string,
  media: Media,
  recursive: boolean,
): Promise<MediaItem[]> {
  const items = await (recursive
    ? library.catalogue.filesOf(await library.item(path))
    : library.list(path, media));
  return items.filter((item) => isPlayable(item) && isShown(item.kind, media));
}

/** Returns the function that lists the playable files in a folder, in the order in which the browser shows them. */
export function folderLister(library: Library, files: Files): ListFolder {
  return async (path, media, recursive) => {
    if (library.catalogue.handles(path)) return inLibrary(library, path, media, recursive);
    // A plug-in's folders may go on for ever, so those within it are left out.
    if (isPluginUrl(path))
      return (await library.list(path, media)).filter(
        (item) => isPlayable(item) && isShown(item.kind, media),
      );
    const found: MediaItem[] = [];
    const visited = new Set<string>();
    async function visit(folder: string): Promise<void> {
      // A symbolic link may lead back up the tree.
      const real = await files.realPath(folder);
      if (visited.has(real)) return;
      visited.add(real);
      for (const item of await library.list(folder, media)) {
        if (found.length >= MAX_ITEMS) return;
        if (isPlayable(item)) found.push(item);
        // One subfolder that cannot be read does not keep the others from playing.
        else if (item.kind === 'folder' && recursive) await visit(item.path).catch(() => undefined);
      }
    }
    await visit(path);
    return found;
  };
}
