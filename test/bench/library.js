// Times scans and queries in Hearth and in Kodi on one generated library, then in Hearth on one ten times as large.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startBox } from '../support/box.js';
import { scratchFolder } from '../support/scratch.js';
import { alone, loadOracle, median, ORACLE, shown, timed } from './beside-kodi.js';

const { startKodi, call, connect, post, request } = await loadOracle();

const ROUNDS = 10;
const RUNS_A_ROUND = 20;
const SCAN_LIMIT_MS = 20 * 60_000;
const MOVIE_PROPERTIES = ['title', 'year', 'genre', 'rating', 'plot', 'art', 'file', 'playcount'];
const SONG_PROPERTIES = ['title', 'artist', 'album', 'genre', 'year', 'track', 'duration', 'file'];
/** Goes through the first twenty pages, again and again. */
const page = (run) => ({
  sort: { method: 'title' },
  limits: { start: (run % 20) * 50, end: (run % 20) * 50 + 50 },
});

const QUERIES = {
  'All movies, 8 properties': ['VideoLibrary.GetMovies', () => ({ properties: MOVIE_PROPERTIES })],
  'Sorted page of 50 movies': [
    'VideoLibrary.GetMovies',
    (run) => ({ properties: MOVIE_PROPERTIES, ...page(run) }),
  ],
  'Sorted page of 50 songs': [
    'AudioLibrary.GetSongs',
    (run) => ({ properties: SONG_PROPERTIES, ...page(run) }),
  ],
};

function makeLibrary(movies, songs) {
  const folder = scratchFolder();
  const sizes = ['--movies', movies, '--songs', songs, '--shows', 0].map(String);
  execFileSync(process.execPath, [join(ORACLE, 'make-library.mjs'), folder, ...sizes]);
  return { movies: join(folder, 'movies'), music: join(folder, 'music'), counts: { movies, songs } };
}

async function timeScans({ url, tcpPort }, library) {
  const tcp = await connect('127.0.0.1', tcpPort);
  const scan = (namespace, directory) =>
    timed(async () => {
      await call(url, `${namespace}.Scan`, { directory: `${directory}/` });
      await tcp.take(
        'the end of the scan',
        ({ method }) => method === `${namespace}.OnScanFinished`,
        SCAN_LIMIT_MS,
      );
    });
  const times = {
    'Movie scan': await scan('VideoLibrary', library.movies),
    'Song scan': await scan('AudioLibrary', library.music),
  };
  tcp.close();
  // Both go on for a moment after a scan, refreshing their home screens.
  await sleep(5000);
  return times;
}

/** Gives the times of each server. They take turns at the queries, so that a busy moment slows both. */
async function measure(servers, library) {
  const results = [];
  for (const server of servers) results.push(await alone(server, servers, () => timeScans(server, library)));
  for (const [name, [method, params]] of Object.entries(QUERIES)) {
    const runs = servers.map(() => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, server] of servers.entries()) {
        await alone(server, servers, async () => {
          for (let run = 0; run < RUNS_A_ROUND; run++) {
            const body = JSON.stringify(request(method, params(runs[index].length)));
            runs[index].push(await timed(() => post(server.url, body)));
          }
        });
      }
    }
    for (const [index, { url }] of servers.entries()) {
      const { total } = (await call(url, method, params(0))).limits;
      if (!Object.values(library.counts).includes(total)) throw new Error(`${method} found ${total} items`);
      if (name.startsWith('All')) results[index][`${name}, first call`] = runs[index][0];
      results[index][name] = median(runs[index]);
    }
  }
  return results;
}

/** The processor time of all threads for each frame, while Down is pressed ten times a second in the poster grid. */
async function frameCost(box) {
  const usedMs = () => {
    const fields = readFileSync(`/proc/${box.child.pid}/stat`, 'utf8').split(') ')[1].split(' ');
    return 10 * (Number(fields[11]) + Number(fields[12]));
  };
  await box.call('GUI.ActivateWindow', { window: 'videos', parameters: ['videodb://movies/titles/'] });
  await box.until('Control.HasFocus(51)');
  await sleep(2000);
  const [frames, used] = [Number(await box.label('Hearth.FramesDrawn')), usedMs()];
  for (let press = 0; press < 100; press++) await Promise.all([box.press('down'), sleep(100)]);
  return (usedMs() - used) / (Number(await box.label('Hearth.FramesDrawn')) - frames);
}

async function run(library, withKodi) {
  const { movies, music } = library;
  const kodi = withKodi && (await startKodi({ sources: { movies, music } }));
  const box = await startBox({
    args: ['--no-scan', '--source', `movies=${movies}`, '--source', `music=${music}`],
    size: '1280x720',
  });
  try {
    await sleep(2000);
    const [ours, theirs] = await measure(
      [{ url: `${box.url}/jsonrpc`, tcpPort: box.tcpPort, pid: box.child.pid }, ...(kodi ? [kodi] : [])],
      library,
    );
    if (kodi) await kodi.stop();
    return [{ ...ours, 'Scrolling posters, CPU a frame': await frameCost(box) }, theirs];
  } finally {
    await Promise.all([box.stop(), kodi && kodi.stop()]);
  }
}

const [hearth, kodi] = await run(makeLibrary(1000, 5000), true);
const [tenfold] = await run(makeLibrary(10_000, 50_000), false);

console.log(
  '| Measure | Kodi | Hearth | Share of Kodi | Hearth, ten times the size |\n| --- | --- | --- | --- | --- |',
);
for (const [name, ms] of Object.entries(hearth)) {
  console.log(
    `| ${[name, shown(kodi[name]), shown(ms), kodi[name] ? (ms / kodi[name]).toFixed(2) : '', shown(tenfold[name])].join(' | ')} |`,
  );
}
