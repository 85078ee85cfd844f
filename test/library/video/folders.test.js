import assert from 'node:assert/strict';
import { test } from 'node:test';
import { waitFor } from '../../support/wait.js';
import { labels, opened } from '../opened.js';
import { filledHome } from './filled.js';

const { core, library } = opened({ home: filledHome() });
const { catalogue } = library;
const page = (path, view = {}) => catalogue.page(path, view, { start: 0, end: 100 });

/** Opens the folders with these labels, one within the other. */
async function walk(path, ...names) {
  let listed = await page(`videodb://${path}`);
  for (const name of names) listed = await page(listed.items.find(({ label }) => label === name).path);
  return listed;
}

const smart = (playlist) => `?xsp=${encodeURIComponent(JSON.stringify(playlist))}`;
const UNWATCHED = { and: [{ field: 'playcount', operator: 'is', value: ['0'] }] };

const FOLDERS = [
  [['', 'Movies', 'Titles'], 'movies', ['10 Lanes', 'Élan', '2 Lanes', 'The Zebra']],
  [['movies/genres'], 'genres', ['Comedy', 'Drama']],
  [['movies/genres', 'Drama'], 'movies', ['Élan', 'The Zebra']],
  [['movies/years/'], 'years', ['1980', '1999', '2005']],
  [['movies/years/', '1999'], 'movies', ['The Zebra']],
  [['movies/actors/', 'Bo Park'], 'movies', ['The Zebra']],
  [['movies/sets/', 'Animals'], 'movies', ['Élan', 'The Zebra']],
  [['movies/titles/?tag=keep'], 'movies', ['10 Lanes']],
  [['movies/years/?genre=drama'], 'years', ['1980', '1999']],
  [
    [`movies/titles/${smart({ type: 'movies', rules: UNWATCHED, order: { method: 'year' }, limit: 2 })}`],
    'movies',
    ['Élan', 'The Zebra'],
  ],
  [['tvshows/genres/', 'Drama', 'Harbour'], 'seasons', ['Specials', 'Season 1', 'Season 2']],
  [['tvshows/titles/', 'Harbour', 'Season 2'], 'episodes', ['Prologue', 'Return']],
  [['inprogresstvshows/', 'Harbour', 'Specials'], 'episodes', ['Bloopers', 'Prologue']],
  [['musicvideos/artists/', 'The Bees'], 'musicvideos', ['Hum']],
  [['musicvideos/albums/', 'Hive'], 'musicvideos', ['Hum']],
  [['recentlyaddedmovies/'], 'movies', ['2 Lanes', '10 Lanes', 'Élan', 'The Zebra']],
];

for (const [steps, content, expected] of FOLDERS) {
  test(`videodb://${steps.join(' > ').slice(0, 60)}`, async () => {
    const listed = await walk(...steps);
    assert.deepEqual(
      [listed.content, listed.total, labels(listed.items)],
      [content, expected.length, expected],
    );
  });
}

test('a bad path or option is refused with its cause', async () => {
  await assert.rejects(page('videodb://movies/colours/'), /not a folder of the video library/);
  await assert.rejects(page('videodb://constructor/'), /not a folder of the video library/);
  await assert.rejects(page('videodb://movies/titles/?setid=x'), /setid must be a whole number/);
  await assert.rejects(page('videodb://movies/titles/?xsp={'), /xsp is not a smart playlist/);
});

test("an episode has its show's and its season's art, and a show counts what was watched", async () => {
  const { name, items } = await walk('tvshows/titles/', 'Harbour', 'Season 1');
  assert.equal(name, 'Harbour');
  assert.deepEqual(items[0].art, {
    'tvshow.fanart': '/art/sea.jpg',
    'tvshow.poster': '/art/harbour.jpg',
    'season.poster': '/art/one.jpg',
  });
  assert.deepEqual((await catalogue.item(items[0].details.parent)).details.held, { total: 6, watched: 1 });
});

test('letters follow the order of the list', async () => {
  assert.deepEqual(
    await catalogue.letters('videodb://movies/titles/', { sort: 'title', ignoreArticles: true }),
    [
      { letter: '#', index: 0 },
      { letter: 'E', index: 2 },
      { letter: 'Z', index: 3 },
    ],
  );
});

test('search is blind to case and accents, and puts the best first', async () => {
  assert.deepEqual(labels(await catalogue.search('ELAN', 9)), ['Élan']);
  assert.deepEqual(labels(await catalogue.search('lan', 9)), ['10 Lanes', '2 Lanes', 'Élan']);
  assert.deepEqual(labels(await catalogue.search('2 storm', 9)), ['Storm, Part 2']);
  assert.deepEqual(await catalogue.search('%', 9), []);
});

test('next up and continue watching follow what is watched', async () => {
  const shown = async (path) => labels((await walk(path)).items);
  const [attic] = (await walk('tvshows/titles/')).items;
  assert.deepEqual(await shown('nextup/'), ['Storm, Part 1']);
  assert.deepEqual(await shown(`nextup/?tvshowid=${attic.entry.id}`), ['Dust']);
  await library.history.update('/tv/Harbour/1.mkv', { resume: { position: 5, total: 50 } });
  assert.deepEqual(await shown('inprogress/'), ['Storm, Part 1', '2 Lanes']);
  await library.history.update('/tv/Harbour/1.mkv', { playCount: 1, lastPlayed: Date.now(), resume: null });
  assert.deepEqual([await shown('nextup/'), await shown('inprogress/')], [['Prologue'], ['2 Lanes']]);
});

test('a change of watch state is announced for each episode of the file, and its play count once', async () => {
  const updates = [];
  core.rpc.notifications.on(({ data }) => updates.push([data.item.type, data.playcount]));
  await library.history.update('/elsewhere/a.mkv', { playCount: 1 });
  await library.history.update('/tv/Harbour/1.mkv', { playCount: 2 });
  await library.history.update('/tv/Harbour/1.mkv', { resume: { position: 5, total: 50 } });
  await waitFor('four updates', () => updates.length >= 4);
  assert.deepEqual(updates, [
    ['episode', 2],
    ['episode', 2],
    ['episode', undefined],
    ['episode', undefined],
  ]);
});
