import assert from 'node:assert/strict';
import { test } from 'node:test';
import { videos, withSource } from './scanned.js';

const UNKNOWN = 'Unknown.mkv could not be looked up: the scraper found nothing for "Unknown"';

function standIn(failing = new Set()) {
  return {
    async find(title, year) {
      if (failing.has(title)) throw new Error('the service is down');
      return title === 'Unknown' ? [] : [{ title, url: `${title}/${year}` }];
    },
    nfoUrl: async (text) => /https:\/\/example.org\/(?<url>\w+)/.exec(text)?.groups,
    details: async (url) => ({
      title: `Found ${url}`,
      plot: 'Scraped',
      uniqueIds: [{ type: 't', value: '7', isDefault: true }],
    }),
    artwork: async (id) => [{ type: 'poster', url: `https://example.org/${id}.jpg` }],
    episodeList: async (guide) => [
      { url: `${guide}/1`, season: 1, episode: 1 },
      { url: `${guide}/2`, season: 1, episode: 2, aired: '2010-03-04' },
    ],
    episodeDetails: async (url) => ({ title: url, season: 1, episode: Number(url.at(-1)) }),
  };
}

test('a scraper describes the movies that no NFO file does, and is asked again after a failure', async () => {
  const { scanner, list, problems } = await withSource('movies', {
    ...videos('Named (2001).mkv', 'Url.mkv', 'Both.mkv', 'Full.mkv', 'Unknown.mkv', 'Down.mkv'),
    'Url.nfo': 'https://example.org/u1',
    'Both.nfo': '<movie><title>Mine</title></movie>\nhttps://example.org/u2',
    'Full.nfo': '<movie><title>Full</title></movie>',
  });
  const failing = new Set(['Down']);
  scanner.useScrapers(() => standIn(failing));
  const described = async () =>
    (await list('movies/titles/')).map(({ label, details }) => `${label}: ${details.plot || '-'}`).sort();
  await scanner.scan('video');
  assert.deepEqual(await described(), [
    'Down: -',
    'Found Named/2001: Scraped',
    'Found u1: Scraped',
    'Full: -',
    'Mine: Scraped',
    'Unknown: -',
  ]);
  assert.deepEqual(await problems(), ['Down.mkv could not be looked up: the service is down', UNKNOWN]);
  assert.match((await list('movies/titles/')).find(({ label }) => label === 'Mine').art.poster, /7\.jpg/);
  failing.clear();
  await scanner.scan('video');
  assert.ok((await described()).includes('Found Down/undefined: Scraped'));
  assert.deepEqual(await problems(), [UNKNOWN]);
});

test("episodes are found in their show's list by number and by date", async () => {
  const { scanner, list } = await withSource(
    'tvshows',
    videos('Tides (2010)/S01E01.mkv', 'Tides (2010)/2010-03-04.mkv'),
  );
  scanner.useScrapers(() => standIn());
  await scanner.scan('video');
  const episodes = await list('recentlyaddedepisodes/');
  assert.deepEqual(episodes.map(({ tags, details }) => [details.episode, tags.title]).sort(), [
    [1, 'Tides/2010/1'],
    [2, 'Tides/2010/2'],
  ]);
});
