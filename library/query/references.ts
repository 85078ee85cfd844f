import type { Files } from '../../system/files/files.js';
import type { Filter } from '../catalogue/collection.js';
import { PLAYLIST_FOLDERS } from '../catalogue/library-paths.js';
import type { PlaylistType } from '../catalogue/smart/xsp-file.js';

/** Puts the rules of the viewer's smart playlists in the place of each `playlist` rule that names them. */
export async function withPlaylists(files: Files, type: PlaylistType, filter: Filter): Promise<Filter> {
  const resolveAll = async (parts: Filter[]) => {
    const resolved: Filter[] = [];
    for (const part of parts) resolved.push(await withPlaylists(files, type, part));
    return resolved;
  };
  if ('and' in filter) return { and: await resolveAll(filter.and) };
  if ('or' in filter) return { or: await resolveAll(filter.or) };
  if (filter.field !== 'playlist') return filter;
  const { resolveRules } = await import('../catalogue/smart/playlist-files.js');
  const rule = { ...filter, value: [filter.value].flat(), place: 'The filter' };
  const path = `${PLAYLIST_FOLDERS.video}filter`;
  return (await resolveRules(files, { path, type, match: 'all', rules: [rule] })).filter;
}
