import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, readdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { TreeWriter } from '#addons/store/install/tree-writer.js';
import { unpackZip } from '#addons/store/install/unpack-zip.js';
import { entriesOf, zipFile, zipOf } from '../../support/addon-store.js';
import { MODULE, writeAddon } from '../../support/addons.js';
import { scratchFolder } from '../../support/scratch.js';
import { importing, storeWith } from './support.js';

const ADDON = { id: 'script.a', files: { 'lib/café.py': 'one' } };
const renamed = (entries, rename) =>
  Object.fromEntries(Object.entries(entries).map(([name, content]) => [rename(name), content]));
const CENTRAL_HEADER = Buffer.from('PK\x01\x02', 'latin1');

test('zips are taken as people make them', async () => {
  const shapes = {
    'named after the id': entriesOf(ADDON),
    'named after a branch': entriesOf(ADDON, 'repo-main/'),
    'without a folder': entriesOf(ADDON, ''),
    'in a subfolder of a source archive': { 'repo-main/README': '', ...entriesOf(ADDON, 'repo-main/src/') },
    'with backslashes': renamed(entriesOf(ADDON), (name) => name.replaceAll('/', '\\')),
    'from a Mac': { '__MACOSX/addon.xml': '', 'script.a/.DS_Store': '', ...entriesOf(ADDON) },
  };
  for (const [shape, entries] of Object.entries(shapes)) {
    const { installZip, store, folders } = storeWith();
    await installZip(entries);
    const files = readdirSync(store.usable('script.a').folder, { recursive: true }).sort();
    assert.deepEqual(
      [folders(), files],
      [['script.a'], ['addon.xml', 'lib', 'lib/café.py', 'probe.py']],
      shape,
    );
  }
});

test('a bad zip is refused by its cause, and leaves the installed version alone', async () => {
  const { installZip, root, folders } = storeWith([ADDON]);
  const good = entriesOf({ ...ADDON, version: '2.0.0', files: { 'lib/café.py': 'two' } });
  const whole = await zipOf(good);
  const damaged = Buffer.from(whole);
  damaged[damaged.indexOf(CENTRAL_HEADER) + 16] ^= 1;
  const cases = [
    [{ ...good, 'script.a/../../escaped': 'x' }, /leads out of the add-on's folder/],
    [{ ...good, 'script.a\\..\\..\\escaped': 'x' }, /leads out/],
    [{ ...good, [join(root, 'escaped')]: 'x' }, /leads out/],
    [{ ...good, 'script.a/link': { content: root, mode: 0o120777 } }, /"script.a\/link" is a link/],
    [{ ...good, 'script.a/pipe': { content: '', mode: 0o010644 } }, /neither a file nor a folder/],
    [{ ...good, 'script.a/./addon.xml.d/../x': 'x' }, /leads out/],
    [{ ...good, 'script.a//probe.py': 'x' }, /holds probe.py twice/],
    [{ ...good, ...entriesOf({ id: 'script.b' }) }, /several add-ons/],
    [{ 'readme.txt': 'x' }, /holds no addon.xml/],
    [{ 'a/addon.xml': '<addon id="../../escaped" version="1"/>' }, /addon.xml:1: .* is not an add-on id/],
    [entriesOf({ id: 'xbmc.python' }), /Hearth provides xbmc.python itself/],
    [entriesOf({ id: 'pvr.x', extension: '<extension point="kodi.pvrclient"/>' }), /binary add-on/],
    [
      entriesOf({ ...ADDON, requires: ['absent'] }),
      /needs absent, which is not installed. No repository offers it/,
    ],
    [whole.subarray(0, whole.length - 30), /not a zip file, or only part of one/],
    [damaged, /is damaged/],
  ];
  for (const [entries, message] of cases) await assert.rejects(installZip(entries), { message });
  assert.deepEqual([folders(), existsSync(join(root, 'escaped'))], [['script.a'], false]);
  assert.equal(readFileSync(join(root, 'addons/script.a/lib/café.py'), 'utf8'), 'one');
});

test('the limits count what really comes out of a zip', async () => {
  const unpack = async (zip, limits) =>
    unpackZip(await zipFile(zip), new TreeWriter(join(scratchFolder(), 'out'), undefined, limits));
  const lying = await zipOf({ 'a/addon.xml': Buffer.alloc(3 * 2 ** 20) });
  lying.writeUInt32LE(10, lying.indexOf(CENTRAL_HEADER) + 24);
  await assert.rejects(unpack(lying, { bytes: 2 ** 20, entries: 9 }), /takes more than 1.00 ?MB/);
  const deep = { 'a/addon.xml': '', 'a/1/2/3/4/5/6': '' };
  await assert.rejects(unpack(deep, { bytes: 2 ** 20, entries: 5 }), /more than 5 files and folders/);
});

test('a folder is copied, and its links bring in nothing from outside', async () => {
  const { install, store, folders } = storeWith();
  const made = (prepare) => {
    const folder = writeAddon(scratchFolder({ secret: 'x' }), ADDON);
    prepare(folder);
    return { folder };
  };
  const link = (target) => (folder) => symlinkSync(target, join(folder, 'link'));
  await assert.rejects(install(made(link('../secret'))), /link is a link that leads out/);
  await assert.rejects(install(made(link('.'))), /a link to a folder that holds it/);
  await assert.rejects(
    install(made((folder) => execFileSync('mkfifo', [join(folder, 'pipe')]))),
    /neither a file/,
  );
  assert.deepEqual(folders(), []);
  await install(made(link('lib')));
  const { folder } = store.usable('script.a');
  assert.ok(lstatSync(join(folder, 'link')).isDirectory());
  await assert.rejects(install({ folder }), /counts as installed already/);
});

test('a new version replaces the old wherever that lay, and keeps what the viewer chose', async () => {
  const { installZip, store, root, folders } = storeWith([{ ...ADDON, files: { 'old.py': '' } }]);
  renameSync(join(root, 'addons/script.a'), join(root, 'addons/script.a-master'));
  await store.setPermissions('script.a', ['media']);
  await store.setEnabled('script.a', false);
  const [step] = await installZip(entriesOf({ ...ADDON, version: '2.0.0' }));
  const { enabled, permissions, folder } = store.find('script.a');
  assert.deepEqual(
    [step.newlyAsked, enabled, [...permissions], folders()],
    [[], false, ['media'], ['script.a']],
  );
  assert.ok(!existsSync(join(folder, 'old.py')));
});

test('a version that another add-on could not use is refused', async () => {
  const { installZip } = storeWith([
    { id: 'mod', version: '2.0', extension: MODULE },
    importing('user', '<import addon="mod" version="2.0"/>'),
  ]);
  await assert.rejects(
    installZip(entriesOf({ id: 'mod', version: '1.0', extension: MODULE })),
    /user needs mod 2.0/,
  );
});
