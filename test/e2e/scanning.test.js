// The tests share one box, and each builds on the one before.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { VIDEO, videos } from '../library/scanner/scanned.js';
import { startBox } from '../support/box.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const episode = (title, number) =>
  `<episodedetails><title>${title}</title><episode>${number}</episode></episodedetails>`;
const images = (...names) => Object.fromEntries(names.map((name) => [name, 'image']));
const movies = scratchFolder({
  ...videos(
    'Own (1990)/own.mkv',
    'Own (1990)/own-trailer.mkv',
    'Own (1990)/own-sample.mkv',
    'Own (1990)/Extras/x.mkv',
  ),
  ...videos('Loose.2001.720p.mkv', 'Parts/Parts-cd1.mkv', 'Parts/Parts-cd2.mkv', 'Private/x.mkv'),
  ...videos('Disc (1995)/VIDEO_TS/VIDEO_TS.IFO', 'Disc (1995)/VIDEO_TS/VTS_01_1.VOB'),
  ...images(
    'Own (1990)/Poster.JPG',
    'Own (1990)/own-clearlogo.png',
    'Own (1990)/.actors/The_Cat.jpg',
    'poster.jpg',
  ),
  'Own (1990)/MOVIE.NFO': `<movie><title>Described</title><set>Pair</set><actor><name>The Cat</name></actor>
    <thumb aspect="banner">../../outside.jpg</thumb></movie>`,
  'Private/.nomedia': '',
});
symlinkSync('..', `${movies}/Parts/loop`);
symlinkSync('Own (1990)', `${movies}/Alias`);
writeFileSync(Buffer.from(`${movies}/Caf\xe9 (2002).mkv`, 'latin1'), VIDEO);
const shows = scratchFolder({
  ...videos('Tides/Season 1/Tides S01E01E02.mkv', 'Tides/Season 1/03 - Ebb.mkv', 'Tides/Specials/S00E01.mkv'),
  ...images('Tides/poster.jpg', 'Tides/season01-poster.jpg', 'Tides/Specials/S00E01-thumb.jpg'),
  'Tides/Season 1/Tides S01E01E02.nfo': episode('Flood', 2) + episode('Slack', 1),
});
const clips = scratchFolder(videos('The Tones - Hum.mkv'));

const sources = Object.entries({ movies, tvshows: shows, musicvideos: clips });
const box = await startBox({
  args: ['--no-scan', ...sources.flatMap((source) => ['--source', source.join('=')])],
});
after(() => box.stop());

async function run(method, ending, params) {
  box.inbox.length = 0;
  await box.call(`VideoLibrary.${method}`, params);
  return box.notification(`VideoLibrary.${ending}`);
}
const scan = (params) => run('Scan', 'OnScanFinished', params);
const clean = () => run('Clean', 'OnCleanFinished');
const get = async (kind, ...properties) =>
  (await box.call(`VideoLibrary.Get${kind}`, { properties, sort: { method: 'label' } }))[kind.toLowerCase()];
const titles = async () => (await get('Movies')).map(({ label }) => label);
const movie = async (title, ...properties) =>
  (await get('Movies', ...properties)).find(({ label }) => label === title);
const artNames = ({ art }) =>
  Object.entries(art)
    .filter(([type]) => type !== 'icon')
    .map(([type, url]) => `${type} ${decodeURIComponent(url).split('/').at(-2)}`)
    .sort();

test('a scan finds each movie once, with its NFO file and art', async () => {
  await scan();
  assert.deepEqual(
    (await get('Movies', 'year')).map(({ label, year }) => `${label} ${year}`),
    ['Café 2002', 'Described 0', 'Disc 1995', 'Loose 2001', 'Parts 0'],
  );
  const own = await movie('Described', 'art', 'cast', 'trailer', 'set', 'runtime');
  assert.deepEqual(artNames(own), ['clearlogo own-clearlogo.png', 'poster Poster.JPG']);
  assert.deepEqual([own.set, own.runtime, own.trailer], ['Pair', 2, `${movies}/Own (1990)/own-trailer.mkv`]);
  assert.match(own.cast[0].thumbnail, /The_Cat\.jpg/);
  assert.deepEqual(artNames(await movie('Loose', 'art')), []);
});

test('and shows, seasons, episodes and music videos', async () => {
  const episodes = await get('Episodes', 'season', 'episode', 'title');
  assert.deepEqual(episodes.map(({ season, episode, title }) => `${season}x${episode} ${title}`).sort(), [
    '0x1 Episode 1',
    '1x1 Slack',
    '1x2 Flood',
    '1x3 Ebb',
  ]);
  const season = (await get('Seasons', 'art', 'season')).find((one) => one.season === 1);
  assert.deepEqual(artNames(season), ['poster season01-poster.jpg', 'tvshow.poster poster.jpg']);
  assert.deepEqual(
    (await get('MusicVideos', 'artist')).map(({ label, artist }) => [label, artist]),
    [['Hum', ['The Tones']]],
  );
});

