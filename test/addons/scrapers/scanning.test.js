// The example scraper in the real sandbox, asked by the real scanner.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import Database from 'better-sqlite3';
import { startBoxWith } from '../../support/addons.js';
import { scratchFolder } from '../../support/scratch.js';
import { waitFor } from '../../support/wait.js';
import { CONTENTS, exampleScraper } from './example.js';
import { exampleMedia, VIDEO } from './media.js';
import { artFolder, callsOf, scan, sourceFlags } from './scanning.js';

const art = await artFolder();
const media = scratchFolder(exampleMedia(art));
const welsh = scratchFolder({ 'Llanw.mkv': VIDEO });
const local = scratchFolder({ 'Holiday.mkv': VIDEO });
const sources = [
  { path: welsh, scrapers: { movies: { addon: 'metadata.example.movies', settings: { language: 'cy' } } } },
  { path: local, scrapers: { movies: { addon: 'metadata.local' } } },
  // As it was stored before there were scrapers.
  { path: join(media, 'movies') },
].map((source) => ({ name: 'Films', content: 'movies', ...source }));
const home = scratchFolder({
  'userdata/sources.json': JSON.stringify({ version: 1, sources }),
  'userdata/keymaps/cancel.xml':
    '<keymap><global><remote><red>Hearth.CancelScan</red></remote></global></keymap>',
});
const userdata = join(home, 'userdata');
const box = await startBoxWith(
  CONTENTS.map((content) => exampleScraper(content, art)),
  { home, args: sourceFlags(media, ['tvshows', 'musicvideos', 'music']) },
);
after(() => box.stop());

async function all(method, properties) {
  const [name, ...more] = method.split('.').reverse();
  const answer = await box.call(`${more[0] ?? 'VideoLibrary'}.Get${name}`, {
    properties: properties.split(' '),
  });
  return Object.values(answer).find(Array.isArray) ?? [];
}
const one = async (method, title, properties) =>
  (await all(method, properties)).find(({ label }) => label.endsWith(title));
const image = (name) => `image://${encodeURIComponent(`${art}${name}.jpg`).toLowerCase()}/`;
const asked = (content) =>
  callsOf(userdata, content).map(([, query]) => Object.fromEntries(new URLSearchParams(query)));
const runs = () => CONTENTS.flatMap(asked).length;
const set = (setting, value) => box.call('Settings.SetSettingValue', { setting, value });

function put(path, content = VIDEO) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

function problems() {
  const database = new Database(join(userdata, 'library.db'), { readonly: true });
  const rows = database.prepare('SELECT path, cause FROM scan_problems ORDER BY path').all();
  database.close();
  return rows.map(({ path, cause }) => `${path.slice(media.length + 1)} ${cause}`);
}

async function duringOutage(work) {
  const flags = CONTENTS.map((content) =>
    join(userdata, 'addon_data', `metadata.example.${content}`, 'outage'),
  );
  for (const flag of flags) put(flag, '');
  await work().finally(() => flags.forEach((flag) => rmSync(flag)));
}

async function scanAll() {
  await scan(box);
  await scan(box, 'AudioLibrary');
}

/** Jobs take turns, so the refresh is done when a scan of nothing is. */
async function refresh(type, params) {
  await box.call(`VideoLibrary.Refresh${type}`, params);
  await scan(box, 'VideoLibrary', '/nowhere/');
}

test('an installed scraper is the default, and describes shows, seasons and episodes', async () => {
  const { value } = await box.call('Settings.GetSettingValue', { setting: 'scrapers.tvshowsdefault' });
  assert.equal(value, 'metadata.example.tvshows');
  await scanAll();
  const show = await one('TVShows', 'Tides!', 'genre ratings uniqueid cast art');
  assert.deepEqual(show.genre, ['Drama', 'Sea']);
  assert.deepEqual(show.ratings.example, { default: true, rating: 7.5, votes: 1200 });
  assert.deepEqual(show.uniqueid, { example: 'Tides', imdb: 'tt0000001' });
  assert.deepEqual(show.cast[0], { name: 'Ann Chovy', role: 'Skipper', order: 0, thumbnail: image('ann') });
  assert.deepEqual([show.art.poster, show.art.fanart], [image('poster'), image('fanart')]);
  const { seasons } = await box.call('VideoLibrary.GetSeasons', {
    tvshowid: show.tvshowid,
    properties: ['art'],
  });
  assert.deepEqual(
    seasons.map(({ label, art: images }) => [label, images.poster]),
    [
      ['Flood', image('season1')],
      ['Season 2', image('season2')],
    ],
  );
  const episodes = await all('Episodes', 'showtitle');
  assert.deepEqual(episodes.map(({ showtitle, label }) => `${showtitle} ${label}`).sort(), [
    'Own 1x03. Neap Tide',
    'Shoals! 1x01. Slack Water',
    'Shoals! 1x02. Spring Tide',
    'Tides! 1x01. Slack Water',
    'Tides! 1x02. Spring Tide',
    'Tides! 2x01. The Bore',
  ]);
  assert.deepEqual(problems(), []);
});

