// RAUC's Installer interface. A bundle is a text file: `good`, or the error that RAUC would report.
import { readFileSync } from 'node:fs';
import { variants } from '../bus/mock-objects.js';

const INSTALLER = 'de.pengutronix.rauc.Installer';

export async function mockRauc(bus) {
  await bus.own('de.pengutronix.rauc');
  const rauc = { slot: 'A', lastError: '', bundles: [], finish: undefined };
  bus.answer('org.freedesktop.DBus.Properties.GetAll', 's', 'a{sv}', () => [
    variants({ BootSlot: ['s', rauc.slot], LastError: ['s', rauc.lastError] }),
  ]);
  bus.answer(`${INSTALLER}.InspectBundle`, 'sa{sv}', 'a{sv}', () => [
    variants({ update: ['a{sv}', variants({ version: ['s', '2.0'] })] }),
  ]);
  bus.answer(`${INSTALLER}.InstallBundle`, 'sa{sv}', '', ([path]) => {
    const content = readFileSync(path, 'utf8');
    rauc.bundles.push(path);
    rauc.lastError = content === 'good' ? '' : content;
    rauc.finish = () => bus.signal('/', INSTALLER, 'Completed', 'i', [rauc.lastError ? 1 : 0]);
    bus.changed('/', INSTALLER, { Progress: ['(isi)', [40, 'Copying image', 2]] });
    if (rauc.lastError) setImmediate(rauc.finish);
  });
  return rauc;
}
