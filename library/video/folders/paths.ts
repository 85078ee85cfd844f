// What a videodb:// path stands for.
import { msg, type Message } from '../../../system/locale/message.js';
import { InputError } from '../../../system/logging/errors.js';
import type { Scope, VideoList } from '../read/lists.js';
import type { Facet } from '../read/names.js';
import type { VideoType } from '../stored.js';
import { optionsIn } from './options.js';

export interface Menu {
  name: Message;
  nodes: { path: string; name: Message }[];
}

export interface Listing {
  /** Unless a show, a genre or the like names it. */
  name: Message;
  content: string;
  list: VideoList;
  /** Set when it lists the genres or the like of those entries. */
  facet?: Facet;
  /** A folder in it is `base`, an id, a slash and `query`. */
  base: string;
  query: string;
}

interface Node {
  name: Message;
  facet?: Facet | 'set';
}

const NODES = {
  genres: { name: msg('Genres'), facet: 'genre' },
  titles: { name: msg('Titles') },
  years: { name: msg('Years'), facet: 'year' },
  actors: { name: msg('Actors'), facet: 'actor' },
  artists: { name: msg('Artists'), facet: 'artist' },
  albums: { name: msg('Albums'), facet: 'album' },
  directors: { name: msg('Directors'), facet: 'director' },
  studios: { name: msg('Studios'), facet: 'studio' },
  sets: { name: msg('Sets'), facet: 'set' },
  countries: { name: msg('Countries'), facet: 'country' },
  tags: { name: msg('Tags'), facet: 'tag' },
} satisfies Record<string, Node>;

interface Root {
  name: Message;
  type: VideoType;
  nodes?: (keyof typeof NODES)[];
  rule?: VideoList['rule'];
  /** Not one of Kodi's, and so not listed among them. */
  own?: true;
}

const ROOTS: Record<string, Root> = {
  movies: {
    name: msg('Movies'),
    type: 'movie',
    nodes: ['genres', 'titles', 'years', 'actors', 'directors', 'studios', 'sets', 'countries', 'tags'],
  },
  tvshows: {
    name: msg('TV shows'),
    type: 'tvshow',
    nodes: ['genres', 'titles', 'years', 'actors', 'studios', 'tags'],
  },
  musicvideos: {
    name: msg('Music videos'),
    type: 'musicvideo',
    nodes: ['genres', 'titles', 'years', 'artists', 'albums', 'directors', 'studios', 'tags'],
  },
  recentlyaddedmovies: { name: msg('Recently added movies'), type: 'movie', rule: 'recent' },
  recentlyaddedepisodes: { name: msg('Recently added episodes'), type: 'episode', rule: 'recent' },
  recentlyaddedmusicvideos: { name: msg('Recently added music videos'), type: 'musicvideo', rule: 'recent' },
  inprogresstvshows: { name: msg('TV shows in progress'), type: 'tvshow', rule: 'started' },
  inprogress: { name: msg('Continue watching'), type: 'movie', rule: 'resumable', own: true },
  nextup: { name: msg('Next up'), type: 'episode', rule: 'next', own: true },
};

const SCHEME = 'videodb://';

/** Follows the ids after a list of entries. Below a show come a season and an episode, and -1 stands for all. */
function descend(root: Root, ids: number[], scope: Scope): Omit<VideoList, 'view'> | undefined {
  const { type, rule } = root;
  if (ids.length === 0) return { type, rule, scope };
  const levels = type === 'tvshow' ? (['tvshowid', 'season', 'id'] as const) : (['id'] as const);
  if (ids.length > levels.length) return undefined;
  const chosen = levels.flatMap((level, index) =>
    (ids[index] ?? -1) >= 0 ? [[level, ids[index]] as const] : [],
  );
  const below = ids.length === 1 ? 'season' : 'episode';
  return { type: type === 'tvshow' ? below : type, scope: { ...scope, ...Object.fromEntries(chosen) } };
}

function resolve(segments: string[], query: string): Menu | Listing | undefined {
  const [rootName, ...rest] = segments;
  if (rootName === undefined) {
    const roots = Object.entries(ROOTS).filter(([, { own }]) => !own);
    return {
      name: msg('Videos'),
      nodes: roots.map(([key, { name }]) => ({ path: `${SCHEME}${key}/`, name })),
    };
  }
  const root = Object.hasOwn(ROOTS, rootName) ? ROOTS[rootName] : undefined;
  if (!root) return undefined;
  const base = `${SCHEME}${segments.join('/')}/`;
  if (root.nodes && rest.length === 0) {
    return {
      name: root.name,
      nodes: root.nodes.map((key) => ({ path: `${base}${key}/${query}`, name: NODES[key].name })),
    };
  }
  const nodeName = root.nodes?.find((key) => key === rest[0]);
  const numbers = nodeName ? rest.slice(1) : rest;
  if ((root.nodes && !nodeName) || !numbers.every((part) => /^-?\d{1,15}$/.test(part))) return undefined;
  const ids = numbers.map(Number);
  const node: Node | undefined = nodeName && NODES[nodeName];
  const { scope, viewFor } = optionsIn(query);
  const place = { name: node?.facet ? node.name : root.name, base, query };

  if (nodeName && node?.facet) {
    const id = ids.shift();
    const { facet } = node;
    if (id === undefined && facet === 'set') {
      return { ...place, content: 'sets', list: { type: 'set', scope: {}, view: {}, rule: 'severalMovies' } };
    }
    if (id === undefined && facet !== 'set') {
      return {
        ...place,
        content: nodeName,
        facet,
        list: { type: root.type, scope, view: viewFor(root.type) },
      };
    }
    scope[facet === 'year' ? facet : (`${facet}id` as const)] = id;
  }
  const list = descend(root, ids, scope);
  const content = list?.rule === 'resumable' ? 'videos' : `${list?.type ?? ''}s`;
  return list && { ...place, content, list: { ...list, view: viewFor(list.type) } };
}

export function folderAt(path: string): Menu | Listing {
  const [, folders = '', query = ''] = /^videodb:\/\/([^?]*)(\?.*)?$/is.exec(path) ?? [];
  const folder = resolve(folders.toLowerCase().split('/').filter(Boolean), query);
  if (!folder) throw new InputError(`${path} is not a folder of the video library`);
  return folder;
}
