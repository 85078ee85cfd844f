// `npm install --global git+URL` prepares its clone with a second npm, which wrongly inherits --global. That one
// throws away the folder that the first is unpacking dependencies into, and links the clone in its place.
import { copyFileSync, existsSync, mkdirSync, realpathSync, rmSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { installDependencies } from './npm-packages.js';

/**
 * The global folder of this package, if npm has just made it a link to its temporary clone.
 * @param {string} root
 */
function hijackedFolder(root) {
  const {
    _PACOTE_NO_PREPARE_: inClone,
    npm_config_global_prefix: prefix,
    npm_package_name: name,
  } = process.env;
  if (!inClone || !prefix || !name) return undefined;
  const folder = join(prefix, 'lib/node_modules', name);
  return existsSync(folder) && realpathSync(folder) === realpathSync(root) ? folder : undefined;
}

/** @param {string} folder */
const removePackages = (folder) =>
  rmSync(join(folder, 'node_modules'), { recursive: true, force: true, maxRetries: 5 });

/**
 * Calls `prepare`, and leaves the global folder as the first npm expects to find it.
 * @param {string} root
 * @param {() => void} prepare
 */
export function withGlobalFolderRestored(root, prepare) {
  const folder = hijackedFolder(root);
  if (!folder) return prepare();
  unlinkSync(folder);
  mkdirSync(folder, { recursive: true });
  // The first npm goes on unpacking all the while, which leaves halves of packages on both sides of the link.
  removePackages(root);
  prepare();
  removePackages(folder);
  copyFileSync(join(root, 'package.json'), join(folder, 'package.json'));
  installDependencies(folder, ['--omit=dev', '--no-package-lock', '--no-bin-links']);
}
