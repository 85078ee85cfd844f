// Replays real Kodi's recorded answers, where they lie beside the checkout.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { startBox } from '../support/box.js';
import { NO_ORACLE, ORACLE, runOracle, sourcesIn } from '../support/oracle.js';
import { scratchFolder } from '../support/scratch.js';

test("answers as Kodi's recordings do", { skip: NO_ORACLE }, async (t) => {
  const library = scratchFolder();
  await runOracle('make-library.mjs', library);
  const box = await startBox({ args: sourcesIn(library) });
  t.after(() => box.stop());

  const file = join(ORACLE, 'cases.json');
  const { cases } = JSON.parse(readFileSync(file, 'utf8'));
  const flags = ['--url', box.url, '--tcp-port', String(box.tcpPort), '--library', library];
  const { stdout } = await runOracle('conform.mjs', 'check', file, ...flags).catch((error) => error);
  assert.ok(stdout.includes(`\n${cases.length} passed, 0 failed`), stdout);
  t.diagnostic(`${cases.length} recorded cases agree`);
});
