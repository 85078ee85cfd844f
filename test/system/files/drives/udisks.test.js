import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Drives } from '#system/files/drives/drives.js';
import { scratchFolder } from '../../../support/scratch.js';
import { waitFor } from '../../../support/wait.js';
import { skip, startService } from '../../bus/private-bus.js';
import { newCore } from '../../rpc/served.js';

const SERVICE = 'org.freedesktop.UDisks2';
const ROOT = '/org/freedesktop/UDisks2';
const MANAGER = 'org.freedesktop.DBus.ObjectManager';

/** A stand-in for udisks2 that mounts nothing. */
async function mockUdisks(t) {
  const { bus, stop } = await startService(SERVICE);
  t.after(stop);
  const objects = new Map();
  const seen = { listings: 0, mounts: [] };
  const GetManagedObjects = () => ++seen.listings && [...objects];
  bus.exportInterface({ GetManagedObjects }, ROOT, {
    name: MANAGER,
    methods: { GetManagedObjects: ['', 'a{oa{sa{sv}}}'] },
  });
  const pathOf = (name) => `${ROOT}/block_devices/${name}`;
  const plug = (name, { connection = 'usb', ignore = false, mountedOn = [], refusal } = {}) => {
    const drive = `${ROOT}/drives/${name.slice(0, -1)}`;
    objects.set(drive, [[`${SERVICE}.Drive`, [['ConnectionBus', ['s', connection]]]]]);
    const block = { Drive: ['o', drive], IdLabel: ['s', `Disk ${name}`], HintIgnore: ['b', ignore] };
    const points = mountedOn.map((point) => Buffer.from(`${point}\0`));
    const interfaces = [
      [`${SERVICE}.Block`, Object.entries(block)],
      [`${SERVICE}.Filesystem`, [['MountPoints', ['aay', points]]]],
    ];
    objects.set(pathOf(name), interfaces);
    const Mount = () => seen.mounts.push(name) && (refusal ?? `/media/hearth/${name}`);
    bus.exportInterface({ Mount }, pathOf(name), {
      name: `${SERVICE}.Filesystem`,
      methods: { Mount: ['a{sv}', 's'] },
    });
    bus.sendSignal(ROOT, MANAGER, 'InterfacesAdded', 'oa{sa{sv}}', [pathOf(name), interfaces]);
  };
  const pull = (name) => {
    objects.delete(pathOf(name));
    bus.sendSignal(ROOT, MANAGER, 'InterfacesRemoved', 'oas', [pathOf(name), [`${SERVICE}.Filesystem`]]);
  };
  return { seen, plug, pull };
}

function start(t, { isAppliance }) {
  const core = newCore();
  const notices = [];
  core.notices.on(({ title, text }) => notices.push([core.strings.say(title), text]));
  const drives = new Drives(core, `${scratchFolder(isAppliance ? { marker: '' } : {})}/marker`);
  t.after(() => drives.stop());
  return notices;
}

describe('mounting through udisks2', { skip }, () => {
  test('the appliance mounts USB partitions once for each plugging, and not its own', async (t) => {
    const { seen, plug, pull } = await mockUdisks(t);
    plug('mmcblk3', { connection: 'sdio' });
    plug('sda1', { mountedOn: ['/'] });
    plug('sda2');
    plug('sdb1', { ignore: true });
    plug('sdb2', { mountedOn: ['/media/hearth/Films'] });
    plug('sdb3');
    const notices = start(t, { isAppliance: true });
    await waitFor('the drive that was there', () => seen.mounts.length > 0);
    plug('sdc1', { refusal: new Error('wrong fs type') });
    await waitFor('a notice', () => notices.length > 0);
    pull('sdb3');
    plug('sdb3');
    await waitFor('the second plugging', () => seen.mounts.length > 2);
    assert.deepEqual(seen.mounts, ['sdb3', 'sdc1', 'sdb3']);
    assert.deepEqual(notices, [['Cannot open the drive Disk sdc1', 'wrong fs type']]);
  });

  test("on a developer's machine udisks2 is never spoken to", async (t) => {
    const { seen, plug } = await mockUdisks(t);
    plug('sdb1');
    start(t, { isAppliance: false });
    // An appliance that starts later shows when there has been time enough.
    start(t, { isAppliance: true });
    await waitFor('the mount', () => seen.mounts.length > 0);
    assert.deepEqual(seen, { listings: 1, mounts: ['sdb1'] });
  });
});
