import { InputError } from '../../../system/logging/errors.js';
import { RpcError } from '../../../system/rpc/errors.js';
import type { LibraryParts } from '../../parts.js';
import { withPlaylists } from '../../query/references.js';
import type { Filter } from '../collection.js';

const LISTS = [
  ['AudioLibrary.GetSongs', 'songs'],
  ['AudioLibrary.GetAlbums', 'albums'],
  ['AudioLibrary.GetArtists', 'artists'],
] as const;

function refuse(error: unknown): never {
  throw error instanceof InputError ? new RpcError('invalidParams', { message: error.message }) : error;
}

/** Lets the filters of the music library's methods name smart playlists. The video library does so itself. */
export function allowPlaylistRules({ core, files }: LibraryParts): void {
  for (const [name, type] of LISTS) {
    const method = core.rpc.find(name);
    if (!method) throw new Error(`${name} is not declared`);
    const { run } = method;
    method.run = async (params, caller) => {
      const filter =
        params.filter && (await withPlaylists(files, type, params.filter as Filter).catch(refuse));
      return run({ ...params, filter }, caller);
    };
  }
}
