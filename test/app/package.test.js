import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { assertRuns, CHECKOUT, npm } from '../support/package.js';
import { scratchFolder } from '../support/scratch.js';

const readJson = (name) => JSON.parse(readFileSync(join(CHECKOUT, name), 'utf8'));
const [{ files }] = JSON.parse(npm(CHECKOUT, ['pack', '--dry-run', '--json', '--ignore-scripts']));
const packed = files.map(({ path }) => path);

test('every file of the source tree that is not compiled is packed', () => {
  const assets = readJson('tsconfig.json')
    .include.flatMap((top) =>
      readdirSync(join(CHECKOUT, top), { recursive: true }).map((path) => join(top, path)),
    )
    .filter((path) => !/\.(ts|md)$|__pycache__/.test(path) && statSync(join(CHECKOUT, path)).isFile());
  assert.deepEqual(
    assets.filter((path) => !packed.includes(path)),
    [],
  );
});

test('the packed files run with only the declared dependencies beside them', async () => {
  const folder = scratchFolder();
  for (const path of packed) cpSync(join(CHECKOUT, path), join(folder, path));
  for (const name of Object.keys(readJson('package.json').dependencies)) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(CHECKOUT, 'node_modules', name), link);
  }
  await assertRuns([process.execPath, join(folder, 'app/hearth.js')]);
});

test('the lock file names no registry, and every install script is allowed by name', () => {
  const locked = Object.entries(readJson('package-lock.json').packages);
  assert.deepEqual(
    locked.filter(([, { resolved }]) => resolved),
    [],
  );
  const withScripts = locked.filter(([path, { hasInstallScript }]) => path && hasInstallScript);
  assert.deepEqual(
    withScripts.map(([path]) => path.split('node_modules/').at(-1)),
    Object.keys(readJson('package.json').allowScripts).sort(),
  );
});
