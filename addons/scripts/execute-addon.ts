import type { Core } from '../../system/core.js';
import { parseCall } from '../../system/info/call-syntax.js';
import { messageOf } from '../../system/logging/errors.js';
import { RpcError } from '../../system/rpc/errors.js';
import { command, type Method } from '../../system/rpc/method.js';
import { array, boolean, record, string, union, withDefault, type Infer } from '../../system/rpc/schema.js';
import type { AddonStore } from '../store/store.js';
import type { Launcher } from './launcher.js';

const Params = union(record(withDefault(string(), '')), array(string()), string());

/** Kodi pastes an object's entries, sorted by key, into a built-in. Their commas therefore divide arguments. */
function argumentsOf(params: Infer<typeof Params>): string[] {
  if (Array.isArray(params)) return params;
  if (typeof params === 'string') return params === '' ? [] : [params];
  const pairs = Object.keys(params)
    .sort()
    .map((key) => `${key}=${params[key]}`);
  return parseCall(`RunAddon(${pairs.join(',')})`).args;
}

export const executeAddonMethod = ({ log }: Core, store: AddonStore, launcher: Launcher): Method =>
  command('Addons.ExecuteAddon', {
    description:
      'Runs a script, or opens a plug-in. `wait` waits until it has been started, not until it ends.',
    permission: 'ExecuteAddon',
    params: { addonid: string(), params: withDefault(Params, ''), wait: withDefault(boolean(), false) },
    async run({ addonid, params, wait }) {
      const addon = store.find(addonid);
      if (!addon?.enabled || addon.manifest.extensions.length === 0) throw new RpcError('invalidParams');
      const started = launcher
        .runAddon(addonid, argumentsOf(params))
        .catch((error: unknown) => log.error(`Addons.ExecuteAddon: ${messageOf(error)}`));
      if (wait) await started;
    },
  });
