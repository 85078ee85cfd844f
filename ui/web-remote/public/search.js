import { artwork } from './artwork.js';
import { call } from './box.js';
import { element, isShown, itemRow, make, problemText, showProblem, showView, subtitleOf } from './dom.js';
import { enqueue, PLAYLISTS } from './queue.js';

const TYPING_PAUSE_MS = 250;
const LIMITS = { found: 25, recent: 6, children: 1000 };
const { video, music } = PLAYLISTS;

/** `field` is what is searched, and `children` the kind that a tap lists, with the parameters that select them. */
const KINDS = {
  movie: { heading: 'Movies', method: 'VideoLibrary.GetMovies', playlist: video, properties: ['year'] },
  tvshow: {
    heading: 'TV shows',
    method: 'VideoLibrary.GetTVShows',
    properties: ['year'],
    children: (tvshowid) => ['episode', { tvshowid, sort: { method: 'episode' } }],
  },
  episode: {
    heading: 'Episodes',
    method: 'VideoLibrary.GetEpisodes',
    playlist: video,
    properties: ['title', 'showtitle', 'season', 'episode'],
  },
  musicvideo: {
    heading: 'Music videos',
    method: 'VideoLibrary.GetMusicVideos',
    playlist: video,
    properties: ['artist'],
  },
  artist: {
    heading: 'Artists',
    method: 'AudioLibrary.GetArtists',
    field: 'artist',
    playlist: music,
    properties: [],
    children: (artistid) => ['album', { filter: { artistid }, sort: { method: 'year' } }],
  },
  album: {
    heading: 'Albums',
    method: 'AudioLibrary.GetAlbums',
    field: 'album',
    playlist: music,
    properties: ['artist', 'year'],
    children: (albumid) => ['song', { filter: { albumid }, sort: { method: 'track' } }],
  },
  song: {
    heading: 'Songs',
    method: 'AudioLibrary.GetSongs',
    playlist: music,
    properties: ['artist', 'album'],
  },
};

/** Counts the questions, so that a slow answer cannot replace a newer one. */
let asked = 0;
let pause;

async function play(item) {
  await call('Player.Open', [item, { resume: true }]);
  showView('playing');
}

function rowOf(kind, found) {
  const { playlist, children } = KINDS[kind];
  const id = found[`${kind}id`];
  const item = { [`${kind}id`]: id };
  const title = found.title || found.label;
  const playIt = () => play(item).catch(showProblem);
  const open = () => showChildren(title, ...children(id));
  const buttons = [
    ['Play', 'play', playIt],
    ['Add to queue', 'queue', () => enqueue(playlist, item, title).catch(showProblem)],
  ];
  const subtitle = kind === 'artist' ? '' : subtitleOf(found);
  return itemRow(
    { picture: artwork(found), title, subtitle, onTap: children ? open : playIt },
    playlist === undefined ? [['Open', 'right', open]] : buttons,
  );
}

/** Resolves to a heading and a list, or to nothing. */
async function groupOf(kind, params, end, heading = KINDS[kind].heading) {
  const { method, properties } = KINDS[kind];
  const answer = await call(method, {
    ...params,
    properties: [...properties, 'art', 'thumbnail'],
    limits: { end },
  });
  const items = answer[`${kind}s`] ?? [];
  if (items.length === 0) return [];
  const { total } = answer.limits;
  const share = total > items.length && end !== LIMITS.recent ? ` (${items.length} of ${total})` : '';
  const rows = items.map((item) => rowOf(kind, item));
  return [make('h3', {}, heading + share), make('ul', { className: 'items' }, ...rows)];
}

async function show(groups, whenEmpty, ...above) {
  clearTimeout(pause);
  const question = ++asked;
  const note = (text) => [make('p', { className: 'empty' }, text)];
  const found = (await Promise.all(groups).catch((error) => note(problemText(error)))).flat();
  if (question === asked)
    element('results').replaceChildren(...above, ...(found.length > 0 ? found : note(whenEmpty)));
}

async function showChildren(title, kind, params) {
  const back = make('button', { className: 'chip', onclick: search }, 'Back to the results');
  await show(
    [groupOf(kind, params, LIMITS.children, title)],
    `The library has nothing under ${title}.`,
    back,
  );
  document.querySelector('main').scrollTo(0, 0);
}

function showRecent() {
  const params = { sort: { method: 'dateadded', order: 'descending' } };
  const groups = ['movie', 'episode', 'album'].map((kind) =>
    groupOf(kind, params, LIMITS.recent, `New ${KINDS[kind].heading.toLowerCase()}`),
  );
  return show(groups, 'The library is empty. Add a folder of movies, shows or music on the TV.');
}

function search() {
  const value = element('query').value.trim();
  if (!value) return showRecent();
  const groups = Object.entries(KINDS).map(([kind, { field = 'title' }]) =>
    groupOf(kind, { filter: { field, operator: 'contains', value }, sort: { method: field } }, LIMITS.found),
  );
  return show(groups, `Nothing in the library is called “${value}”. Try fewer letters.`);
}

export function connectSearch() {
  element('query').addEventListener('input', () => {
    clearTimeout(pause);
    pause = setTimeout(search, TYPING_PAUSE_MS);
  });
  element('search').addEventListener('submit', (event) => {
    event.preventDefault();
    element('query').blur();
    void search();
  });
  document.addEventListener('viewchange', () => isShown('search') && !element('query').value && showRecent());
}
