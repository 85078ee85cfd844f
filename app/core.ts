import { Actions } from '../system/commands/actions.js';
import { Builtins } from '../system/commands/builtins.js';
import type { Core } from '../system/core.js';
import type { Notices } from '../system/events/notices.js';
import { bundled, type Home } from '../system/files/locations.js';
import { InfoRegistry } from '../system/info/registry.js';
import { Strings } from '../system/locale/strings.js';
import type { Log } from '../system/logging/log.js';
import { Profiles } from '../system/profiles/profiles.js';
import { RpcRegistry } from '../system/rpc/registry.js';
import { Settings } from '../system/settings/settings.js';

const ENGLISH = 'system/locale/resource.language.en_gb/strings.po';

export function createCore(
  home: Home,
  log: Log,
  notices: Notices,
  givenSettings: ReadonlyMap<string, string>,
): Core {
  const strings = new Strings(bundled(ENGLISH));
  const profiles = new Profiles({ home, log, notices });
  return {
    actions: new Actions(),
    builtins: new Builtins(),
    info: new InfoRegistry(),
    rpc: new RpcRegistry(),
    profiles,
    settings: new Settings(givenSettings, { profiles, log, notices, strings }),
    strings,
    notices,
    home,
    log,
  };
}
