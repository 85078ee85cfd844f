// Kodi's standard library:// nodes, each of which stands for another path.
import { msg, type Message } from '../../system/locale/message.js';
import type { Counts } from './catalogue.js';

export interface LibraryNode {
  /** As it is spelled in a path. */
  name: string;
  label: Message;
  /** The folder that it shows. For a node with children, the nearest folder that the library has. */
  target: string;
  /** Clients find it only while the library holds any of these. */
  needs?: keyof Counts;
  children?: LibraryNode[];
}

const LABELS = {
  actors: msg('Actors'),
  albums: msg('Albums'),
  artists: msg('Artists'),
  directors: msg('Directors'),
  genres: msg('Genres'),
  songs: msg('Songs'),
  studios: msg('Studios'),
  tags: msg('Tags'),
  titles: msg('Titles'),
  years: msg('Years'),
};

function leaf(name: string, label: Message, target: string, needs?: keyof Counts): LibraryNode {
  return { name: `${name}.xml`, label, target, needs };
}

/** Nodes that are named as the folders that they show. */
function alike(base: string, names: (keyof typeof LABELS)[], needs?: keyof Counts): LibraryNode[] {
  return names.map((name) => leaf(name, LABELS[name], `${base}${name}/`, needs));
}

const RECENT = msg('Recently added');
const MOVIES = 'videodb://movies/';
const SHOWS = 'videodb://tvshows/';
const CLIPS = 'videodb://musicvideos/';
const MUSIC = 'musicdb://';

const movies: LibraryNode = {
  name: 'movies',
  label: msg('Movies'),
  target: MOVIES,
  needs: 'movie',
  children: [
    leaf('recentlyaddedmovies', RECENT, 'videodb://recentlyaddedmovies/'),
    ...alike(MOVIES, ['genres', 'titles', 'years', 'actors', 'directors', 'studios']),
    leaf('sets', msg('Sets'), `${MOVIES}sets/`, 'set'),
    leaf('country', msg('Countries'), `${MOVIES}countries/`),
    ...alike(MOVIES, ['tags']),
  ],
};

const shows: LibraryNode = {
  name: 'tvshows',
  label: msg('TV shows'),
  target: SHOWS,
  needs: 'tvshow',
  children: [
    leaf('recentlyaddedepisodes', RECENT, 'videodb://recentlyaddedepisodes/'),
    leaf('inprogressshows', msg('TV shows in progress'), 'videodb://inprogresstvshows/'),
    ...alike(SHOWS, ['genres', 'titles', 'years', 'actors', 'studios', 'tags']),
  ],
};

const musicVideos = (...first: LibraryNode[]): LibraryNode => ({
  name: 'musicvideos',
  label: msg('Music videos'),
  target: CLIPS,
  needs: 'musicvideo',
  children: [
    ...first,
    ...alike(CLIPS, ['genres', 'titles', 'years', 'artists', 'albums', 'directors', 'studios', 'tags']),
  ],
});

const charts: LibraryNode = {
  name: 'top100',
  label: msg('Top 100'),
  target: `${MUSIC}top100/`,
  needs: 'song',
  children: [
    leaf('top100songs', msg('Top 100 songs'), `${MUSIC}top100/songs/`),
    leaf('top100albums', msg('Top 100 albums'), `${MUSIC}top100/albums/`),
  ],
};

function credited(role: string, label: Message): LibraryNode {
  const name = role.toLowerCase();
  return leaf(`${name}s`, label, `${MUSIC}artists/?albumartistsonly=false&role=${role}`, `role ${name}`);
}

const roles: LibraryNode = {
  name: 'musicroles',
  label: msg('Roles'),
  target: `${MUSIC}roles/`,
  needs: 'song',
  children: [
    credited('Composer', msg('Composers')),
    credited('Conductor', msg('Conductors')),
    credited('Orchestra', msg('Orchestras')),
    credited('Lyricist', msg('Lyricists')),
    credited('Arranger', msg('Arrangers')),
    credited('DJMixer', msg('DJ mixers')),
    credited('Remixer', msg('Remixers')),
    leaf('albumartists', msg('Album artists'), `${MUSIC}artists/?albumartistsonly=true`),
    leaf('allartists', msg('Song and album artists'), `${MUSIC}artists/?albumartistsonly=false`),
    leaf('allcontributors', msg('All contributors'), `${MUSIC}artists/?albumartistsonly=false&roleid=-1000`),
    leaf('allroles', msg('All roles'), `${MUSIC}roles/?albumartistsonly=false`),
  ],
};

const ROOTS: LibraryNode[] = [
  {
    name: 'video',
    label: msg('Videos'),
    target: 'videodb://',
    children: [
      movies,
      shows,
      musicVideos(leaf('recentlyaddedmusicvideos', RECENT, 'videodb://recentlyaddedmusicvideos/')),
      leaf('files', msg('Files'), 'sources://video/'),
      leaf('playlists', msg('Playlists'), 'special://videoplaylists/'),
      leaf('addons', msg('Video add-ons'), 'addons://sources/video/'),
    ],
  },
  {
    name: 'music',
    label: msg('Music'),
    target: MUSIC,
    children: [
      ...alike(MUSIC, ['genres', 'artists', 'albums'], 'song'),
      leaf('singles', msg('Singles'), `${MUSIC}singles/`, 'singles'),
      ...alike(MUSIC, ['songs', 'years'], 'song'),
      charts,
      leaf('recentlyaddedalbums', msg('Recently added albums'), `${MUSIC}recentlyaddedalbums/`, 'song'),
      leaf('recentlyplayedalbums', msg('Recently played albums'), `${MUSIC}recentlyplayedalbums/`, 'song'),
      leaf('boxsets', msg('Box sets'), `${MUSIC}albums/?boxset=true`, 'boxsets'),
      leaf('compilations', msg('Compilations'), `${MUSIC}albums/?compilation=true`, 'compilations'),
      musicVideos(),
      leaf('playlists', msg('Playlists'), 'special://musicplaylists/'),
      roles,
      leaf('sources', msg('Sources'), `${MUSIC}sources/`),
      leaf('files', msg('Files'), 'sources://music/'),
      leaf('addons', msg('Music add-ons'), 'addons://sources/audio/'),
    ],
  },
];

export function nodeAt(path: string): LibraryNode | undefined {
  const names = /^library:\/\/(.*)/is.exec(path)?.[1]?.toLowerCase().split('/').filter(Boolean) ?? [];
  let node: LibraryNode | undefined;
  for (const name of names) {
    node = (node ? node.children : ROOTS)?.find((child) => child.name === name);
    if (!node) break;
  }
  return node;
}

/** What a node shows. Any other path stays as it is. */
export const behindNode = (path: string): string => nodeAt(path)?.target ?? path;
