import type { Files } from '../../../system/files/files.js';
import { childPath, normalPath, parentPath } from '../../../system/files/paths.js';
import { InputError } from '../../../system/logging/errors.js';
import { fileNameOf, withoutExtension } from '../../items/paths.js';
import type { Filter } from '../collection.js';
import { isSmartPlaylist, PLAYLIST_FOLDERS } from '../library-paths.js';
import { negate } from './negate.js';
import { parseSmartPlaylist, type Rule, type SmartPlaylist } from './xsp-file.js';

const MAX_BYTES = 1024 * 1024;
/** How many playlists one playlist may draw on, through any number of steps. */
const MAX_REFERENCES = 64;
const REFERENCE_FIELDS = ['playlist', 'virtualfolder'];

type Rules = Pick<SmartPlaylist, 'path' | 'type' | 'match' | 'rules'>;

export interface Resolved {
  filter: Filter;
  /** The rules that the filter was made of, those of other playlists too. */
  rules: Rule[];
}

export async function readSmartPlaylist(files: Files, path: string): Promise<SmartPlaylist> {
  return parseSmartPlaylist(await files.read(path, MAX_BYTES), path);
}

/** By its name or else its file's, beside the playlist that names it or in the playlist folders. */
async function findNamed(files: Files, from: Rules, name: string): Promise<SmartPlaylist | undefined> {
  const matches = (text: string) => text.toLowerCase() === name.toLowerCase();
  const found: SmartPlaylist[] = [];
  for (const folder of [parentPath(from.path), ...Object.values(PLAYLIST_FOLDERS)]) {
    for (const file of (await files.names(folder).catch(() => [])).filter(isSmartPlaylist).sort()) {
      const reading = readSmartPlaylist(files, childPath(folder, file));
      // A mistake in another playlist is only this one's concern if it is the one that was meant.
      const other = await (matches(withoutExtension(file)) ? reading : reading.catch(() => undefined));
      if (other && (matches(other.name) || matches(withoutExtension(fileNameOf(other.path)))))
        found.push(other);
    }
    const fitting = found.filter(({ type }) => type === from.type);
    if (fitting.length > 0) return fitting.find((other) => matches(other.name)) ?? fitting[0];
  }
  return found[0];
}

const goTogether = (a: Rules, b: Rules): boolean =>
  a.type === b.type || (a.type === 'mixed' && ['songs', 'musicvideos'].includes(b.type));

/** Puts the rules of other playlists in the place of those that name them. As in Kodi, their limits do not count. */
export async function resolveRules(files: Files, start: Rules): Promise<Resolved> {
  const rules: Rule[] = [];
  let references = 0;
  const identity = ({ path }: Rules) => normalPath(files.translate(path));

  async function referenced(playlist: Rules, rule: Rule, trail: string[]): Promise<Filter> {
    const refuse = (cause: string) => new InputError(`${rule.place}: ${cause}`);
    const filters: Filter[] = [];
    for (const name of rule.value) {
      if (++references > MAX_REFERENCES)
        throw refuse(`a playlist may draw on ${MAX_REFERENCES} others at most`);
      const other = await findNamed(files, playlist, name);
      if (!other) throw refuse(`there is no smart playlist named "${name}"`);
      if (trail.includes(identity(other))) throw refuse(`the playlist "${name}" leads back to itself`);
      if (!goTogether(playlist, other)) throw refuse(`"${name}" lists ${other.type}, not ${playlist.type}`);
      filters.push(await filterOf(other, trail));
    }
    return ['isnot', 'doesnotcontain'].includes(rule.operator) ? negate({ or: filters }) : { or: filters };
  }

  async function filterOf(playlist: Rules, before: string[]): Promise<Filter> {
    const trail = [...before, identity(playlist)];
    const filters: Filter[] = [];
    for (const rule of playlist.rules) {
      const isReference = REFERENCE_FIELDS.includes(rule.field);
      if (!isReference) rules.push(rule);
      filters.push(isReference ? await referenced(playlist, rule, trail) : rule);
    }
    return playlist.match === 'one' && filters.length > 0 ? { or: filters } : { and: filters };
  }

  return { filter: await filterOf(start, []), rules };
}
