import type { Core } from '../../system/core.js';
import type { AddonStore } from './store.js';

export function openStore(core: Core): AddonStore {
  return { core } as never;
}
