// Kodi's musicdb:// paths.
import { percentEncode } from '../../../system/files/names.js';
import { msg, type Message } from '../../../system/locale/message.js';
import { InputError } from '../../../system/logging/errors.js';
import type { View } from '../../catalogue/collection.js';
import { smartViewIn } from '../../query/smart-view.js';
import type { Scope } from '../read/scope.js';
import type { Chart } from '../read/selection.js';

/** What a folder lists. */
export type Level = 'genre' | 'role' | 'source' | 'year' | 'artist' | 'album' | 'song';

interface Node {
  label: Message;
  /** What it lists, then what each of those does, and so on. A node without levels lists the nodes below it. */
  levels: Level[];
  options?: Record<string, string>;
  chart?: Chart;
}

const ALBUMS: Level[] = ['album', 'song'];
const ARTISTS: Level[] = ['artist', ...ALBUMS];

export const NODES = new Map<string, Node>([
  ['', { label: msg('Music'), levels: [] }],
  ['genres/', { label: msg('Genres'), levels: ['genre', ...ARTISTS] }],
  ['artists/', { label: msg('Artists'), levels: ARTISTS }],
  ['albums/', { label: msg('Albums'), levels: ALBUMS }],
  ['singles/', { label: msg('Singles'), levels: ['song'], options: { singles: 'true' } }],
  ['songs/', { label: msg('Songs'), levels: ['song'] }],
  ['years/', { label: msg('Years'), levels: ['year', ...ALBUMS] }],
  ['top100/', { label: msg('Top 100'), levels: [] }],
  ['top100/songs/', { label: msg('Top 100 songs'), levels: ['song'], chart: 'top' }],
  ['top100/albums/', { label: msg('Top 100 albums'), levels: ALBUMS, chart: 'top' }],
  ['recentlyaddedalbums/', { label: msg('Recently added albums'), levels: ALBUMS, chart: 'added' }],
  ['recentlyplayedalbums/', { label: msg('Recently played albums'), levels: ALBUMS, chart: 'played' }],
  ['compilations/', { label: msg('Compilations'), levels: ALBUMS, options: { compilation: 'true' } }],
  ['roles/', { label: msg('Roles'), levels: ['role', ...ARTISTS] }],
  ['sources/', { label: msg('Sources'), levels: ['source', ...ARTISTS] }],
  ['boxsets/', { label: msg('Box sets'), levels: ALBUMS, options: { boxset: 'true' } }],
  [
    'originalyears/',
    { label: msg('Original years'), levels: ['year', ...ALBUMS], options: { useoriginalyear: 'true' } },
  ],
]);

export interface Location {
  /** Without its options. */
  path: string;
  /** The key of `NODES`. */
  node: string;
  /** Undefined for a list of nodes. */
  level?: Level;
  /** From the query, and from the ids in the path. */
  options: Record<string, string>;
  scope: Scope;
  /** From a smart playlist among the options. */
  view: View;
  chart?: Chart;
}

const NUMBERS = ['artistid', 'albumid', 'songid', 'genreid', 'roleid', 'sourceid', 'discid', 'year'] as const;
const FLAGS = [
  'compilation',
  'boxset',
  'singles',
  'show_singles',
  'albumartistsonly',
  'useoriginalyear',
] as const;
const TEXTS = ['artist', 'album', 'genre', 'role', 'disctitle'] as const;

function scopeOf(options: Location['options']): Scope {
  const scope: Scope = {};
  for (const name of NUMBERS) {
    const text = options[name];
    if (text !== undefined && !/^-?\d{1,15}$/.test(text))
      throw new InputError(`${name} must be a number, not "${text}"`);
    if (text !== undefined && (Number(text) >= 0 || name === 'roleid')) scope[name] = Number(text);
  }
  for (const name of FLAGS) if (name in options) scope[name] = /^(true|1)$/i.test(options[name] ?? '');
  for (const name of TEXTS) if (name in options) scope[name] = options[name];
  return scope;
}

export function locate(url: string): Location {
  const [, spelt = '', query = ''] = /^musicdb:\/\/([^?]*)\??(.*)$/is.exec(url) ?? [];
  const parts = spelt.toLowerCase().split('/').filter(Boolean);
  const ids = parts.filter((part) => /^-?\d{1,15}$/.test(part));
  const node = parts
    .slice(0, parts.length - ids.length)
    .map((part) => `${part}/`)
    .join('');
  const { levels, options: own, chart } = NODES.get(node) ?? {};
  // Below an album, one more number is that of a disc.
  const steps = levels?.includes('album') ? [...levels.slice(0, -1), 'disc'] : [];
  if (!levels || ids.length > steps.length)
    throw new InputError(`${url} is not a folder of the music library`);

  const options = { ...own, ...Object.fromEntries(new URLSearchParams(query)) };
  for (const [index, id] of ids.entries()) {
    if (Number(id) >= 0) options[steps[index] === 'year' ? 'year' : `${steps[index]}id`] = id;
  }
  const level = levels[ids.length] ?? levels.at(-1);
  return {
    path: `musicdb://${parts.map((part) => `${part}/`).join('')}`,
    node,
    level,
    options,
    scope: scopeOf(options),
    view: smartViewIn(new URLSearchParams(query), `${level}s`),
    chart: options.albumid ? undefined : chart,
  };
}

/** A folder within a location. As in Kodi it repeats the options, but rules were meant for the list itself. */
export function pathWithin({ path, options }: Pick<Location, 'path' | 'options'>, id: number): string {
  const kept = Object.entries(options).filter(([name]) => name !== 'xsp' && name !== 'filter');
  const query = kept.map((pair) => pair.map(percentEncode).join('=')).sort();
  return `${path}${id}/${query.length > 0 ? '?' : ''}${query.join('&')}`;
}
