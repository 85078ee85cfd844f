// What TMDB, MusicBrainz and their like would say of a few titles that do not exist.

/** Stands for the folder of images in every answer. */
export const ART = '{art}';

const image = (name, language = null) => ({ file_path: `/${name}.jpg`, iso_639_1: language });
const named = (...names) => names.map((name) => ({ name }));
const images = (name) => ({
  posters: [image(`${name}-poster`, 'en'), image(`${name}-poster2`, 'en')],
  backdrops: [image(`${name}-fanart`), image(`${name}-landscape`, 'en')],
});
const CAST = [
  { name: 'Ann Chovy', character: 'Skipper', order: 0, profile_path: '/ann.jpg' },
  { name: 'Hal Knöt', character: 'Mate', order: 1, profile_path: null },
];
const CREW = [
  { name: 'Di Rector', department: 'Directing', job: 'Director' },
  { name: 'Wri Ter', department: 'Writing', job: 'Writer' },
];
const VOTED = { vote_average: 7.25, vote_count: 1200 };

const MOVIES = { 11: 'Slow Tide', 12: 'Café & Co', 13: 'Linked', 14: 'Mixed' };
const movie = (id) => ({
  ...{
    id: Number(id),
    title: MOVIES[id],
    original_title: `${MOVIES[id]} (original)`,
    imdb_id: `tt00000${id}`,
  },
  ...{
    overview: `About ${MOVIES[id]}.`,
    tagline: 'Wet.',
    release_date: '2004-05-06',
    runtime: 101,
    ...VOTED,
  },
  poster_path: `/${id}.jpg`,
  genres: named('Drama', 'Sea'),
  production_companies: named('Reed Films', 'Other Films'),
  production_countries: named('Wales'),
  keywords: { keywords: named('tide', 'boat') },
  casts: { cast: CAST, crew: CREW },
  releases: { countries: [{ iso_3166_1: 'US', certification: 'PG' }] },
  trailers: { youtube: [{ source: `key${id}` }] },
  belongs_to_collection: id < 13 ? { id: 5 } : null,
  images: images(id),
});

const SHOWS = { 21: 'Tides', 22: 'Shoals' };
const episode = (show, season, number) => ({
  ...{
    id: Number(`${show}${season}${number}`),
    season_number: Number(season),
    episode_number: Number(number),
  },
  ...{
    name: `${SHOWS[show]} ${season}.${number}`,
    overview: 'The water <b>rises</b>.',
    runtime: 44,
    ...VOTED,
  },
  air_date: `201${season}-03-0${number}`,
  credits: { crew: CREW, guest_stars: [{ name: 'Gus Tar', character: 'Pilot', order: 500 }] },
  external_ids: { imdb_id: `tt00${show}${season}${number}` },
  images: { stills: [image(`${show}-${season}-${number}`)] },
});
const season = (show, number) => ({
  ...{
    season_number: Number(number),
    name: ['Specials', 'Flood', 'Season 2'][number],
    overview: 'A season.',
  },
  episodes: [1, 2, 3].map((each) => episode(show, number, each)),
  credits: { cast: CAST },
  images: { posters: [image(`${show}-season${number}`, 'en')] },
});
const show = (id) => ({
  ...{ id: Number(id), name: SHOWS[id], original_name: `${SHOWS[id]} (original)`, status: 'Ended', ...VOTED },
  ...{ overview: `About ${SHOWS[id]}.`, first_air_date: '2011-03-01', poster_path: `/${id}.jpg` },
  genres: named('Drama'),
  networks: [{ name: 'Sianel', origin_country: 'GB' }],
  created_by: named('Cre Ator'),
  seasons: [0, 1, 2].map((number) => ({ season_number: number })),
  credits: { cast: CAST, crew: CREW },
  content_ratings: { results: [{ iso_3166_1: 'US', rating: 'TV-14' }] },
  external_ids: { imdb_id: `tt00000${id}`, tvdb_id: 900 + Number(id) },
  images: { ...images(id), logos: [image(`${id}-logo`, 'en')] },
  videos: { results: [] },
});

