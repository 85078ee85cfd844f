import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ensureBuilt } from '../../../app/setup/build.js';
import { ensureNpmPackages } from '../../../app/setup/npm-packages.js';
import { CHECKOUT } from '../../support/package.js';
import { scratchFolder } from '../../support/scratch.js';

function project(files) {
  const root = scratchFolder(files);
  symlinkSync(join(CHECKOUT, 'node_modules'), join(root, 'node_modules'));
  return root;
}

test('the build follows changed, removed and lost files, and is otherwise skipped', () => {
  const compilerOptions = { rootDir: '.', outDir: 'dist', lib: ['es5'], types: [], skipLibCheck: true };
  Object.assign(compilerOptions, { incremental: true, tsBuildInfoFile: 'dist/.tsbuildinfo' });
  const root = project({
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['app'] }),
    'package-lock.json': '{}',
    'app/kept.ts': 'export const answer = 1;',
    'app/gone.ts': 'export {};',
  });
  const at = (path) => join(root, path);
  const builtAt = () => statSync(at('dist/.sources')).mtimeMs;
  ensureBuilt(root);
  const first = builtAt();
  ensureBuilt(root);
  assert.equal(builtAt(), first);

  rmSync(at('app/gone.ts'));
  rmSync(at('dist/app/kept.js'));
  ensureBuilt(root);
  assert.deepEqual(['dist/app/gone.js', 'dist/app/kept.js'].map(at).map(existsSync), [false, true]);

  writeFileSync(at('app/kept.ts'), 'export const answer = 2;');
  ensureBuilt(root);
  assert.match(readFileSync(at('dist/app/kept.js'), 'utf8'), /answer = 2/);
});

test('npm packages are compared with the lock file, and a linked node_modules is never changed', () => {
  const { packages } = JSON.parse(readFileSync(join(CHECKOUT, 'package-lock.json'), 'utf8'));
  const locking = (changes) =>
    project({
      'package.json': '{}',
      'package-lock.json': JSON.stringify({ packages: { ...packages, ...changes } }),
    });
  ensureNpmPackages(locking({ 'node_modules/for-windows': { version: '1.0.0', optional: true } }));
  for (const name of ['pino', 'newcomer']) {
    const root = locking({ [`node_modules/${name}`]: { version: '0.0.1' } });
    assert.throws(() => ensureNpmPackages(root), /out of date, and links to another folder/);
  }
});
