import { InputError } from '../../system/logging/errors.js';
import type { AddonParts } from '../parts.js';
import type { Addon } from '../store/store.js';

/** Without an id it is the caller. Kodi does not know a disabled add-on either. */
export function addonNamed(
  { store }: Pick<AddonParts, 'store'>,
  caller: Addon,
  id: string | undefined,
): Addon {
  if (!id || id === caller.id) return caller;
  const addon = store.find(id);
  if (!addon?.enabled) throw new InputError(`Unknown addon id '${id}'.`);
  return addon;
}

const STANDALONE_POINTS = ['xbmc.service', 'xbmc.python.pluginsource'];

/** Its code runs within whatever imports it, and reads its settings there. */
const runsInOthers = ({ manifest }: Addon): boolean =>
  manifest.extensions.some(
    ({ point }) => point === 'xbmc.python.module' || point.startsWith('kodi.resource.'),
  );

/** Throws a Refusal unless the caller may use the other's values. */
export function demandValues(
  { store, guard }: Pick<AddonParts, 'store' | 'guard'>,
  caller: Addon,
  other: Addon,
  use: 'read' | 'write',
): void {
  // Nothing acts on the settings of what Hearth stands in for.
  if (other.id === caller.id || other.folder === '') return;
  // One that also has a service or a plug-in keeps accounts of its own there.
  const standsAlone = other.manifest.extensions.some(({ point }) => STANDALONE_POINTS.includes(point));
  const isImported = store.dependenciesOf(caller).some(({ id }) => id === other.id);
  const holdsMore = [...other.permissions].some((permission) => !caller.permissions.has(permission));
  if (isImported && runsInOthers(other) && !standsAlone && !holdsMore) return;
  guard.demand(caller, 'addon-data', `read the settings of ${other.id}`);
  if (use === 'write') guard.demand(caller, 'control', `change the settings of ${other.id}`);
}
