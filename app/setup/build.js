import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, say, SetupError } from './commands.js';

const CONFIGURATION = ['tsconfig.json', 'package-lock.json'];

/**
 * The scripts below a folder, by their paths inside it.
 * @param {string} folder
 */
function scriptsIn(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) => /\.[jt]s$/.test(path));
}

/** @param {string} root */
function sourcesOf(root) {
  /** @type {{ include: string[], exclude?: string[] }} */
  const { include, exclude = [] } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8'));
  return include
    .flatMap((folder) => scriptsIn(join(root, folder)).map((path) => join(folder, path)))
    .filter((path) => !exclude.some((folder) => path.startsWith(`${folder}/`)))
    .sort();
}

/**
 * @param {string} root
 * @param {string[]} files
 */
function fingerprint(root, files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/**
 * Brings dist/ up to date. The compiler takes seconds even to find nothing to do, so it is asked only after a change.
 * @param {string} root
 */
export function ensureBuilt(root) {
  const dist = join(root, 'dist');
  const sources = sourcesOf(root);
  const wanted = new Set(
    sources.filter((path) => !path.endsWith('.d.ts')).map((path) => path.replace(/ts$/, 'js')),
  );
  const present = new Set(scriptsIn(dist));
  for (const path of present) if (!wanted.has(path)) rmSync(join(dist, path));

  const stamp = join(dist, '.sources');
  const current = fingerprint(root, [...CONFIGURATION, ...sources]);
  const complete = [...wanted].every((path) => present.has(path));
  if (complete && existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return;

  say('building');
  rmSync(stamp, { force: true });
  // An incremental build does not notice that one of its outputs was deleted.
  if (!complete) rmSync(join(dist, '.tsbuildinfo'), { force: true });
  const compiler = join(root, 'node_modules/typescript/bin/tsc');
  if (!run([process.execPath, compiler], { cwd: root })) throw new SetupError('the build failed; see above');
  writeFileSync(stamp, current);
}
