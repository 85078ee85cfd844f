import type { Apt } from './base/apt.js';
import type { Cache } from './host/cache.js';
import type { Progress } from './host/progress.js';
import type { Runner } from './host/run.js';
import type { Flavour } from './kernel/flavours.js';
import type { BuildOptions } from './options.js';

/** From set-up's table of requirements. */
export interface Needs {
  /** Throws an error that names the tools which are missing. */
  checkHost(): void;
  /** The Debian packages that Hearth runs on. */
  packages: string[];
  /** Code that loads each native module. */
  trials: string[];
}

/** What the steps of one build share. */
export interface Context {
  options: BuildOptions;
  needs: Needs;
  flavour: Flavour;
  runner: Runner;
  progress: Progress;
  cache: Cache;
  apt: Apt;
  /** Removed when the build ends. */
  work: string;
}
