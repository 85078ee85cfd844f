import { InputError } from '../../../system/logging/errors.js';
import type { LibraryParts } from '../../parts.js';
import type { Filter } from '../collection.js';
import { PLAYLIST_FOLDERS } from '../library-paths.js';
import { REFERENCE_FIELDS, resolveRules } from './playlist-files.js';
import type { PlaylistType } from './xsp-file.js';

const LISTS: Record<string, PlaylistType> = {
  'VideoLibrary.GetMovies': 'movies',
  'VideoLibrary.GetTVShows': 'tvshows',
  'VideoLibrary.GetEpisodes': 'episodes',
  'VideoLibrary.GetMusicVideos': 'musicvideos',
  'AudioLibrary.GetSongs': 'songs',
  'AudioLibrary.GetAlbums': 'albums',
  'AudioLibrary.GetArtists': 'artists',
};

/** Lets the filters of JSON-RPC name smart playlists, of which the collections know nothing. */
export function allowPlaylistRules({ core, files }: LibraryParts): void {
  async function resolved(filter: Filter, type: PlaylistType, method: string): Promise<Filter> {
    const all = (parts: Filter[]) => Promise.all(parts.map((part) => resolved(part, type, method)));
    if ('and' in filter) return { and: await all(filter.and) };
    if ('or' in filter) return { or: await all(filter.or) };
    if (!REFERENCE_FIELDS.includes(filter.field)) return filter;
    const rules = [{ ...filter, value: [filter.value].flat(), place: method }];
    try {
      return (await resolveRules(files, { path: `${PLAYLIST_FOLDERS.video}-`, type, match: 'all', rules }))
        .filter;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // As in Kodi, the rule then has no effect.
      core.log.warn(error.message);
      return filter;
    }
  }

  for (const [name, type] of Object.entries(LISTS)) {
    const method = core.rpc.find(name);
    if (!method) continue;
    const { run } = method;
    method.run = async (params, caller) => {
      const filter = params.filter && (await resolved(params.filter as Filter, type, name));
      return run({ ...params, filter }, caller);
    };
  }
}
