import type { Files } from '../../system/files/files.js';
import { withPlaylists } from '../query/references.js';
import type { VideoList } from './read/lists.js';

/** The list with the smart playlists that its filter names read in. Only the main thread can reach their files. */
export async function withReferences<L extends VideoList>(files: Files, list: L): Promise<L> {
  const { type, view } = list;
  if (!view.filter || type === 'set' || type === 'season') return list;
  return { ...list, view: { ...view, filter: await withPlaylists(files, `${type}s`, view.filter) } };
}
