import type { Files } from '../../system/files/files.js';
import { InputError } from '../../system/logging/errors.js';
import { workerModule } from '../../system/workers/worker-function.js';
import { download } from '../download.js';
import { fileNameOf } from '../items/paths.js';
import { findEntries, STREAM } from './find-entries.js';
import { parsePlaylist, type PlaylistEntry } from './parse-playlist.js';

const parser = workerModule<typeof import('./parse-file.js')>(new URL('./parse-file.js', import.meta.url));

const MAX_FILE_BYTES = 16 * 1024 * 1024;
/** Lower, because a list from the network is parsed on the main thread. */
const MAX_DOWNLOAD_BYTES = 2 * 1024 * 1024;

/** A list from the network gets no say over the box's own files. */
function besideUrl(playlist: string, location: string): string | undefined {
  const [address = '', ...headers] = location.split('|');
  if (!URL.canParse(address, playlist)) return undefined;
  const url = new URL(address, playlist);
  return STREAM.test(url.href) ? [url.href, ...headers].join('|') : undefined;
}

/** Every location in the result is an absolute path or a URL. */
export async function readPlaylist(files: Files, path: string): Promise<PlaylistEntry[] | 'hls'> {
  const fetched = files.reaches(path) ? undefined : await download(path, MAX_DOWNLOAD_BYTES);
  const parsed = fetched
    ? parsePlaylist(fetched.bytes)
    : await files.run(parser('parseFile'), path, MAX_FILE_BYTES);
  if (parsed === 'binary') throw new InputError(`${fileNameOf(path)} is not a playlist: it holds no text`);
  if (parsed === 'hls') return parsed;
  if (!fetched) return findEntries(files, path, parsed);
  return parsed.flatMap((entry) => {
    const location = besideUrl(fetched.url, entry.location);
    return location ? [{ ...entry, location }] : [];
  });
}

/** Whether an m3u8 file is HLS, which it tells in its first lines. */
export const holdsStream = (files: Files, path: string): Promise<boolean> =>
  files.run(parser('holdsStream'), path);
