// Replays real Kodi's recorded answers, where they lie beside the checkout.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { startBox } from '../support/box.js';
import { scratchFolder } from '../support/scratch.js';

const ORACLE = fileURLToPath(new URL('../../../shared/oracle/', import.meta.url));

const run = (script, ...args) =>
  promisify(execFile)(process.execPath, [join(ORACLE, script), ...args], { timeout: 280_000 });

test(
  "answers as Kodi's recordings do",
  { skip: !existsSync(ORACLE) && '../shared/oracle is absent' },
  async (t) => {
    const library = scratchFolder();
    await run('make-library.mjs', library);
    const sources = { movies: 'movies', tvshows: 'tvshows', videos: 'clips', music: 'music' };
    const args = Object.entries(sources).flatMap(([content, folder]) => [
      '--source',
      `${content}=${join(library, folder)}`,
    ]);
    const box = await startBox({ args: [...args, '--no-scan'] });
    t.after(() => box.stop());

    const file = join(ORACLE, 'cases.json');
    const { cases } = JSON.parse(readFileSync(file, 'utf8'));
    const flags = ['--url', box.url, '--tcp-port', String(box.tcpPort), '--library', library];
    const { stdout } = await run('conform.mjs', 'check', file, ...flags).catch((error) => error);
    assert.ok(stdout.includes(`\n${cases.length} passed, 0 failed`), stdout);
    t.diagnostic(`${cases.length} recorded cases agree`);
  },
);
