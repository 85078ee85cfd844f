import type { Files } from '../../system/files/files.js';
import { childPath, nameOf, parentPath } from '../../system/files/paths.js';
import type { Catalogue } from '../catalogue/catalogue.js';
import type { MediaItem } from '../items/media-item.js';
import { canonicalPath } from '../items/paths.js';
import { inPlayingOrder, partNamed } from '../items/stacks.js';

/** The library knows a film by its first file, and the folder tells which others belong to it. */
export async function filmParts(files: Files, catalogue: Catalogue, item: MediaItem): Promise<string[]> {
  const { path, entry, kind } = item;
  const isFilm = kind === 'video' && (entry?.type === 'movie' || entry?.type === 'musicvideo');
  const key = isFilm && partNamed(nameOf(path))?.key;
  if (!key) return [path];
  const folder = parentPath(path);
  const others = (await files.list(folder))
    .filter((file) => !file.folder && file.name !== nameOf(path) && partNamed(file.name)?.key === key)
    .map(({ name }) => childPath(folder, name));
  // Parts that have entries of their own are separate films.
  const separate = await catalogue.identify(others.map(canonicalPath));
  return separate.size > 0 ? [path] : inPlayingOrder([path, ...others], nameOf);
}
