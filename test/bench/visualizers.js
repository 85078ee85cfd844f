// Times a frame of each Vortex preset: analysis, script and batching, without GL.
// HEARTH_VORTEX_PRESETS names another folder of presets to time as well.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { bundled } from '#system/files/locations.js';
import { FRAMES_PER_SECOND, openRehearsal } from '#visualizers/stage/offline.js';
import { music } from '../support/visualizers.js';

const TARGET_MS = { median: 2, worst: 6 };
const FRAMES = { warmUp: 90, timed: 180 };
const SIZE = { width: 1280, height: 720 };

const samples = music((FRAMES.warmUp + FRAMES.timed) / FRAMES_PER_SECOND);

/** In CPU time, which a busy machine changes little. It counts the compiler's and the collector's threads too. */
async function measure(folder, name) {
  const stage = await openRehearsal({ path: join(folder, name), samples, warn: () => undefined });
  for (let frame = 0; frame < FRAMES.warmUp; frame++) stage.record(SIZE);
  const before = process.cpuUsage();
  for (let frame = 1; frame < FRAMES.timed; frame++) stage.record(SIZE);
  const { commands, indices } = stage.record(SIZE);
  const { user, system } = process.cpuUsage(before);
  const draws = commands.filter(({ kind }) => kind === 'draw').length;
  return { name, ms: (user + system) / 1000 / FRAMES.timed, draws, indices: indices.length };
}

async function measureFolder(folder) {
  const results = [];
  for (const name of readdirSync(folder).filter((file) => /\.vtx$/i.test(file)))
    results.push(await measure(folder, name));
  if (results.length === 0) throw new Error(`${folder} has no presets`);
  results.sort((first, second) => first.ms - second.ms);
  console.table(results.map((result) => ({ ...result, ms: Number(result.ms.toFixed(2)) })));
  for (const [which, { name, ms }] of Object.entries({
    median: results[results.length >> 1],
    worst: results.at(-1),
  })) {
    console.log(
      `${which} of ${results.length}: ${ms.toFixed(2)} ms (${name}), target ${TARGET_MS[which]} ms`,
    );
    if (ms >= TARGET_MS[which]) process.exitCode = 1;
  }
}

await measureFolder(bundled('visualizers/presets'));
if (process.env.HEARTH_VORTEX_PRESETS) await measureFolder(process.env.HEARTH_VORTEX_PRESETS);
else console.log('Skipped other presets: HEARTH_VORTEX_PRESETS is not set.');
