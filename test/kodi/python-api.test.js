// Compares the five Python modules with a checkout of romanvm/Kodistubs, whose folder KODISTUBS names.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

const { KODISTUBS, HEARTH_PYTHON = 'python3' } = process.env;
const COMPARE = fileURLToPath(new URL('compare-stubs.py', import.meta.url));
/** It takes the arguments of two generations of Kodi, so its signature names none. */
const SORTS_ITS_OWN = 'xbmcgui.Dialog.yesno takes';
const skip = KODISTUBS ? false : 'KODISTUBS does not name a checkout of romanvm/Kodistubs';

test('every class, method, function, constant and parameter of the stubs is there', { skip }, (t) => {
  const { counts, gaps } = JSON.parse(execFileSync(HEARTH_PYTHON, [COMPARE, KODISTUBS], { timeout: 60_000 }));
  t.diagnostic(JSON.stringify(counts));
  assert.ok(counts.methods > 0);
  assert.deepEqual(
    gaps.filter((gap) => !gap.startsWith(SORTS_ITS_OWN)),
    [],
  );
});
