import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run, say, SetupError } from './commands.js';
import { missingOf, whyModuleFails } from './probes.js';
import { NATIVE_MODULES, TO_COMPILE } from './requirements.js';
import { ensureSystemPackages } from './system-packages.js';

/** @typedef {{ version?: string, optional?: boolean, devOptional?: boolean }} LockedPackage */

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/**
 * Compares with the packages themselves, so that it does not matter who installed them.
 * @param {string} root
 */
function matchesLockFile(root) {
  /** @type {Record<string, LockedPackage>} */
  const locked = readJson(join(root, 'package-lock.json')).packages;
  return Object.entries(locked).every(([folder, { version, optional, devOptional }]) => {
    const manifest = join(root, folder, 'package.json');
    if (!existsSync(manifest)) return optional ?? devOptional;
    return folder === '' || readJson(manifest).version === version;
  });
}

/**
 * Others may be using the packages that a link leads to.
 * @param {string} root
 */
function assertOwnsPackages(root) {
  if (lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw new SetupError('node_modules is out of date, and links to another folder: run set-up there');
  }
}

/**
 * @param {string} root
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
function npm(root, args, options) {
  // An npm that runs this script passes on its own flags, such as --global or the --dry-run of `npm pack`.
  const here = ['--prefix', root, '--global=false', '--location=project', '--dry-run=false', '--json=false'];
  return run(['npm', ...args, ...here], { cwd: root, ...options });
}

/**
 * Runs no install scripts, so that a new lock file does not compile better-sqlite3 all over again.
 * @param {string} root
 * @param {string[]} flags
 */
export function installDependencies(root, flags) {
  say('installing npm packages');
  const always = ['--no-save', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund'];
  if (!npm(root, ['install', ...always, ...flags]))
    throw new SetupError('npm could not install the packages; see above');
}

/** @param {string} root */
export function ensureNpmPackages(root) {
  if (matchesLockFile(root)) return;
  assertOwnsPackages(root);
  installDependencies(root, ['--include=dev']);
}

/** Uses every core, and the headers that came with this Node rather than a download of them. */
function compilerEnvironment() {
  const prefix = dirname(dirname(process.execPath));
  const headers = existsSync(join(prefix, 'include/node/common.gypi')) ? { npm_config_nodedir: prefix } : {};
  return { JOBS: 'max', ...headers, ...process.env };
}

/** @param {string} root */
export function ensureNativeModules(root) {
  for (const module of NATIVE_MODULES.filter((candidate) => whyModuleFails(root, candidate) !== undefined)) {
    assertOwnsPackages(root);
    say(`getting the binary of ${module.name}, which takes minutes where it has to be compiled`);
    const rebuild = ['rebuild', module.name, '--ignore-scripts=false'];
    const env = compilerEnvironment();
    // Most machines can download it, and are spared the compiler.
    const downloaded = missingOf(TO_COMPILE).length > 0 && npm(root, rebuild, { env, stdio: 'ignore' });
    if (!downloaded) {
      ensureSystemPackages(TO_COMPILE);
      npm(root, rebuild, { env });
    }
    const problem = whyModuleFails(root, module);
    if (problem !== undefined) {
      throw new SetupError(`${module.name} does not load (${problem}): delete node_modules and try again`);
    }
  }
}
