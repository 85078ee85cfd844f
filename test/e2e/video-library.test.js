import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { filledHome } from '../library/video/filled.js';
import { startBox } from '../support/box.js';

let box;
before(async () => (box = await startBox({ home: filledHome(), args: ['--no-scan'] })));
after(() => box?.stop());

const call = (name, params) => box.call(`VideoLibrary.${name}`, params);
const itemsOf = async (name, params) => Object.values(await call(name, params)).find(Array.isArray);
const labelsOf = async (name, params) => (await itemsOf(name, params)).map(({ label }) => label);
const where = (field, operator, value) => ({ filter: { field, operator, value } });
const only = async (name, title, properties) =>
  (await itemsOf(name, { ...where('title', 'is', title), properties }))[0];

const LISTS = [
  ['GetMovies', { sort: { method: 'title' } }, ['2 Lanes', '10 Lanes', 'Élan', 'The Zebra']],
  [
    'GetMovies',
    { sort: { method: 'year', order: 'descending' }, limits: { start: 1, end: 3 } },
    ['2 Lanes', 'The Zebra'],
  ],
  ['GetMovies', { filter: { set: 'animals' } }, ['The Zebra', 'Élan']],
  ['GetMovies', where('genre', 'isnot', 'Drama'), ['10 Lanes', '2 Lanes']],
  ['GetMovies', where('rating', 'is', '6.6'), ['The Zebra']],
  ['GetMovies', where('videoresolution', 'lessthan', '1080'), ['Élan']],
  ['GetMovies', where('hdrtype', 'is', 'hdr10'), ['The Zebra']],
  ['GetMovies', where('inprogress', 'true', ''), ['2 Lanes']],
  ['GetEpisodes', where('airdate', 'after', '2011'), ['2x01. Return']],
  ['GetEpisodes', where('season', 'is', '0'), ['S01. Bloopers', 'S02. Prologue']],
  ['GetTVShows', where('numepisodes', 'greaterthan', '1'), ['Harbour']],
  ['GetMusicVideos', { filter: { artist: 'the bees' } }, ['Hum']],
  ['GetInProgressTVShows', {}, ['Harbour']],
  ['GetRecentlyAddedMovies', { limits: { end: 2 } }, ['2 Lanes', '10 Lanes']],
  ['GetGenres', { type: 'movie', sort: { method: 'label' } }, ['Comedy', 'Drama']],
  ['GetTags', { type: 'tvshow' }, []],
];

for (const [name, params, expected] of LISTS) {
  test(`${name} ${JSON.stringify(params)}`, async () =>
    assert.deepEqual(await labelsOf(name, params), expected));
}

test("a movie's details have Kodi's shapes", async () => {
  const { movieid } = await only('GetMovies', 'The Zebra');
  const properties = ['rating', 'votes', 'runtime', 'art', 'cast', 'streamdetails'];
  const { streamdetails, ...details } = (await call('GetMovieDetails', [movieid, properties])).moviedetails;
  assert.equal(streamdetails.video[0].hdrtype, 'hdr10');
  assert.deepEqual(details, {
    movieid,
    label: 'The Zebra',
    rating: 6.599999904632568,
    votes: '1200',
    runtime: 5000,
    cast: [{ name: 'Bo Park', order: 0, role: 'Vet', thumbnail: 'image://%2fart%2fbo.jpg/' }],
    art: {
      icon: 'image://DefaultVideo.png/',
      poster: 'image://%2fart%2fzebra.jpg/',
      'set.poster': 'image://%2fart%2fset.jpg/',
    },
  });
  assert.deepEqual(await itemsOf('GetAvailableArtTypes', { item: { movieid } }), ['fanart', 'poster']);
});

test('a filter draws on a smart playlist by its name', async () => {
  const folder = join(box.home, 'userdata/playlists/video');
  mkdirSync(folder, { recursive: true });
  const rule = '<rule field="year" operator="lessthan"><value>1990</value></rule>';
  writeFileSync(
    join(folder, 'a.xsp'),
    `<smartplaylist type="movies"><name>Old</name>${rule}</smartplaylist>`,
  );
  assert.deepEqual(await labelsOf('GetMovies', where('playlist', 'is', 'Old')), ['Élan']);
  await assert.rejects(call('GetMovies', where('playlist', 'is', 'New')), /no smart playlist named/);
});

