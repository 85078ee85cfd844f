// Hearth as npm would install it on arm64.
import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Context } from '../context.js';
import { copy, copyTree, filesIn, put } from '../host/files.js';
import { PACKAGE_ROOT } from '../host/source-path.js';
import { compileSqlite, SQLITE_BINARY } from './native.js';

const NPM_FLAGS = [
  '--omit=dev',
  '--include=optional',
  '--os=linux',
  '--cpu=arm64',
  '--libc=glibc',
  '--ignore-scripts',
  '--no-audit',
  '--no-fund',
  '--no-bin-links',
];

/** Sources, types, other machines' binaries, and npm's note of the registry that it used. */
const NOT_NEEDED =
  /^\.package-lock\.json$|^better-sqlite3\/(deps|src)\/|\/prebuilds\/(?!linux-arm64\/)|\.d\.[cm]?ts$|\.map$/;

export interface NpmPackage {
  name: string;
  version: string;
}

function matcher(pattern: string): RegExp {
  const source = pattern.replace(
    /\*\*\/|\*|\./g,
    (token) => ({ '**/': '(.*/)?', '*': '[^/]*' })[token] ?? '\\.',
  );
  return new RegExp(`^${source}(/|$)`);
}

/** The files that the patterns of package.json's `files` take from `root`. */
export async function packagedFiles(root: string, patterns: string[]): Promise<string[]> {
  const refused = patterns
    .filter((pattern) => pattern.startsWith('!'))
    .map((pattern) => matcher(pattern.slice(1)));
  const found = new Set(['package.json']);
  for (const pattern of patterns.filter((each) => !each.startsWith('!'))) {
    const start = pattern.replace(/\/[^/]*\*.*/, '');
    if (!existsSync(join(root, start))) continue;
    const paths = (await stat(join(root, start))).isDirectory() ? await filesIn(root, start) : [start];
    const wanted = matcher(pattern);
    for (const path of paths) if (wanted.test(path) && !path.includes('__pycache__')) found.add(path);
  }
  return [...found].filter((path) => !refused.some((pattern) => pattern.test(path)));
}

async function installDependencies(
  { cache, runner, progress }: Context,
  manifest: Record<string, unknown>,
): Promise<string> {
  // A clone has a lock file, and an installed package has none.
  const lockFile = join(PACKAGE_ROOT, 'package-lock.json');
  const lock = existsSync(lockFile) ? await readFile(lockFile, 'utf8') : undefined;
  const folder = await cache.entry('npm', [manifest['dependencies'], lock, NPM_FLAGS], async (cwd) => {
    progress.step('Fetching npm packages for arm64');
    await put(join(cwd, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
    if (lock) await put(join(cwd, 'package-lock.json'), lock);
    await runner.run(['npm', lock ? 'ci' : 'install', '--prefix', cwd, ...NPM_FLAGS], { cwd });
  });
  return join(folder, 'node_modules');
}

/** Returns the npm packages that went in. */
export async function installApplication(context: Context, into: string): Promise<NpmPackage[]> {
  const manifest = JSON.parse(await readFile(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as {
    files: string[];
  };
  const modules = await installDependencies(context, manifest);
  const sqlite = await compileSqlite(context, join(modules, 'better-sqlite3'));
  context.progress.step('Adding Hearth');
  for (const path of await packagedFiles(PACKAGE_ROOT, manifest.files))
    await copy(join(PACKAGE_ROOT, path), join(into, path));
  await copyTree(modules, join(into, 'node_modules'), (path) => !NOT_NEEDED.test(path));
  await copy(sqlite, join(into, 'node_modules', SQLITE_BINARY));

  const installed = JSON.parse(await readFile(join(modules, '.package-lock.json'), 'utf8')) as {
    packages: Record<string, { version: string }>;
  };
  return Object.entries(installed.packages).map(([path, { version }]) => ({
    name: path.replace(/.*node_modules\//, ''),
    version,
  }));
}
