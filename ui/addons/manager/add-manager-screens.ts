import { computed } from '@preact/signals-core';
import { isAddonId } from '../../../addons/manifest/parse-manifest.js';
import { sourcesAt } from '../../../addons/store/sources.js';
import { msg } from '../../../system/locale/message.js';
import { InputError } from '../../../system/logging/errors.js';
import { Browser } from '../../media/browser.js';
import type { AddonContext } from '../context.js';
import { AddonActions } from './addon-actions.js';
import { AddonFolders, ADDONS } from './addon-folders.js';
import { nameOf } from './addon-item.js';
import { AddonPage } from './addon-page.js';

/** Add-ons may run these, so nothing happens before the viewer agrees, and only one question is open at a time. */
function addBuiltins({ core, addons: { manager } }: AddonContext, actions: AddonActions): void {
  const { store } = manager;
  let busy = false;
  const alone =
    (work: (id: string) => Promise<unknown>) =>
    async ([id = '']: readonly string[]) => {
      if (!isAddonId(id)) throw new InputError(`"${id}" is not an add-on id`);
      if (busy) throw new InputError('the viewer is being asked about another add-on');
      busy = true;
      await work(id).finally(() => (busy = false));
    };
  const enable = async (id: string) => {
    const addon = store.get(id);
    if (addon.enabled) return;
    const text = msg('It is disabled, and something has asked for it.');
    const question = { title: msg('Enable {0}?', nameOf(addon)), text, choices: [msg('Enable')] };
    if ((await actions.questions.choose(question)) === 0) await store.setEnabled(id, true);
  };
  const install = async (id: string) => {
    if (store.find(id)) return enable(id);
    const text = msg('Something has asked for the add-on {0}. Look for it in your repositories?', id);
    const question = { title: msg('An add-on is missing'), text, choices: [msg('Get it')] };
    if ((await actions.questions.choose(question)) === 0) await actions.install({ id }, id);
  };
  core.builtins.add({
    InstallAddon: alone(install),
    EnableAddon: alone(enable),
    InstallFromZip: () => actions.installFromZip(),
  });
}

export function addManagerScreens(context: AddonContext): void {
  const { core, windows, folders } = context;
  const { store, repositories } = context.addons.manager;
  const actions = new AddonActions(context);
  folders.addProvider('addons', new AddonFolders(context, actions, new AddonPage(context, actions)));
  windows.catalogue.add({
    id: 10040,
    name: 'addonbrowser',
    file: 'AddonBrowser.xml',
    title: msg('Add-on browser'),
    behaviour: (window) => new Browser(context, folders, window, { media: 'video', root: ADDONS }),
  });
  addBuiltins(context, actions);
  core.info.booleans.add({
    'Hearth.HasAddons': () =>
      sourcesAt(store, `${ADDONS}sources/all/`)?.some(({ addon }) => !addon.bundled) === true,
  });

  const refresh = () => {
    const browser = windows.active?.behaviour;
    if (browser instanceof Browser && browser.folder.path.startsWith(ADDONS)) void browser.refresh();
  };
  for (const shown of [store.all, store.problems, computed(() => repositories.revision.follow())])
    shown.subscribe(refresh);
}
