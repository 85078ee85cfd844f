import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { importKodi } from '../../library/import/import-kodi.js';
import { Report } from '../../library/import/report.js';
import { findUserdata } from '../../library/import/userdata.js';
import { Notices } from '../../system/events/notices.js';
import { openHome } from '../../system/files/locations.js';
import { isWithin } from '../../system/files/names.js';
import { InputError } from '../../system/logging/errors.js';
import { createLog } from '../../system/logging/log.js';
import { Profiles } from '../../system/profiles/profiles.js';
import { lockHome } from '../process/home-lock.js';

/** With the links resolved in as much of the path as exists. */
const real = (path: string): string =>
  existsSync(path) ? realpathSync(path) : join(real(dirname(path)), basename(path));

export async function importFromKodi(given: string, homeFolder: string): Promise<void> {
  const userdata = findUserdata(given);
  if (isWithin(real(userdata), real(join(homeFolder, 'userdata'))))
    throw new InputError(`${homeFolder} is Kodi's own folder, which is left untouched: give another --home`);
  const home = openHome(homeFolder);
  lockHome(home.root);
  const report = new Report(console.log);
  const needs = { home, log: createLog('error'), notices: new Notices() };
  await importKodi({ ...needs, profiles: new Profiles(needs) }, userdata, report);
  console.log(`From ${userdata}: ${report.taken} taken, ${report.passed} passed over.`);
  if (report.taken > 0) console.log('Hearth scans the sources when it next starts.');
}
