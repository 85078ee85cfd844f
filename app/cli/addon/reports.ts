import { inEnglish } from '../../../addons/manifest/manifest.js';
import { askedPermissions } from '../../../addons/manifest/support.js';
import { isOffer } from '../../../addons/store/art.js';
import { dependantsOf } from '../../../addons/store/dependencies.js';
import type { AddonOptions } from './addon-options.js';
import { openAddons, printTable, warn } from './terminal.js';

export async function list({ home, all, available }: AddonOptions): Promise<void> {
  const { store, repositories } = openAddons(home);
  if (available) {
    if (repositories.all.length === 0) console.log('No repository is installed.');
    warn(await repositories.refresh());
    const offers = repositories.newest();
    printTable(
      offers.map(({ manifest, repository }) => [manifest.id, manifest.version, repository.id, manifest.name]),
    );
    return;
  }
  const addons = store.all.value.filter(({ folder }) => all ?? folder !== '');
  printTable(
    addons.map(({ id, manifest, enabled }) => [
      id,
      manifest.version,
      enabled ? 'enabled' : 'disabled',
      manifest.name,
    ]),
  );
  const missing = addons.flatMap((addon) => (addon.enabled && store.whatIsMissing(addon)) || []);
  warn([...store.problems.value, ...new Set(missing)]);
}

export async function info(id: string, { home }: AddonOptions): Promise<void> {
  const { store, repositories } = openAddons(home);
  if (!store.find(id)) warn(await repositories.refresh());
  const known = store.find(id) ?? repositories.versionsOf(id)[0] ?? store.get(id);
  const { manifest } = known;
  const needs = manifest.dependencies.map(({ id: needed, version, optional }) =>
    [needed, version, optional && '(optional)'].filter(Boolean).join(' '),
  );
  const situation = isOffer(known)
    ? { State: 'not installed', Repository: known.repository.id }
    : {
        State: known.enabled ? 'enabled' : 'disabled',
        Problem: store.whatIsMissing(known),
        Permissions: [...known.permissions].join(', ') || 'none',
        Repository: known.origin,
        Update: repositories.updateFor(known)?.manifest.version,
        Folder: known.folder,
        Installed: known.installed && known.installed + (known.asDependency ? ', as a dependency' : ''),
        Updated: known.updated,
      };
  const facts = {
    Id: manifest.id,
    Name: manifest.name,
    Version: manifest.version,
    Author: manifest.author,
    Summary: inEnglish(manifest.summary),
    Description: inEnglish(manifest.description),
    Disclaimer: inEnglish(manifest.disclaimer),
    'Marked as': manifest.lifecycle && `${manifest.lifecycle.state}: ${inEnglish(manifest.lifecycle.reason)}`,
    Extends: manifest.extensions.map(({ point }) => point).join(', '),
    Needs: needs.join(', '),
    'Needed by': dependantsOf(id, store.all.value)
      .map((addon) => addon.id)
      .join(', '),
    'Asks for': askedPermissions(manifest).join(', '),
    ...situation,
    Licence: manifest.license,
    Website: manifest.website,
    Source: manifest.source,
    Forum: manifest.forum,
    Email: manifest.email,
  };
  printTable(Object.entries(facts).flatMap(([name, value]) => (value ? [[name, value]] : [])));
}
