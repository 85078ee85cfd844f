import { RpcError } from '../../../system/rpc/errors.js';
import { command, type Method } from '../../../system/rpc/method.js';
import {
  boolean,
  exactObject,
  oneOf,
  optional,
  string,
  union,
  withDefault,
} from '../../../system/rpc/schema.js';
import { workerModule } from '../../../system/workers/worker-function.js';
import type { Entry } from '../../items/media-item.js';
import type { LibraryParts } from '../../parts.js';
import { LibraryId } from '../../query/rpc-types.js';
import type { ScanQueue } from '../../scanner/scanner.js';

const records = workerModule<typeof import('../write/read-record.js')>(
  new URL('../write/read-record.js', import.meta.url),
);

const off = withDefault(boolean(), false);
const text = withDefault(string(), '');
const showdialogs = withDefault(boolean(), true);

/** Each answers at once, and its notifications tell how it went. */
export function scanMethods({ store }: LibraryParts, scanner: ScanQueue): Method[] {
  const refresh = async (
    entry: Entry,
    params: { ignorenfo: boolean; title: string; refreshepisodes?: boolean },
  ) => {
    if (!(await store.read(records('readRecord'), entry))) throw new RpcError('invalidParams');
    const { ignorenfo: ignoreNfo, title, refreshepisodes: episodes } = params;
    scanner.inBackground(scanner.refresh(entry, { ignoreNfo, title, episodes }));
  };
  return [
    command('VideoLibrary.Scan', {
      description: 'Looks for new and changed videos in all sources, or in one folder.',
      permission: 'UpdateData',
      params: { directory: text, showdialogs },
      run: ({ directory }) => scanner.inBackground(scanner.scan('video', directory)),
    }),
    command('VideoLibrary.Clean', {
      description: 'Removes the entries whose files are gone.',
      permission: 'RemoveData',
      params: {
        showdialogs,
        content: withDefault(oneOf(['video', 'movies', 'tvshows', 'musicvideos']), 'video'),
        directory: text,
      },
      run: ({ content, directory }) =>
        scanner.inBackground(
          scanner.clean('video', { path: directory, content: content === 'video' ? undefined : content }),
        ),
    }),
    command('VideoLibrary.Export', {
      description: 'Writes the library into one file in a folder, or into an NFO file beside each video.',
      permission: 'WriteFile',
      params: {
        options: optional(
          union(
            exactObject({ path: string({ minLength: 1 }) }),
            exactObject({ actorthumbs: off, images: off, overwrite: off }),
          ),
        ),
      },
      run: ({ options = {} }) => scanner.inBackground(scanner.export('video', options)),
    }),
    command('VideoLibrary.RefreshMovie', {
      description: "Reads a movie's files again.",
      permission: 'UpdateData',
      params: { movieid: LibraryId, ignorenfo: off, title: text },
      run: (params) => refresh({ type: 'movie', id: params.movieid }, params),
    }),
    command('VideoLibrary.RefreshTVShow', {
      description: "Reads a show's files again.",
      permission: 'UpdateData',
      params: { tvshowid: LibraryId, ignorenfo: off, refreshepisodes: off, title: text },
      run: (params) => refresh({ type: 'tvshow', id: params.tvshowid }, params),
    }),
    command('VideoLibrary.RefreshEpisode', {
      description: "Reads an episode's files again.",
      permission: 'UpdateData',
      params: { episodeid: LibraryId, ignorenfo: off, title: text },
      run: (params) => refresh({ type: 'episode', id: params.episodeid }, params),
    }),
    command('VideoLibrary.RefreshMusicVideo', {
      description: "Reads a music video's files again.",
      permission: 'UpdateData',
      params: { musicvideoid: LibraryId, ignorenfo: off, title: text },
      run: (params) => refresh({ type: 'musicvideo', id: params.musicvideoid }, params),
    }),
  ];
}
