import { Actions } from '../system/commands/actions.js';
import { Builtins } from '../system/commands/builtins.js';
import type { Core } from '../system/core.js';
import type { Notices } from '../system/events/notices.js';
import type { Home } from '../system/files/locations.js';
import { InfoRegistry } from '../system/info/registry.js';
import { Languages } from '../system/locale/languages.js';
import { Locale } from '../system/locale/locale.js';
import { Strings } from '../system/locale/strings.js';
import type { Log } from '../system/logging/log.js';
import { Profiles } from '../system/profiles/profiles.js';
import { RpcRegistry } from '../system/rpc/registry.js';
import { Settings } from '../system/settings/settings.js';

export function createCore(
  home: Home,
  log: Log,
  notices: Notices,
  givenSettings: ReadonlyMap<string, string>,
): Core {
  const languages = new Languages((problem) => log.warn(problem));
  const strings = new Strings(languages);
  const profiles = new Profiles({ home, log, notices });
  const settings = new Settings(givenSettings, { profiles, log, notices, strings });
  return {
    actions: new Actions(),
    builtins: new Builtins(),
    info: new InfoRegistry(),
    rpc: new RpcRegistry(),
    profiles,
    settings,
    strings,
    locale: new Locale(languages, strings, settings),
    notices,
    home,
    log,
  };
}
