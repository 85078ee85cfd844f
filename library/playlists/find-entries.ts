// Playlists are often written on another system, where letter case does not matter and paths start with a
// drive letter, or by a player that percent-encodes them. Their files are usually still beside them.
import type { Files } from '../../system/files/files.js';
import { percentDecode, readableName } from '../../system/files/names.js';
import { isOnServer, isShare, normalPath, parentPath, resolvePath } from '../../system/files/paths.js';
import { mapWithin } from '../../system/workers/patience.js';
import { isUrl, localPath, withoutExtension } from '../items/paths.js';
import type { PlaylistEntry } from './parse-playlist.js';

export const STREAM = /^(https?|rt[ms]ps?|mms[ht]?|udp|rtp):/i;

const SEARCH_MS = 5000;
/** A drive letter or a share, after its backslashes have been turned. */
const WINDOWS_ROOT = /^(\/?[a-z]:\/|\/\/)/i;

const loosely = (name: string): string => readableName(name).normalize().toLowerCase();

/** What is left of a name in Latin letters when its code page was guessed wrong. */
const withoutAccents = (name: string): string => loosely(name).replace(/[^ -~]/g, '?');

const isMostlyAscii = (name: string): boolean =>
  name.replace(/[ -~]/g, '').length * 2 < withoutExtension(name).length;

class Finder {
  private readonly folders = new Map<string, Promise<Map<string, string>>>();

  constructor(
    private readonly files: Files,
    private readonly start: string,
  ) {}

  async find(path: string): Promise<string | undefined> {
    const steps = path.split('/').filter((step) => step !== '' && step !== '.');
    if (!WINDOWS_ROOT.test(path)) return path.startsWith('/') ? undefined : this.walk(steps);
    for (let skipped = 1; skipped < steps.length; skipped++) {
      const found = await this.walk(steps.slice(skipped));
      if (found) return found;
    }
    return undefined;
  }

  private async walk(steps: string[]): Promise<string | undefined> {
    let reached = this.start;
    for (const step of steps) {
      const name = step === '..' ? step : await this.nameIn(reached, step);
      if (name === undefined) return undefined;
      reached = resolvePath(reached, name);
    }
    return reached;
  }

  private async nameIn(folder: string, wanted: string): Promise<string | undefined> {
    const reading = this.folders.get(folder) ?? this.spellingsIn(folder);
    this.folders.set(folder, reading);
    const names = await reading;
    const found =
      names.get(wanted) ?? names.get(loosely(wanted)) ?? names.get(loosely(percentDecode(wanted)));
    return found ?? (isMostlyAscii(wanted) ? names.get(withoutAccents(wanted)) : undefined);
  }

  /** The exact spellings come last, so that they win. */
  private async spellingsIn(folder: string): Promise<Map<string, string>> {
    const names = await this.files.names(folder).catch(() => []);
    return new Map(
      [withoutAccents, loosely, String].flatMap((spell) => names.map((name) => [spell(name), name] as const)),
    );
  }
}

/** Where an entry whose file was not found would be. On a share, `//nas/music` is Windows's name for another. */
function asWritten(folder: string, path: string): string {
  if (!path.startsWith('/')) return resolvePath(folder, path);
  return normalPath(isOnServer(folder) && path.startsWith('//') ? `smb:${path}` : path);
}

/**
 * Makes the locations of a playlist file absolute. One whose file is not found stays as it was written. A list on
 * a server gets no say over the box's own files.
 */
export async function findEntries(
  files: Files,
  playlist: string,
  entries: PlaylistEntry[],
): Promise<PlaylistEntry[]> {
  const folder = parentPath(files.translate(playlist));
  const finder = new Finder(files, folder);
  const paths = entries
    .map(({ location }) => localPath(files.takeLogin(location)))
    .map((path) => (isUrl(path) ? path : path.replaceAll('\\', '/')));
  const found = await mapWithin(SEARCH_MS, paths, async (path) => (isUrl(path) ? path : finder.find(path)));
  return entries.flatMap((entry, index) => {
    const path = paths[index] ?? '';
    const location = found[index] ?? (isUrl(path) ? path : asWritten(folder, path));
    const isAllowed = !isOnServer(folder) || isShare(location) || STREAM.test(location);
    return isAllowed ? { ...entry, location } : [];
  });
}