test("a scraper is called with Kodi's URLs", () => {
  const settings = '{"adult":false,"clear":"","language":"en","limit":5,"order":1,"share":1.5}';
  const encoded = encodeURIComponent(settings).replace(/%../g, (escape) => escape.toLowerCase());
  assert.deepEqual(
    callsOf(userdata, 'musicvideos'),
    [
      `?action=find&pathSettings=${encoded}&title=The%20Herons%20-%20Eel&year=2001`,
      `?action=getdetails&url=The%20Herons%20-%20Eel&pathSettings=${encoded}`,
    ].map((query) => ['plugin://metadata.example.musicvideos/', query, 'resume:false']),
  );
});

test('an NFO file overrules the scraper, or leads it', async () => {
  const movies = await all('Movies', 'genre set rating');
  assert.deepEqual(movies.map(({ label, genre, set, rating }) => [label, genre.join(), set, rating]).sort(), [
    ['Café & Co!', 'Drama,Sea', 'Waters', 7.5],
    ['Full', '', '', 0],
    ['Holiday', '', '', 0],
    ['Linked!', 'Drama,Sea', 'Waters', 7.5],
    ['Llanw!', 'Drama,Sea', 'Waters', 7.5],
    ['Mine', 'Own', 'Waters', 2],
    ['Slow Tide!', 'Drama,Sea', 'Waters', 7.5],
  ]);
  const { movieid } = movies.find(({ label }) => label === 'Mine');
  const { availableart } = await box.call('VideoLibrary.GetAvailableArt', [{ movieid }, 'poster']);
  assert.deepEqual(
    availableart.map(({ url }) => url),
    ['own', 'poster', 'poster2'].map(image),
  );
});

test("a source's own settings reach the scraper", async () => {
  assert.match((await one('Movies', 'Llanw!', 'plot')).plot, /^In cy /);
  assert.equal((await one('Movies', 'Slow Tide!', 'plot')).plot, 'In en and en.');
});

test('xbmcaddon gives them too', async () => {
  assert.equal((await one('Movies', 'Llanw!', 'plot')).plot, 'In cy and cy.');
});

test('albums and artists are found by id, by NFO file and by name, and tags keep the last word', async () => {
  const albums = await all('AudioLibrary.Albums', 'description genre year');
  assert.deepEqual(
    albums.map(({ label, description, genre, year }) => [label, description, genre.join(), year]),
    [
      ['Twin', 'About id a2', 'Pop', 1999],
      ['Ropes', 'About Linked', 'Folk,Sea', 2004],
      ['Salt Marsh', 'About Salt Marsh Again', 'Folk,Sea', 2004],
    ],
  );
  const knot = await one('AudioLibrary.Artists', 'Knot', 'description instrument fanart');
  assert.deepEqual(
    [knot.description, knot.instrument, knot.fanart],
    ['About Knot', ['Reed', 'Drum'], image('back')],
  );
});

test('nothing is asked twice, even when an album gains a cover', async () => {
  const before = runs();
  put(join(media, 'music/Dune/Twin/cover.jpg'), '');
  await scanAll();
  assert.equal(runs(), before);
  assert.equal((await one('AudioLibrary.Albums', 'Twin', 'description')).description, 'About id a2');
});

test('a refresh goes by a title or past the NFO file, and loses nothing in an outage', async () => {
  const { movieid } = await one('Movies', 'Full', 'title');
  const titleNow = async () =>
    (await box.call('VideoLibrary.GetMovieDetails', { movieid })).moviedetails.label;
  await refresh('Movie', { movieid, ignorenfo: true, title: 'Other (1980)' });
  assert.equal(await titleNow(), 'Other!');
  assert.equal(asked('movies').at(-2).year, '1980');
  await duringOutage(() => refresh('Movie', { movieid, ignorenfo: true }));
  assert.equal(await titleNow(), 'Other!');
  await refresh('Movie', { movieid });
  assert.equal(await titleNow(), 'Full');
});

