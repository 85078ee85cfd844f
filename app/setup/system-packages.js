import { findCommand, outputOf, run, say, SetupError } from './commands.js';
import { missingOf } from './probes.js';

/** @import { Requirement } from './requirements.js' */

// A machine that has just booted is often busy with its own upgrades.
const APT_GET = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-q', '-o', 'DPkg::Lock::Timeout=300'];

/** @param {string} name */
const isOffered = (name) => /Candidate: (?!\(none\))/.test(outputOf('apt-cache', ['policy', name]) ?? '');

/** @param {Requirement} requirement */
const offeredName = ({ packages }) => packages.find(isOffered);

/**
 * The sentence that tells a person how to get what is missing.
 * @param {Requirement[]} missing
 */
export function howToGet(missing) {
  const names = missing.map((requirement) => offeredName(requirement) ?? requirement.packages[0]).join(' ');
  if (!findCommand('apt-get')) return `install this system's packages for what Debian calls: ${names}`;
  return `run: ${process.getuid?.() === 0 ? '' : 'sudo '}apt-get install ${names}`;
}

/** What to put before a command to run it as root. Undefined when there is no way to. */
function asRoot() {
  if (process.getuid?.() === 0) return [];
  const mayAsk = process.stdin.isTTY && !process.env.CI;
  const sudo = mayAsk ? ['sudo'] : ['sudo', '-n'];
  return findCommand('sudo') && run([...sudo, 'true']) ? sudo : undefined;
}

/** Returns whether it could try. */
export function updatePackageLists() {
  const root = findCommand('apt-get') && asRoot();
  if (root) run([...root, ...APT_GET, 'update']);
  return Boolean(root);
}

/** @param {Requirement[]} missing */
function installWithApt(missing) {
  say(`installing ${missing.map(({ name }) => name).join(', ')}`);
  const root = asRoot();
  if (!root) {
    say('that needs root, and sudo is not available');
    return;
  }
  // One broken third-party source fails the update, while the lists that matter are fine.
  run([...root, ...APT_GET, 'update']);
  const names = missing.flatMap((requirement) => offeredName(requirement) ?? []);
  if (names.length > 0) run([...root, ...APT_GET, 'install', '--yes', '--no-install-recommends', ...names]);
}

/**
 * Installs what is missing. Throws when something is still missing that Hearth cannot do without.
 * @param {Requirement[]} requirements
 */
export function ensureSystemPackages(requirements) {
  let missing = missingOf(requirements);
  if (missing.length > 0 && findCommand('apt-get')) {
    installWithApt(missing);
    missing = missingOf(missing);
  }
  if (missing.length === 0) return;
  for (const { name, use } of missing) say(`missing: ${name}, for ${use}`);
  if (missing.some(({ optional }) => !optional)) throw new SetupError(howToGet(missing));
  say(`going on without; to add them, ${howToGet(missing)}`);
}