const ARTISTS = { b1: 'The Herons', b2: 'Dune', b3: 'Knot' };
const ALBUMS = { a1: 'Salt Marsh', a2: 'Twin', a3: 'Ropes' };
const artist = (id) => ({
  ...{
    id: `00000000-0000-4000-8000-0000000000${id}`,
    name: ARTISTS[id],
    'sort-name': ARTISTS[id],
    score: 100,
    relations: [],
  },
  ...{ type: 'Group', gender: null, disambiguation: 'waders', 'life-span': { begin: '1990', end: '2020' } },
});
const release = (id) => ({
  ...{ id, title: ALBUMS[id], score: 100, status: 'Official', date: '2004-05-06' },
  'artist-credit': [{ name: ARTISTS[`b${id[1]}`], artist: artist(`b${id[1]}`) }],
  'release-events': [{ date: '2004-05-06' }],
  'label-info': [{ label: { name: 'Reed' } }],
  'release-group': {
    ...{ id: `g${id[1]}`, 'primary-type': 'Album', 'secondary-types': ['Live'] },
    ...{ 'first-release-date': '2003-02-01', rating: { value: 4, 'votes-count': 12 } },
  },
});
const MOODS = { strGenre: 'Folk', strStyle: 'Shanty', strMood: 'Calm' };
const albumNotes = (id) => ({
  ...{ strAlbum: ALBUMS[id], strDescriptionEN: `About ${ALBUMS[id]}.`, strTheme: 'Water', ...MOODS },
  ...{ strAlbumThumb: `${ART}${id}.jpg`, strAlbumCDart: `${ART}${id}-disc.png` },
});
const artistNotes = (id) => ({
  ...{ strArtist: ARTISTS[id], strBiographyEN: `About ${ARTISTS[id]}.`, ...MOODS },
  ...{ strArtistThumb: `${ART}${id}.jpg`, strArtistLogo: `${ART}${id}-logo.png` },
  ...{ strArtistFanart: `${ART}${id}-fanart.jpg`, strArtistFanart2: '' },
});

const search = (names, describe, query) =>
  Object.keys(names)
    .filter((id) => query.get('query').toLowerCase().includes(names[id].toLowerCase()))
    .map(describe);

/** By host, and then by a pattern for the path. Each gets the query, and then what the pattern has caught. */
const ROUTES = {
  'api.themoviedb.org': {
    '/3/configuration': () => ({ images: { secure_base_url: ART } }),
    '/3/search/movie': (query) => ({ results: search(MOVIES, movie, query) }),
    '/3/movie/(1[1-4])': (_query, id) => movie(id),
    '/3/collection/5': () => ({ name: 'Waters', overview: 'All of them.', images: images('set') }),
    '/3/search/tv': (query) => ({ results: search(SHOWS, show, query) }),
    '/3/tv/(2[12])': (_query, id) => show(id),
    '/3/tv/(2[12])/season/(\\d)': (_query, ...ids) => season(...ids),
    '/3/tv/(2[12])/season/(\\d)/episode/(\\d)': (_query, ...ids) => episode(...ids),
  },
  'webservice.fanart.tv': {
    '/v3/tv/921': () => ({ tvbanner: [{ url: `${ART}banner.jpg`, lang: 'en' }] }),
  },
  'musicbrainz.org': {
    '/ws/2/release/': (query) => ({ releases: search(ALBUMS, release, query) }),
    '/ws/2/release/(a[1-3])': (_query, id) => release(id),
    '/ws/2/artist/': (query) => ({ artists: search(ARTISTS, artist, query) }),
    '/ws/2/artist/.*(b[1-3])': (_query, id) => artist(id),
  },
  'www.theaudiodb.com': {
    '.*/album-mb.php': (query) => ({ album: [albumNotes(query.get('i').replace('g', 'a'))] }),
    '.*/artist-mb.php': (query) => ({ artists: [artistNotes(query.get('i').slice(-2))] }),
  },
  'coverartarchive.org': {},
  'api.discogs.com': {},
};

export const HOSTS = Object.keys(ROUTES);

/** Undefined for what is not known. */
export function answerTo({ hostname, pathname, searchParams }) {
  for (const [pattern, answer] of Object.entries(ROUTES[hostname] ?? {})) {
    const match = new RegExp(`^${pattern}$`).exec(pathname);
    if (match) return answer(searchParams, ...match.slice(1));
  }
  return undefined;
}
