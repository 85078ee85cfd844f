// `hearth addon`, with the box stopped and running, and the Addons namespace.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { storeWith } from '../addons/store/support.js';
import { entriesOf, hearthAddon, serveRepository, zipFile } from '../support/addon-store.js';
import { MODULE, PLUGIN, SERVICE, startBoxWith, writeAddon } from '../support/addons.js';
import { scratchFolder } from '../support/scratch.js';
import { waitFor } from '../support/wait.js';

const DIE_AT_RENAME = new URL('../support/die-at-rename.js', import.meta.url).href;
const stored = (home, id) => storeWith([], home).store.find(id);

test('the command line shows the permissions, and installs only on a yes', async () => {
  const home = scratchFolder();
  const zip = await zipFile(entriesOf({ id: 'script.a', name: 'A&#27;[2J', permissions: ['control'] }));
  const declined = await hearthAddon(home, ['install', zip], { input: 'n\n' });
  assert.match(declined.out, /no +network.*\n(.*\n)+ +yes +control/);
  assert.ok(!declined.out.includes('\x1b'));
  assert.match((await hearthAddon(home, ['install', zip])).errors, /give --yes/);
  assert.deepEqual([declined.code, stored(home, 'script.a')], [1, undefined]);

  assert.equal(
    (await hearthAddon(home, ['install', zip, '--grant', 'media,network'], { input: 'y\n' })).code,
    0,
  );
  await hearthAddon(home, ['permissions', 'script.a', '--revoke', 'network', '--grant', 'addon-data']);
  assert.match(
    (await hearthAddon(home, ['info', 'script.a'])).out,
    /Asks for +control\n(.*\n)*Permissions +media, addon-data/,
  );

  const data = join(home, 'userdata/addon_data/script.a');
  mkdirSync(data, { recursive: true });
  assert.match(
    (await hearthAddon(home, ['uninstall', 'script.a'], { input: 'y\ny\n' })).out,
    /Delete the settings/,
  );
  assert.deepEqual([existsSync(data), stored(home, 'script.a')], [false, undefined]);
});

test('what `addon new` writes can be installed', async () => {
  const [home, dir] = [scratchFolder(), scratchFolder()];
  await hearthAddon(undefined, ['new', 'service.mine', '--language', 'typescript', '--dir', dir]);
  await hearthAddon(home, ['install', join(dir, 'service.mine'), '--yes']);
  assert.equal(stored(home, 'service.mine').manifest.extensions[0].point, 'xbmc.service');
});

test('an install that is killed at any rename is either whole or absent', async (t) => {
  const repository = await serveRepository();
  t.after(repository.close);
  await repository.publish([{ id: 'mod', extension: MODULE }]);
  const zip = await zipFile(
    entriesOf({ id: 'script.a', version: '2.0.0', requires: ['mod'], permissions: ['control'] }),
  );
  const outcomes = new Set();
  for (let rename = 1, killed = true; killed; rename++) {
    const { root } = storeWith([repository.addon, { id: 'script.a', permissions: ['network'] }]);
    const options = { nodeFlags: ['--import', DIE_AT_RENAME], env: { DIE_AT_RENAME: rename } };
    killed =
      (await hearthAddon(root, ['install', zip, '--yes', '--grant', 'media'], options)).signal !== null;
    const { store, installZip, folders } = storeWith([], root);
    const { manifest, permissions } = store.usable('script.a');
    outcomes.add(`${manifest.version} ${[...permissions]} ${store.find('mod')?.asDependency}`);
    await installZip(entriesOf({ id: 'script.b' }));
    assert.ok(!folders().some((name) => name.startsWith('.')), 'the next install clears up');
  }
  assert.deepEqual([...outcomes], ['1.0.0 network undefined', '2.0.0 media true']);
});

