// Installs the last commit as users do. It needs the npm registry, and takes minutes.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertRuns, CHECKOUT, npm } from '../support/package.js';
import { scratchFolder } from '../support/scratch.js';

/** Offers the checkout's better-sqlite3 as its published binary, so that no install has to compile it. */
function prebuiltSqlite() {
  const module = join(CHECKOUT, 'node_modules/better-sqlite3');
  const { version } = JSON.parse(readFileSync(join(module, 'package.json'), 'utf8'));
  const folder = scratchFolder();
  const archive = `better-sqlite3-v${version}-node-v${process.versions.modules}-linux-${process.arch}.tar.gz`;
  execFileSync('tar', ['-czf', join(folder, archive), '-C', module, 'build/Release/better_sqlite3.node']);
  return { npm_config_better_sqlite3_local_prebuilds: folder };
}

const env = prebuiltSqlite();
const clone = scratchFolder();
execFileSync('git', ['clone', '--quiet', CHECKOUT, clone]);
const [{ filename }] = JSON.parse(npm(clone, ['pack', '--json'], env));

const SOURCES = { 'the tarball': join(clone, filename), 'a git URL': `git+file://${clone}` };

for (const [name, source] of Object.entries(SOURCES)) {
  test(`${name} installs in a project and runs`, async () => {
    const project = scratchFolder({ 'package.json': '{}' });
    npm(project, ['install', source], env);
    await assertRuns([join(project, 'node_modules/.bin/hearth')]);
  });

  test(`${name} installs globally and runs`, async () => {
    const prefix = scratchFolder();
    // With an empty cache, npm is still unpacking dependencies while it prepares a git clone.
    const flags = ['--global', '--prefix', prefix, '--cache', scratchFolder()];
    npm(scratchFolder(), ['install', ...flags, source], env);
    const hearth = join(prefix, 'bin/hearth');
    await assertRuns([hearth]);
    assert.match(execFileSync(hearth, ['doctor'], { encoding: 'utf8' }), /^ok +better-sqlite3/m);
  });
}

test('a clone is set up and started without a change to it, and set-up then has nothing to do', async () => {
  npm(clone, ['run', 'setup'], env);
  await assertRuns(['npm', 'start', '--'], clone);
  assert.doesNotMatch(
    execFileSync('sh', ['-c', 'npm run setup 2>&1'], { cwd: clone, encoding: 'utf8' }),
    /^setup:/m,
  );
  assert.equal(execFileSync('git', ['status', '--porcelain'], { cwd: clone, encoding: 'utf8' }), '');
});
