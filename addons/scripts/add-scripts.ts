import type { AddonKit } from '../parts.js';
import { executeAddonMethod } from './execute-addon.js';
import { Launcher } from './launcher.js';
import { Services } from './services.js';

export function addScripts(kit: AddonKit): { start(): void; stop(): void } {
  const { core, store } = kit;
  const launcher = new Launcher(kit);
  core.builtins.add({
    RunScript: ([target = '', ...args]) => launcher.runScript(target, args),
    RunAddon: ([id = '', ...args]) => launcher.runAddon(id, args),
    StopScript: ([target = '']) => launcher.stopScript(target),
  });
  core.rpc.add([executeAddonMethod(core, store, launcher)]);
  return new Services(kit);
}