test('a set lists its movies, as it is asked to', async () => {
  const [{ setid }] = await itemsOf('GetMovieSets');
  const titles = async (movies) =>
    (await call('GetMovieSetDetails', { setid, movies })).setdetails.movies.map(({ label }) => label);
  assert.deepEqual(await titles(), ['The Zebra', 'Élan']);
  assert.deepEqual(await titles({ sort: { method: 'year' } }), ['Élan', 'The Zebra']);
  assert.deepEqual(await titles({ limits: { start: 1 } }), ['Élan']);
});

test('an id of another type is unknown, and a bad filter value is named', async () => {
  const { movieid } = await only('GetMovies', 'Élan');
  const invalid = { code: -32602, message: 'Invalid params.' };
  assert.deepEqual((await box.request('VideoLibrary.GetEpisodeDetails', [movieid])).error, invalid);
  assert.deepEqual((await box.request('VideoLibrary.SetTVShowDetails', [movieid, 'x'])).error, invalid);
  const { error } = await box.request('VideoLibrary.GetMovies', where('year', 'is', 'soon'));
  assert.match(error.data.message, /"soon" is not a number/);
});

test('an edit changes what was given, keeps the rest, and moves the movie in sorts and filters', async () => {
  const { movieid } = await only('GetMovies', 'The Zebra');
  const ratings = { viewers: { rating: 3, default: true } };
  await call('SetMovieDetails', {
    movieid,
    title: '1 Zebra',
    genre: ['Noir'],
    ratings,
    art: { poster: null },
    set: '',
  });
  assert.equal((await labelsOf('GetMovies', { sort: { method: 'title' } }))[0], '1 Zebra');
  const properties = ['rating', 'director', 'art', 'setid', 'runtime'];
  assert.deepEqual(await itemsOf('GetMovies', { filter: { genre: 'Noir' }, properties }), [
    {
      movieid,
      label: '1 Zebra',
      rating: 3,
      director: ['Ann Lee'],
      art: { icon: 'image://DefaultVideo.png/' },
      setid: 0,
      runtime: 5400,
    },
  ]);
});

test('an episode that gets another season moves there', async () => {
  const { episodeid, tvshowid } = await only('GetEpisodes', 'Dust', ['tvshowid']);
  await call('SetEpisodeDetails', { episodeid, season: 4 });
  const [{ label, seasonid }, ...others] = await itemsOf('GetSeasons', { tvshowid });
  assert.deepEqual([label, others], ['Season 4', []]);
  assert.equal((await only('GetEpisodes', 'Dust', ['seasonid'])).seasonid, seasonid);
});

test('a change of the play count is announced, and survives a kill', async () => {
  const { movieid } = await only('GetMovies', 'Élan');
  await call('SetMovieDetails', { movieid, playcount: 3, lastplayed: '2021-02-03 04:05:06' });
  assert.deepEqual(await box.notification('VideoLibrary.OnUpdate'), {
    item: { id: movieid, type: 'movie' },
    playcount: 3,
  });
  await box.stop('SIGKILL');
  box = await startBox({ home: box.home, args: ['--no-scan'] });
  const { playcount, lastplayed } = await only('GetMovies', 'Élan', ['playcount', 'lastplayed']);
  assert.deepEqual([playcount, lastplayed], [3, '2021-02-03 04:05:06']);
});

test('removing a show announces its episodes and then the show', async () => {
  const { episodeid, tvshowid } = await only('GetEpisodes', 'Dust', ['tvshowid']);
  await call('RemoveTVShow', { tvshowid });
  assert.deepEqual(await box.notification('VideoLibrary.OnRemove'), { id: episodeid, type: 'episode' });
  assert.deepEqual(await box.notification('VideoLibrary.OnRemove'), { id: tvshowid, type: 'tvshow' });
  assert.deepEqual(await labelsOf('GetTVShows'), ['Harbour']);
});
