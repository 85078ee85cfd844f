import { childPath } from '../../system/files/paths.js';
import { messageOf } from '../../system/logging/errors.js';
import type { Extension } from '../manifest/manifest.js';
import type { AddonParts } from '../parts.js';
import type { Addon } from '../store/store.js';

const MOST_REMOVED = 5000;

/** `cachepersistence` is `HH:MM`. Without it nothing is kept from one scan to the next. */
function persistenceMs({ element }: Extension): number {
  const [, hours = 0, minutes = 0] = /^\s*(\d+):(\d+)/.exec(element.attributes.cachepersistence ?? '') ?? [];
  return (Number(hours) * 60 + Number(minutes)) * 60_000;
}

/** Scrapers count on Kodi to make this folder and to clear out old files, or they would never see a new episode. */
export async function tidyCache({ core, files, guard }: AddonParts, addon: Addon, extension: Extension) {
  try {
    const folder = guard.path(addon, `special://temp/scrapers/${addon.id}/`, 'write');
    await files.makeFolder(folder);
    const oldest = Date.now() - persistenceMs(extension);
    const expired = (await files.list(folder)).filter((file) => !file.folder && file.modified <= oldest);
    for (const { name } of expired.slice(0, MOST_REMOVED)) await files.remove(childPath(folder, name));
  } catch (error) {
    core.log.warn(`the cache of ${addon.id} could not be cleared: ${messageOf(error)}`);
  }
}
