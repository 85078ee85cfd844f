// The tools and recordings of real Kodi, where they lie beside the checkout.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { NO_VISUALIZER, startBox } from './box.js';
import { scratchFolder } from './scratch.js';

export const ORACLE = fileURLToPath(new URL('../../../shared/oracle/', import.meta.url));

/** A reason to skip, or false. */
export const NO_ORACLE = !existsSync(ORACLE) && '../shared/oracle is absent';

export const runOracle = (script, ...args) =>
  promisify(execFile)(process.execPath, [join(ORACLE, script), ...args], { timeout: 280_000 });

/** The options of the command line that add the folders of a library from make-library.mjs. */
export function sourcesIn(library) {
  const sources = { movies: 'movies', tvshows: 'tvshows', videos: 'clips', music: 'music' };
  const flags = Object.entries(sources).map(
    ([content, folder]) => `--source=${content}=${join(library, folder)}`,
  );
  return [...flags, '--no-scan'];
}

/** A box that has scanned a small library. */
export async function startBoxWithLibrary({ args = [], ...options } = {}) {
  const library = scratchFolder();
  await runOracle('make-library.mjs', library, '--movies', '8', '--shows', '1', '--songs', '10');
  const box = await startBox({ ...options, args: [...sourcesIn(library), ...NO_VISUALIZER, ...args] });
  for (const name of ['VideoLibrary', 'AudioLibrary']) {
    await box.call(`${name}.Scan`);
    await box.notification(`${name}.OnScanStarted`);
    await box.notification(`${name}.OnScanFinished`);
  }
  return { box, library };
}
