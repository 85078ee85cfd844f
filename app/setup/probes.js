import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { findCommand, outputOf } from './commands.js';

/** @import { Requirement } from './requirements.js' */

/** The folders in which the dynamic linker looks. Those of a 32-bit twin of this machine do not count. */
function libraryFolders() {
  const cached = (outputOf('ldconfig', ['-p']) ?? '')
    .split('\n')
    .filter((line) => !process.arch.endsWith('64') || /\(.*64.*\) =>/.test(line))
    .flatMap((line) => line.split(' => ').slice(1))
    .map((path) => dirname(path));
  return [...new Set([...(process.env.LD_LIBRARY_PATH ?? '').split(delimiter).filter(Boolean), ...cached])];
}

/**
 * @param {Requirement[]} requirements
 * @returns {Requirement[]}
 */
export function missingOf(requirements) {
  const folders = libraryFolders();
  /** @type {Record<Requirement['kind'], (wanted: string) => boolean>} */
  const isPresent = {
    library: (soname) => folders.some((folder) => existsSync(join(folder, soname))),
    driver: (name) => isPresent.library(join('dri', name)),
    command: (name) => findCommand(name) !== undefined,
    font: (pattern) => outputOf('fc-list', ['--quiet', pattern]) !== undefined,
    file: (path) => existsSync(path),
    package: (name) => outputOf('dpkg-query', ['-W', '-f=${db:Status-Status}', name]) === 'installed',
  };
  return requirements.filter(({ kind, anyOf }) => !anyOf.some(isPresent[kind]));
}

/**
 * Loads a native module in a process of its own, since a binary made for another Node can crash.
 * @param {string} root the folder that holds Hearth's package.json
 * @param {{ trial: string }} module
 * @returns {string | undefined} why it does not load
 */
export function whyModuleFails(root, { trial }) {
  const code = `try { ${trial} } catch (error) { console.log(error.message); process.exitCode = 1 }`;
  const args = ['--input-type=commonjs', '--eval', code];
  const { status, signal, stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  if (status === 0) return undefined;
  if (stdout.includes('NODE_MODULE_VERSION')) return 'it was built for another version of Node';
  return signal ? `it crashes with ${signal}` : (stdout.split('\n')[0] ?? '');
}
