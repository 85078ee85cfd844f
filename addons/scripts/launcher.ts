import { basename, normalize } from 'node:path';
import { translateSpecial } from '../../system/files/special.js';
import { parseCall } from '../../system/info/call-syntax.js';
import { InputError } from '../../system/logging/errors.js';
import { extensionOf } from '../manifest/manifest.js';
import type { AddonParts } from '../parts.js';
import type { Addon } from '../store/store.js';

const PLUGIN = 'xbmc.python.pluginsource';
/** In the order in which Kodi looks for the code of an add-on that it is told to run. */
const SCRIPT_POINTS = [
  'xbmc.python.script',
  'xbmc.python.weather',
  'xbmc.python.lyrics',
  'xbmc.python.library',
];
/** A plug-in opens in the first window whose content it provides. */
const WINDOWS = { video: 'Videos', audio: 'Music', executable: 'Programs', image: 'Pictures' };

interface Script {
  addon: Addon;
  entry: string;
}

const scriptEntryOf = (addon: Addon): string | undefined =>
  SCRIPT_POINTS.map((point) => extensionOf(addon.manifest, point)?.library).find(Boolean);

function pluginUrl(id: string, args: readonly string[]): string {
  const [first = '/'] = args;
  return `plugin://${id}${args.length <= 1 && /^[/?]/.test(first) ? first : `/?${args.join('&')}`}`;
}

/** Starts and stops add-ons, as the built-ins of the same names do. */
export class Launcher {
  constructor(private readonly parts: AddonParts) {}

  /** `target` is an add-on's id, or a file in an installed add-on. It does not wait for the script's end. */
  runScript(target: string, args: readonly string[]): void {
    const { addon, entry } = this.find(target);
    this.parts.workers.start(addon, { kind: 'script', entry, argv: [basename(entry), ...args] });
  }

  stopScript(target: string): void {
    const { addon, entry } = this.find(target);
    for (const run of this.parts.workers.running.peek()) {
      if (run.addon.id === addon.id && normalize(run.request.entry) === normalize(entry)) run.stop();
    }
  }

  async runAddon(id: string, args: readonly string[]): Promise<void> {
    const { store, core } = this.parts;
    const addon = store.usable(id);
    const plugin = extensionOf(addon.manifest, PLUGIN);
    if (!plugin) {
      if (!scriptEntryOf(addon)) throw new InputError(`${id} is neither a plug-in nor a script`);
      // Kodi pastes the arguments into a RunScript, where their commas divide them once more.
      this.runScript(id, parseCall(`RunScript(${args.join(',')})`).args);
      return;
    }
    const [, window] = Object.entries(WINDOWS).find(([content]) => plugin.provides.includes(content)) ?? [];
    const url = pluginUrl(id, args);
    await (window
      ? core.builtins.call('ActivateWindow', window, url, 'return')
      : core.builtins.call('RunPlugin', url));
  }

  private find(target: string): Script {
    const { store, core } = this.parts;
    if (!target.includes('/')) {
      const addon = store.usable(target);
      // Kodi falls back on the code of whatever else the add-on is: a service or a plug-in, say.
      const entry =
        scriptEntryOf(addon) ??
        addon.manifest.extensions.find(({ point, library }) => library && point !== 'xbmc.python.module')
          ?.library;
      if (!entry) throw new InputError(`${target} has no script to run`);
      return { addon, entry };
    }
    // It is matched as it is spelt, just as the guard has matched it.
    const path = translateSpecial(target, core);
    const owner = store.all.peek().find(({ folder }) => folder !== '' && path.startsWith(`${folder}/`));
    if (!owner) throw new InputError(`${target} is not part of an installed add-on, and only those can run`);
    const entry = normalize(`./${path.slice(owner.folder.length)}`);
    if (entry.startsWith('../')) throw new InputError(`${target} leads out of ${owner.id}`);
    return { addon: store.usable(owner.id), entry };
  }
}
