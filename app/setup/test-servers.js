// The file servers that the tests start. They are unpacked into a cache and never installed, since installing
// one would start it, and enable it for every boot.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { findCommand, outputOf, say } from './commands.js';
import { updatePackageLists } from './system-packages.js';

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'hearth', 'test-servers');

/**
 * An unpacked smbd runs on the system's Samba libraries, and only on those of its own version.
 * @param {string[]} packages
 */
function folderFor(packages) {
  const libraries = outputOf('dpkg-query', ['-W', 'samba-libs', 'libc6']) ?? '';
  const key = createHash('sha256').update(packages.join(' ')).update(libraries).digest('hex');
  return join(CACHE, `${packages[0] ?? ''}-${key.slice(0, 12)}`);
}

/**
 * @param {string[]} packages
 * @param {string} folder
 */
function download(packages, folder) {
  const plan = outputOf('apt-get', ['--simulate', 'install', '--no-install-recommends', ...packages]);
  if (plan === undefined) return false;
  const lacking = [...plan.matchAll(/^Inst (\S+)/gm)].map(([, name = '']) => name);
  const args = ['download', ...new Set([...packages, ...lacking])];
  return spawnSync('apt-get', args, { cwd: folder, stdio: 'ignore' }).status === 0;
}

/**
 * The folder that holds the files of some packages, and of what they need that the system lacks. Undefined when
 * they cannot be had.
 * @param {string[]} packages
 */
export function unpacked(packages) {
  const folder = folderFor(packages);
  if (existsSync(folder)) return folder;
  if (!findCommand('apt-get')) return undefined;
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    if (!download(packages, draft)) return undefined;
    const root = join(draft, 'root');
    const unpack = (/** @type {string} */ name) =>
      outputOf('dpkg-deb', ['-x', join(draft, name), root]) !== undefined;
    if (!readdirSync(draft).every(unpack)) return undefined;
    // Another test file may have been quicker.
    if (!existsSync(folder)) renameSync(root, folder);
    return folder;
  } finally {
    rmSync(draft, { recursive: true });
  }
}

/** @param {string[][]} servers the packages of each */
export function ensureTestServers(servers) {
  for (const packages of servers) {
    if (existsSync(folderFor(packages))) continue;
    say(`unpacking ${packages.join(', ')} into ${CACHE}`);
    if (unpacked(packages) ?? (updatePackageLists() && unpacked(packages))) continue;
    say('that failed; the tests that need them will be skipped');
  }
}
