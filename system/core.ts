import type { Actions } from './commands/actions.js';
import type { Builtins } from './commands/builtins.js';
import type { Notices } from './events/notices.js';
import type { Home } from './files/locations.js';
import type { InfoRegistry } from './info/registry.js';
import type { Locale } from './locale/locale.js';
import type { Strings } from './locale/strings.js';
import type { Log } from './logging/log.js';
import type { Profiles } from './profiles/profiles.js';
import type { RpcRegistry } from './rpc/registry.js';
import type { Settings } from './settings/settings.js';

/**
 * The registries that a feature adds itself to, and its ways to report. No feature is reachable through it:
 * one that needs another is handed it by the composition root.
 */
export interface Core {
  readonly actions: Actions;
  readonly builtins: Builtins;
  readonly info: InfoRegistry;
  readonly rpc: RpcRegistry;
  readonly profiles: Profiles;
  readonly settings: Settings;
  readonly strings: Strings;
  readonly locale: Locale;
  readonly notices: Notices;
  readonly home: Home;
  readonly log: Log;
}
