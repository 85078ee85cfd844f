import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { warn } from '../../../addons/box/warn.js';
import { hostCall } from '../../../addons/workers/calls.js';
import { string } from '../../../system/rpc/schema.js';
import { compileLabel } from '../../skin/label.js';
import type { AddonContext } from '../context.js';

/** What the xbmc module asks that only the skin engine knows. */
export function addSkinCalls({ core, addons, windows }: AddonContext): void {
  addons.calls.add({
    'box.expand': hostCall({ text: string() }, ({ text }, run) => {
      const label = compileLabel(text, {
        info: (name) => core.info.labels.compile(name),
        variable: () => undefined,
        localize: (id) => core.strings.byId(id),
        addonString: (addon, id) => core.strings.ofAddon(addon, id),
        report: (problem) => warn(addons.calls, run, problem),
      });
      return label({ addon: run.addon.id });
    }),
    'box.skinHasImage': hostCall({ image: string() }, ({ image }) => {
      if (!/\.\w+$/.test(image) || image.split('/').includes('..')) return false;
      // A vector image serves for the PNG of its name.
      const names = [image, image.replace(/\.png$/i, '.svg')];
      const skins = windows.catalogue.skins.peek();
      return skins.some(({ folder }) => names.some((name) => existsSync(join(folder, 'media', name))));
    }),
  });
}