test('each request has its own notifications, and an unchanged library sends no others', async () => {
  box.inbox.length = 0;
  await Promise.all([box.call('VideoLibrary.Scan'), box.call('VideoLibrary.Scan', { directory: shows })]);
  await waitFor('two scans', () => box.inbox.length >= 4);
  assert.deepEqual(
    box.inbox.map(({ method }) => method.replace('VideoLibrary.OnScan', '')),
    ['Started', 'Finished', 'Started', 'Finished'],
  );
});

test('an edit survives new art, and gives way to a refresh or a changed NFO file', async () => {
  const { movieid } = await movie('Described');
  await box.call('VideoLibrary.SetMovieDetails', { movieid, title: 'Edited' });
  renameSync(`${movies}/Own (1990)/own-clearlogo.png`, `${movies}/Own (1990)/fanart.png`);
  await scan();
  assert.deepEqual(artNames(await movie('Edited', 'art')), ['fanart fanart.png', 'poster Poster.JPG']);
  await run('RefreshMovie', 'OnUpdate', { movieid, ignorenfo: true });
  assert.equal((await movie('Own')).movieid, movieid);
  writeFileSync(`${movies}/Own (1990)/MOVIE.NFO`, '<movie><title>Rewritten</title></movie>');
  await scan({ directory: `${movies}/Own (1990)` });
  assert.equal((await movie('Rewritten')).movieid, movieid);
});

test('what was removed from the library returns with the next scan', async () => {
  await box.call('VideoLibrary.RemoveMovie', { movieid: (await movie('Loose')).movieid });
  await box.call('VideoLibrary.RemoveTVShow', { tvshowid: (await get('TVShows'))[0].tvshowid });
  await scan();
  assert.deepEqual([(await titles()).length, (await get('Episodes')).length], [5, 4]);
});

test('an export overwrites only when asked to, and reads back the same', async () => {
  const properties = ['title', 'plot', 'genre', 'premiered', 'ratings', 'uniqueid', 'set'];
  const { movieid } = await movie('Rewritten');
  const edit = { plot: 'A <b> & "c"', genre: ['A', 'B'], premiered: '1990-01-02', rating: 7.5, set: 'Pair' };
  await box.call('VideoLibrary.SetMovieDetails', { movieid, ...edit, uniqueid: { own: '1' } });
  const edited = await movie('Rewritten', ...properties);
  assert.equal(await run('Export', 'OnExport'), null);
  assert.match(readFileSync(`${movies}/Loose.2001.720p.nfo`, 'utf8'), /<title>Loose<\/title>/);
  assert.doesNotMatch(readFileSync(`${movies}/Own (1990)/MOVIE.NFO`, 'utf8'), /<plot>/);
  await run('Export', 'OnExport', { options: { overwrite: true } });
  await run('RefreshMovie', 'OnUpdate', { movieid });
  assert.deepEqual(await movie('Rewritten', ...properties), edited);

  const { file, root } = await run('Export', 'OnExport', { options: { path: scratchFolder() } });
  assert.match(readFileSync(file, 'utf8'), /<videodb>.*<tvshow>.*<episodedetails>.*<\/tvshow>/s);
  assert.ok(existsSync(`${root}/tvshows/Tides/poster.jpg`));
});

test('cleaning removes what is gone, but nothing of a source that is absent or empty', async () => {
  renameSync(movies, `${movies}.away`);
  await clean();
  mkdirSync(movies);
  await scan();
  await clean();
  assert.equal((await titles()).length, 5);
  renameSync(`${movies}.away`, movies);
  rmSync(`${movies}/Parts`, { recursive: true });
  const { movieid } = await movie('Parts');
  await clean();
  assert.deepEqual(await box.notification('VideoLibrary.OnRemove'), {
    id: movieid,
    type: 'movie',
    transaction: true,
  });
  assert.deepEqual(await titles(), ['Café', 'Disc', 'Loose', 'Rewritten']);
});

test('the scanner ends with a box that is killed, and the next start takes the scan up', async (t) => {
  const childrenOf = ({ pid }) =>
    readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
  const isAlive = (pid) =>
    existsSync(`/proc/${pid}`) && !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  const pid = await waitFor('the scanner', async () => {
    await scan();
    return childrenOf(box.child)[0];
  });
  // While the scanner is stopped, the scan cannot finish before the kill.
  process.kill(pid, 'SIGSTOP');
  writeFileSync(`${movies}/Late.mkv`, VIDEO);
  await run('Scan', 'OnScanStarted');
  await titles();
  await box.stop('SIGKILL');
  process.kill(pid, 'SIGCONT');
  await waitFor('the scanner to end', () => !isAlive(pid));
  const again = await startBox({ home: box.home, args: ['--no-scan'] });
  t.after(() => again.stop());
  await waitFor(
    'the late movie',
    async () => (await again.call('VideoLibrary.GetMovies')).limits.total === 5,
  );
});
