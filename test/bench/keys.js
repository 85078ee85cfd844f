// Times a key event to the frame that it causes: from the write to lircd's socket until the main thread hands the
// display list to the render thread. The whole box runs in this process, so that both ends read one clock.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import koffi from 'koffi';
import sharp from 'sharp';
import { startBox } from '#app/box.js';
import { createCore } from '#app/core.js';
import { ThreadedScreen } from '#system/display/threaded-screen.js';
import { Notices } from '#system/events/notices.js';
import { openHome } from '#system/files/locations.js';
import { createLog } from '#system/logging/log.js';
import { freePorts } from '../support/box.js';
import { lircLine, startLircd } from '../support/remotes.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const TARGET_MS = 8;
const PRESSES = Number(process.argv[2] ?? 200);
const MOVIES = 1000;
/** No frame for this long means that the last press has played out. */
const QUIET_MS = 50;

const POSTERS = 'ActivateWindow(videos,videodb://movies/titles/)';
/** What opens each scene, and the keys that are pressed in it, round and round. */
const SCENES = {
  'Home screen': ['ActivateWindow(home)', 'DOWN DOWN UP UP'],
  'Poster grid, along a row': [POSTERS, 'RIGHT RIGHT RIGHT LEFT LEFT LEFT'],
  'Poster grid, to rows not seen before': [POSTERS, 'DOWN'],
  'Settings tiles': ['ActivateWindow(settings)', 'RIGHT DOWN LEFT UP'],
  'Opening and closing a dialog': ['ActivateWindow(home)', 'POWER POWER'],
};

async function makeMovies() {
  const create = { width: 400, height: 600, channels: 3, background: '#468' };
  const poster = await sharp({ create }).jpeg().toBuffer();
  const files = Array.from({ length: MOVIES }, (_, index) => {
    const plot = `The story of number ${index}, told at some length. `.repeat(6);
    return [
      [`${index}/${index}.mkv`, 'x'],
      [`${index}/${index}.nfo`, `<movie><title>Movie number ${index}</title><plot>${plot}</plot></movie>`],
      [`${index}/poster.jpg`, poster],
    ];
  });
  return scratchFolder(Object.fromEntries(files.flat()));
}

const CLOCK_THREAD_CPUTIME_ID = 3;
const clockGettime = koffi.load('libc.so.6').func('int clock_gettime(int clock, void *time)');

/** In milliseconds. The main thread's processor time leaves out what other programs take on a busy machine. */
function clocks() {
  const time = new BigInt64Array(2);
  clockGettime(CLOCK_THREAD_CPUTIME_ID, time);
  return { wall: performance.now(), cpu: Number(time[0]) * 1e3 + Number(time[1]) / 1e6 };
}

let lastFrameAt = 0;
let framesOut = 0;
let onFrame;
const { show } = ThreadedScreen.prototype;
ThreadedScreen.prototype.show = async function (frame) {
  const shown = show.call(this, frame);
  onFrame?.(clocks());
  framesOut++;
  await shown;
  framesOut--;
  lastFrameAt = performance.now();
};

/** A press during an animation also waits for the screen's next refresh, which is no work of ours. */
const untilStill = () =>
  waitFor('the screen to rest', () => framesOut === 0 && performance.now() - lastFrameAt > QUIET_MS);

async function timePress(lircd, key) {
  await untilStill();
  const frame = new Promise((resolve) => (onFrame = resolve));
  const pressedAt = clocks();
  lircd.write(lircLine(`KEY_${key}`) + lircLine(`KEY_${key}_UP`));
  const submittedAt = await Promise.race([frame, sleep(5000, undefined, { ref: false })]);
  if (submittedAt === undefined) throw new Error(`${key} drew no frame`);
  return { wall: submittedAt.wall - pressedAt.wall, cpu: submittedAt.cpu - pressedAt.cpu };
}

const percentile = (times, clock, share) =>
  times.map((time) => time[clock]).sort((a, b) => a - b)[Math.ceil(share * times.length) - 1];

function row(name, times) {
  const figures = ['wall', 'cpu'].flatMap((clock) =>
    [0.5, 0.99].map((share) => percentile(times, clock, share)),
  );
  return `| ${[name, times.length, ...figures.map((ms) => `${ms.toFixed(1)} ms`)].join(' | ')} |`;
}

const socket = join(scratchFolder(), 'lircd');
const lircd = await startLircd(socket);
const core = createCore(openHome(scratchFolder()), createLog('error'), new Notices(), new Map());
const scanned = new Promise((resolve) =>
  core.rpc.notifications.on(
    (notification) => JSON.stringify(notification).includes('OnScanFinished') && resolve(),
  ),
);
const [httpPort, tcpPort, eventPort] = await freePorts(3);
const box = await startBox(
  core,
  {
    ...{ display: 'headless', size: { width: 1280, height: 720 }, audio: 'null', auth: false },
    ...{ httpPort, tcpPort, eventPort, lircd: socket },
    ...{ scan: true, sources: [{ content: 'movies', path: await makeMovies() }] },
  },
  () => undefined,
);
await Promise.all([scanned, lircd.connected()]);

console.log('| Scene | Presses | Median | 99th percentile | CPU, median | CPU, 99th percentile |');
console.log('| --- | --- | --- | --- | --- | --- |');
const all = [];
for (const [name, [opening, round]] of Object.entries(SCENES)) {
  await core.builtins.run(opening);
  await sleep(3000);
  const keys = round.split(' ');
  const times = [];
  for (let press = 0; press < PRESSES; press++) times.push(await timePress(lircd, keys[press % keys.length]));
  console.log(row(name, times));
  all.push(...times);
}
console.log(row('All', all));
console.log(
  `\nThe target of ${TARGET_MS} ms at the 99th percentile is ${percentile(all, 'wall', 0.99) < TARGET_MS ? 'met' : 'missed'}.`,
);
await Promise.all([box.stop(), lircd.stop()]);
process.exit(0);