test("what an outage has left out comes with the next scan, under the viewer's edits", async () => {
  const poster = join(media, 'movies/Late/poster.jpg');
  for (const path of [
    'movies/Late/film.mkv',
    'tvshows/Late/2011-05-06.mkv',
    'tvshows/Late/Late - Neap Tide.mkv',
  ])
    put(join(media, path));
  put(poster, '');
  await duringOutage(() => scan(box));
  assert.match(problems()[0], /^movies\/Late\/film.mkv could not be looked up: .* found nothing for "Late"/);
  const { movieid } = await one('Movies', 'Late', 'title');
  const { episodeid } = await one('Episodes', '2011-05-06', 'title');
  const edits = { tagline: 'Mine.', year: 1977, tag: ['keep'], playcount: 2, userrating: 9 };
  await box.call('VideoLibrary.SetMovieDetails', { movieid, ...edits, art: { poster: `${art}mine.jpg` } });
  const { setid } = await one('MovieSets', 'Waters', 'title');
  await box.call('VideoLibrary.SetMovieSetDetails', { setid, art: { poster: `${art}mine.jpg` } });

  await scan(box);
  const { art: images, ...late } = await one('Movies', 'Late!', `art mpaa ${Object.keys(edits).join(' ')}`);
  assert.deepEqual(late, { movieid, label: 'Late!', mpaa: 'PG', ...edits });
  assert.deepEqual(
    [images.poster, images['set.poster'], images.banner],
    ['mine', 'mine', 'banner'].map(image),
  );
  const episodes = (await all('Episodes', 'showtitle')).filter(({ showtitle }) => showtitle === 'Late!');
  assert.deepEqual(episodes.map(({ label }) => label).sort(), ['1x03. Neap Tide', '2x01. The Bore']);
  assert.equal(episodes.find(({ label }) => label.endsWith('Bore')).episodeid, episodeid);
  assert.deepEqual(problems(), []);
});

test('switching scrapers off takes nothing away, and switching them on adds to what is there', async () => {
  await set('scrapers.moviesdefault', 'metadata.local');
  await set('musiclibrary.downloadinfo', false);
  put(join(media, 'movies/Early/film.mkv'));
  put(join(media, 'music/Dune/Twin/back.jpg'), '');
  const before = await all('Movies', 'plot');
  await scanAll();
  const early = await one('Movies', 'Early', 'plot');
  assert.deepEqual(await all('Movies', 'plot'), [...before, early]);
  assert.equal((await one('AudioLibrary.Albums', 'Twin', 'description')).description, 'About id a2');
  await box.call('VideoLibrary.SetMovieDetails', { movieid: early.movieid, title: 'Renamed' });
  await set('scrapers.moviesdefault', 'metadata.example.movies');
  await scan(box);
  assert.deepEqual(await all('Movies', 'plot'), [
    ...before,
    { ...early, label: 'Renamed', plot: 'In en and en.' },
  ]);
});

test("the box's own files become neither artwork nor a trailer", async () => {
  put(join(media, 'movies/Prying/film.mkv'));
  await scan(box);
  const { art: images, trailer } = await one('Movies', 'Prying!', 'art trailer');
  assert.deepEqual([images.keyart, images.poster, trailer], [undefined, image('poster'), '']);
});

test("old files leave a scraper's cache before a scan asks it", async () => {
  const id = 'metadata.example.movies';
  const cache = join(home, 'cache/addons', id, 'temp/scrapers', id);
  for (const minutes of [60, 120]) {
    const [file, time] = [join(cache, String(minutes)), new Date(Date.now() - minutes * 60_000)];
    writeFileSync(file, '');
    utimesSync(file, time, time);
  }
  put(join(media, 'movies/Cached/film.mkv'));
  await scan(box);
  assert.deepEqual(readdirSync(cache), ['60']);
});

test('a failure is reported by file, and the scan goes on', async () => {
  for (const name of ['Broken', 'Unknown', 'Working']) put(join(media, 'movies', name, 'film.mkv'));
  await scan(box);
  assert.ok(await one('Movies', 'Working!', 'title'));
  assert.ok(await one('Movies', 'Broken', 'title'));
  const [broken, unknown] = problems();
  assert.match(
    broken,
    /^movies\/Broken\/film.mkv could not be looked up: Example movies: ValueError: no such luck/,
  );
  assert.match(unknown, /^movies\/Unknown\/film.mkv .* found nothing/);
});

test('a run that hangs ends at the time limit, and the third in a row ends the asking', async () => {
  await set('scrapers.timelimit', 1);
  for (const name of ['Hung a', 'Hung b', 'Hung c', 'Hung d']) put(join(media, 'movies/Hung', `${name}.mkv`));
  await scan(box, 'VideoLibrary', join(media, 'movies/Hung/'));
  const causes = problems().flatMap(
    (problem) => /^movies\/Hung.*Example movies (.*)/.exec(problem)?.[1] ?? [],
  );
  assert.deepEqual(causes.sort(), [...Array(3).fill('did not answer within 1 s'), 'has stopped answering']);
});

async function startHanging() {
  await set('scrapers.timelimit', 600);
  const before = runs();
  await box.call('VideoLibrary.Scan', { directory: join(media, 'movies/Hung/') });
  await waitFor('the scraper to be asked', () => runs() > before);
}

test('cancelling a scan ends the run that hangs', async () => {
  await startHanging();
  await box.press('red');
  await box.until('!Library.IsScanning');
  // It would otherwise wait for its turn.
  put(join(media, 'movies/Next/film.mkv'));
  await scan(box, 'VideoLibrary', join(media, 'movies/Next/'));
  assert.ok(await one('Movies', 'Next!', 'title'));
});

test('the box does not wait for a run that hangs', async () => {
  await startHanging();
  assert.equal(await box.stop(), 0);
});
