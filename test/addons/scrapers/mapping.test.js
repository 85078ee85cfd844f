// What becomes of a scraper's list items, however odd they are.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { albumFacts, artistFacts, relevantAlbums } from '#addons/scrapers/music-facts.js';
import { listedEpisode, videoRecord } from '#addons/scrapers/video-record.js';
import { matchEpisode } from '#library/video/scan/episode-match.js';

const item = (given) => ({ label: '', path: '', art: {}, properties: {}, ...given });
const admit = (path) => (path.includes('refused') ? '' : path);
const recordOf = (given, kind = 'movies') => videoRecord(item(given), kind, { image: admit, path: admit });

test('values of any type are taken as far as they make sense', () => {
  const cases = [
    [
      { title: 1984, year: '1984', duration: '90.5' },
      { title: '1984', year: 1984, runtime: 90 },
    ],
    [
      { title: ' [B]Bold[/B]\0 ', plot: 'One[CR]Two' },
      { title: 'Bold', plot: 'One\nTwo' },
    ],
    [
      { genre: 'A / B', studio: ['C', 4, null, {}, 'C', ' '] },
      { genres: ['A', 'B'], studios: ['C', '4'] },
    ],
    [
      { premiered: '2010-03-01 20:00:00', year: 1999 },
      { premiered: '2010-03-01', year: 2010 },
    ],
    [{ premiered: '2010' }, { year: 2010 }],
    [{ premiered: '0000-00-00', year: 1e9, top250: -1, duration: 1e300 }, {}],
    [{ title: { a: 1 }, plot: null, trailer: ['x'], set: true, genre: {} }, {}],
    [{ playcount: 3, lastplayed: '2020-01-01', dateadded: '2020-01-01', path: '/x' }, {}],
    [{ userrating: 99 }, { userRating: 10 }],
    [
      { rating: '7.5', votes: '1,200' },
      { ratings: [{ name: 'default', rating: 7.5, votes: 1200, isDefault: true }] },
    ],
    [{ imdbnumber: 'tt1' }, { uniqueIds: [{ type: 'unknown', value: 'tt1', isDefault: true }] }],
  ];
  for (const [video, wanted] of cases) assert.deepEqual(recordOf({ video }), wanted);
});

test('what is too long or too much is cut', () => {
  const many = Array.from({ length: 5000 }, (_, index) => `x${index}`);
  const { title, plot, tags, cast, availableArt } = recordOf({
    video: { title: 'x'.repeat(1e6), plot: 'x'.repeat(1e6), tag: many },
    cast: many.map((name) => ({ name })),
    availableArt: many.map((url) => ({ url })),
  });
  assert.deepEqual(
    [title, plot, tags, cast, availableArt].map(({ length }) => length),
    [1000, 50_000, 500, 500, 1000],
  );
});

test('every image and the trailer pass the guard', () => {
  const record = recordOf({
    video: { trailer: 'refused' },
    cast: [{ name: 'Ann', thumbnail: 'refused' }],
    availableArt: [{ url: 'refused' }, { url: 'fine', preview: 'refused' }],
  });
  assert.deepEqual(record, {
    cast: [{ name: 'Ann', role: '', order: 0 }],
    availableArt: [{ type: 'poster', url: 'fine' }],
  });
  const properties = {
    ...{ 'artist.thumbs': '1e9', 'artist.thumb1.url': 'refused', 'artist.thumb2.url': 'fine' },
    ...{ 'artist.fanarts': '1', 'artist.fanart1.url': 'wide', 'artist.fanart1.preview': 'refused' },
  };
  assert.deepEqual(artistFacts(item({ properties }), admit).offers, [
    { arttype: 'thumb', url: 'fine' },
    { arttype: 'fanart', url: 'wide' },
  ]);
});

test("an album's dates and numbers are checked", () => {
  const properties = {
    'album.releasedate': 'soon',
    'album.year': '2004',
    'album.rating': 'good',
    'album.votes': '-1',
  };
  assert.deepEqual(albumFacts(item({ properties }), admit), { releasedate: '2004' });
});

test('only an album that is very like the one sought is taken', () => {
  const found = [
    ['Twin', { relevance: '0.9' }],
    ['Twins', { relevance: '0.96' }],
    ['twin', { 'album.artist': 'DUNE' }],
    ['Twin', { 'album.artist': 'Another' }],
  ].map(([label, properties]) => item({ label, properties }));
  assert.deepEqual(relevantAlbums(found, { title: 'Twin', artist: 'Dune' }), [found[2], found[1]]);
});

test('an episode is matched by its numbers, its date or its title', () => {
  const list = [
    { season: '1', episode: '1', title: 'Pilot', aired: '2010-03-01' },
    { season: 1, episode: 2, title: 'Finale', aired: '2010-03-04' },
    { season: 1, episode: 3, title: 'Room 101', aired: '2010-03-04' },
    { season: 2, episode: 1, title: 'Finale' },
    { title: 'No numbers' },
  ].flatMap((video, index) => listedEpisode(item({ path: String(index), video })) ?? []);
  const cases = [
    [{ season: 1, episode: 1, title: 'Room 101', isExplicit: true }, '0'],
    [{ season: 1, episode: 1, title: 'Room 101' }, '2'],
    [{ season: 9, episode: 9, title: 'room.101', isExplicit: true }, '2'],
    [{ aired: '2010-03-04' }, '1'],
    [{ aired: '2010-03-04', title: 'Room 101' }, '2'],
    [{ title: 'Finale' }, undefined],
    [{ title: 'No numbers' }, undefined],
    [{ season: 9, episode: 9, title: '' }, undefined],
  ];
  for (const [clues, url] of cases) assert.equal(matchEpisode(list, clues)?.url, url, JSON.stringify(clues));
});
