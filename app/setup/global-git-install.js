// `npm install --global git+URL` prepares its clone with a second npm, which wrongly inherits --global. That one
// moves aside the folder that the first is filling, links the clone in its place, and so ruins the install.
import { cpSync, existsSync, readdirSync, realpathSync, renameSync, rmSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Puts the folder back, if that has happened, and then calls `prepare`.
 * @param {string} root
 * @param {() => void} prepare
 */
export function withGlobalFolderRestored(root, prepare) {
  const {
    _PACOTE_NO_PREPARE_: isGitClone,
    npm_config_global_prefix: prefix = '',
    npm_package_name: name,
  } = process.env;
  const packages = join(prefix, 'lib/node_modules');
  const folder = join(packages, name ?? '');
  const isLinked = isGitClone && name && existsSync(folder) && realpathSync(folder) === realpathSync(root);
  const movedAside = isLinked && readdirSync(packages).find((entry) => entry.startsWith(`.${name}-`));
  if (!movedAside) return prepare();

  unlinkSync(folder);
  renameSync(join(packages, movedAside), folder);
  // What the first npm unpacked in the meantime went through the link, and may still be growing.
  const strays = join(root, '.strays');
  if (existsSync(join(root, 'node_modules'))) renameSync(join(root, 'node_modules'), strays);
  prepare();
  if (existsSync(strays)) cpSync(strays, join(folder, 'node_modules'), { recursive: true });
  rmSync(strays, { recursive: true, force: true });
}
