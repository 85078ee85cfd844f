import type { Runner, RunOptions } from '../host/run.js';
import { sourcePath } from '../host/source-path.js';

/** Runs a command of the host that may change root into `root`. */
export const withRoot = (
  runner: Runner,
  root: string,
  command: string[],
  options?: RunOptions,
): Promise<string> => runner.isolated(['sh', sourcePath('scripts/with-root.sh'), root, ...command], options);

/** Runs an arm64 program of `root`. */
export const inRoot = (
  runner: Runner,
  root: string,
  command: string[],
  options?: RunOptions,
): Promise<string> => withRoot(runner, root, ['chroot', root, ...command], options);
