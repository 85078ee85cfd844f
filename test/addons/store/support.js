import { createReadStream, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Installer } from '#addons/store/install/installer.js';
import { proposedPermissions } from '#addons/store/install/plan.js';
import { readStore } from '#addons/store/open-store.js';
import { Repositories } from '#addons/store/repositories/repositories.js';
import { Notices } from '#system/events/notices.js';
import { openHome } from '#system/files/locations.js';
import { createLog } from '#system/logging/log.js';
import { zipFile } from '../../support/addon-store.js';
import { writeAddon } from '../../support/addons.js';
import { scratchFolder } from '../../support/scratch.js';

/** The store of a home, into whose add-ons folder `byHand` are put first. Every install is agreed to. */
export function storeWith(byHand = [], root = scratchFolder()) {
  for (const addon of byHand) writeAddon(join(root, 'addons'), addon);
  const needs = { home: openHome(root), log: createLog('silent'), notices: new Notices() };
  const store = readStore(needs);
  const repositories = new Repositories(store, needs);
  const installer = new Installer(store, repositories, needs);
  const install = (source, transfer) =>
    installer.install(source, async (steps) => steps.map(proposedPermissions), transfer);
  return {
    root,
    store,
    repositories,
    installer,
    install,
    async installZip(entries) {
      const zip = await zipFile(entries);
      return install({ zip: 'it.zip', content: () => createReadStream(zip) });
    },
    folders: () =>
      readdirSync(join(root, 'addons'))
        .filter((name) => name !== '.lock')
        .sort(),
  };
}

export const importing = (id, imports, extension = '', version = '1.0.0') => ({
  id,
  version,
  files: {
    'addon.xml': `<addon id="${id}" version="${version}"><requires>${imports}</requires>${extension}</addon>`,
  },
});