describe('with the box running', () => {
  let box, repository;
  const version = (id, wanted) => box.untilLabel(`System.AddonVersion(${id})`, wanted);
  const listed = async (params) =>
    ((await box.call('Addons.GetAddons', params)).addons ?? [])
      .filter(({ addonid }) => addonid.startsWith('t.'))
      .map(({ addonid, type }) => `${addonid} ${type}`);

  before(async () => {
    repository = await serveRepository();
    await repository.publish([{ id: 't.modest' }, { id: 't.greedy' }, { id: 't.bringer' }]);
    const { root, install } = storeWith([repository.addon]);
    for (const id of ['t.modest', 't.greedy', 't.bringer']) await install({ id });
    await repository.publish([
      { id: 't.modest', version: '1.1.0' },
      { id: 't.greedy', version: '1.1.0', permissions: ['network', 'control'] },
      { id: 't.bringer', version: '1.1.0', requires: ['t.service'] },
      { id: 't.service', extension: SERVICE },
    ]);
    const plugin = {
      id: 't.plugin',
      name: 'Plug',
      extension: PLUGIN + SERVICE,
      requires: ['t.module'],
      files: { 'main.py': '' },
    };
    box = await startBoxWith([plugin, { id: 't.module', extension: MODULE }], { home: root });
  });
  after(async () => {
    repository.close();
    await box?.stop();
  });

  test('the daily check installs updates, but none that would gain a permission', async () => {
    await version('t.modest', '1.1.0');
    await waitFor('the check to end', () => storeWith([], box.home).store.checked);
    assert.equal(await box.label('System.AddonUpdateCount'), '2');
    assert.equal(await box.holds('System.HasAddon(t.service)'), false);
    const { out } = await hearthAddon(box.home, ['update', 't.greedy'], { input: 'y\n' });
    assert.match(out, /It now asks for more: control/);
    await version('t.greedy', '1.1.0');
  });

  test('the Addons namespace answers as Kodi does', async () => {
    assert.deepEqual(await listed({ type: 'xbmc.service' }), ['t.plugin xbmc.service']);
    assert.deepEqual(await listed({ type: 'xbmc.addon.video' }), ['t.plugin xbmc.python.pluginsource']);
    assert.deepEqual(await listed({ installed: false }), ['t.service xbmc.service']);
    await box.call('Addons.SetAddonEnabled', ['t.module', 'toggle']);
    assert.deepEqual(await listed({ enabled: false }), ['t.module xbmc.python.module']);
    await box.call('Addons.SetAddonEnabled', ['t.plugin', true]);
    assert.equal(await box.holds('System.AddonIsEnabled(T.Module)'), true);
    const properties = ['name', 'path', 'broken', 'extrainfo', 'dependencies', 'rating'];
    const { addon } = await box.call('Addons.GetAddonDetails', { addonid: 't.plugin', properties });
    assert.deepEqual(addon, {
      addonid: 't.plugin',
      type: 'xbmc.python.pluginsource',
      name: 'Plug',
      path: join(box.home, 'addons/t.plugin/'),
      broken: false,
      extrainfo: [{ key: 'provides', value: 'video' }],
      dependencies: [
        { addonid: 'xbmc.python', minversion: '3.0.0', optional: false, version: '3.0.0' },
        { addonid: 't.module', minversion: '0.0.0', optional: false, version: '0.0.0' },
      ],
      rating: -1,
    });
    assert.equal((await box.request('Addons.GetAddonDetails', ['xbmc.python'])).error.code, -32602);
  });

  test('it notices commands and folders by itself, and no change is lost between them', async () => {
    const ids = ['t.1', 't.2', 't.3'];
    const zips = await Promise.all(ids.map((id) => zipFile(entriesOf({ id }))));
    let done = false;
    const commands = Promise.all(
      zips.map((zip) => hearthAddon(box.home, ['install', zip, '--yes', '--grant', 'none'])),
    );
    void commands.finally(() => (done = true));
    let enabled = true;
    while (!done || enabled) await box.call('Addons.SetAddonEnabled', ['t.modest', (enabled = !enabled)]);
    assert.deepEqual(
      (await commands).map(({ errors }) => errors),
      ['', '', ''],
    );
    for (const id of ids) assert.equal(stored(box.home, id).permissions.size, 0);
    assert.equal(stored(box.home, 't.modest').enabled, false);

    await hearthAddon(box.home, ['disable', 't.1']);
    await box.until('System.HasAddon(t.1) + !System.AddonIsEnabled(t.1)');
    await hearthAddon(box.home, ['uninstall', 't.2', '--yes']);
    await box.until('!System.HasAddon(t.2)');
    writeAddon(join(box.home, 'addons'), { id: 't.hand' });
    await box.until('System.AddonIsEnabled(t.hand)');
    assert.deepEqual(
      readdirSync(join(box.home, 'addons')).filter((name) => name.startsWith('.')),
      ['.lock'],
    );
  });
});
