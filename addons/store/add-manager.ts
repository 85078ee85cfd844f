import { msg } from '../../system/locale/message.js';
import { messageOf } from '../../system/logging/errors.js';
import type { AddonKit } from '../parts.js';
import { imageOf, imagesOf } from './art.js';
import { Installer } from './install/installer.js';
import { sweepWorkshops } from './install/workshop.js';
import { Installed } from './installed.js';
import { Repositories } from './repositories/repositories.js';
import { addonMethods } from './rpc.js';
import type { Addon } from './store.js';
import { UpdateCheck } from './update-check.js';

export interface Manager {
  store: Installed;
  repositories: Repositories;
  installer: Installer;
  /** Whether a path or URL is the artwork of an add-on, which clients may fetch. */
  holdsArt(path: string): boolean;
  start(): void;
  stop(): void;
}

function addInfos({ core: { info } }: AddonKit, store: Installed, repositories: Repositories): void {
  // Kodi's conditions are not case-sensitive, and its labels are empty for a disabled add-on.
  const named = (id = '') =>
    store.find(id) ?? store.all.value.find((addon) => addon.id.toLowerCase() === id.toLowerCase());
  const ofEnabled =
    (read: (addon: Addon) => string) =>
    ([id]: readonly string[]) => {
      const addon = named(id);
      return addon?.enabled ? read(addon) : '';
    };
  info.booleans.add({
    'System.HasAddon': ([id]) => named(id) !== undefined,
    'System.AddonIsEnabled': ([id]) => named(id)?.enabled === true,
  });
  info.labels.add({
    'System.AddonTitle': ofEnabled(({ manifest }) => manifest.name),
    'System.AddonIcon': ofEnabled((addon) => imageOf(addon, addon.manifest.icon)),
    'System.AddonVersion': ofEnabled(({ manifest }) => manifest.version),
    'System.AddonUpdateCount': () => repositories.updates.length,
  });
}

export function addManager(kit: AddonKit): Manager {
  const { core, store, workers, player } = kit;
  if (!(store instanceof Installed)) throw new Error('the manager needs the store of openStore');
  const repositories = new Repositories(store, core);
  const untilEnded = (id: string) =>
    Promise.all(workers.running.value.filter(({ addon }) => addon.id === id).map(({ ended }) => ended));
  const installer = new Installer(store, repositories, core, untilEnded);
  const updates = new UpdateCheck(
    core,
    store,
    repositories,
    installer,
    () => player.current.peek() !== undefined,
  );

  addInfos(kit, store, repositories);
  core.rpc.add(addonMethods(store, repositories));
  core.builtins.add({
    UpdateLocalAddons: () => store.reload(),
    UpdateAddonRepos: async () => {
      for (const text of await updates.run())
        core.notices.emit({ icon: 'warning', title: msg('Add-on updates'), text });
    },
  });
  return {
    store,
    repositories,
    installer,
    holdsArt: (path) =>
      store.all.value.some((addon) => imagesOf(addon).includes(path)) ||
      path
        .split('/')
        .some((id) => repositories.versionsOf(id).some((offer) => imagesOf(offer).includes(path))),
    start() {
      updates.start();
      sweepWorkshops(store.ledger)?.catch((error: unknown) => core.log.warn(messageOf(error)));
    },
    stop: () => updates.stop(),
  };
}
