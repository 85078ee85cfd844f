import { dirname, resolve } from 'node:path';
import type { Files } from '../../system/files/files.js';
import { InputError } from '../../system/logging/errors.js';
import { workerModule } from '../../system/workers/worker-function.js';
import { download } from '../download.js';
import { fileNameOf, isUrl, localPath } from '../items/paths.js';
import { parsePlaylist, type PlaylistEntry } from './parse-playlist.js';

const parser = workerModule<typeof import('./parse-file.js')>(new URL('./parse-file.js', import.meta.url));

const MAX_FILE_BYTES = 16 * 1024 * 1024;
/** Lower, because a list from the network is parsed on the main thread. */
const MAX_DOWNLOAD_BYTES = 2 * 1024 * 1024;

function besideFile(playlist: string, location: string): string {
  const path = localPath(location);
  return isUrl(path) ? path : resolve(dirname(playlist), path.replaceAll('\\', '/'));
}

/** A list from the network gets no say over the box's own files. */
function besideUrl(playlist: string, location: string): string | undefined {
  const [address = '', ...headers] = location.split('|');
  if (!URL.canParse(address, playlist)) return undefined;
  const url = new URL(address, playlist);
  return /^(https?|rt[ms]ps?|mms[ht]?|udp|rtp):$/.test(url.protocol)
    ? [url.href, ...headers].join('|')
    : undefined;
}

async function load(files: Files, path: string) {
  if (isUrl(path)) {
    const { bytes, url } = await download(path, MAX_DOWNLOAD_BYTES);
    return { parsed: parsePlaylist(bytes), locate: (location: string) => besideUrl(url, location) };
  }
  const parsed = await files.run(parser('parseFile'), path, MAX_FILE_BYTES);
  return { parsed, locate: (location: string) => besideFile(path, location) };
}

/** Every location in the result is an absolute path or a URL. */
export async function readPlaylist(files: Files, path: string): Promise<PlaylistEntry[] | 'hls'> {
  const { parsed, locate } = await load(files, path);
  if (parsed === 'binary') throw new InputError(`${fileNameOf(path)} is not a playlist: it holds no text`);
  if (parsed === 'hls') return parsed;
  return parsed.flatMap((entry) => {
    const location = locate(entry.location);
    return location ? [{ ...entry, location }] : [];
  });
}
