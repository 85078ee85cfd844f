import type { Library } from '../library/library.js';
import type { Player } from '../player/player.js';
import type { Core } from '../system/core.js';
import type { Prompts } from '../system/events/notices.js';
import type { Files } from '../system/files/files.js';
import type { Guard } from './guard/guard.js';
import type { Plugins } from './plugins/plugins.js';
import type { AddonSettings } from './settings/addon-settings.js';
import type { AddonStore } from './store/store.js';
import type { HostCalls } from './workers/calls.js';
import type { Workers } from './workers/workers.js';

/** The rest of the box, as add-ons need it. */
export interface AddonNeeds {
  core: Core;
  files: Files;
  library: Library;
  player: Player;
  prompts: Prompts;
  /** From `--audio`. */
  audioDevice?: string;
  /** The ports on which the box listens, and which add-ons must not reach. */
  ownPorts: () => number[];
  /** The name of the window that gets the keys. */
  topWindow: () => string;
}

/** What each kind of add-on is built on. */
export interface AddonParts extends AddonNeeds {
  store: AddonStore;
  workers: Workers;
  calls: HostCalls;
  guard: Guard;
}

/** The same, for the kinds that build on plug-ins and settings too. */
export interface AddonKit extends AddonParts {
  settings: AddonSettings;
  plugins: Plugins;
}
