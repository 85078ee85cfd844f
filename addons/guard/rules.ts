import type { Core } from '../../system/core.js';
import type { Addon, AddonStore } from '../store/store.js';
import type { KeyRules } from './keys.js';
import type { PathRules } from './paths.js';

/** What the rules for built-ins and JSON-RPC are made of. */
export interface Rules {
  core: Core;
  store: AddonStore;
  paths: PathRules;
  keys: KeyRules;
  image(addon: Addon, path: string): string;
}
