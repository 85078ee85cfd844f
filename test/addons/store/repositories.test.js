import assert from 'node:assert/strict';
import { test } from 'node:test';
import { digest, entriesOf, serveRepository, zipOf } from '../../support/addon-store.js';
import { MODULE, SCRIPT } from '../../support/addons.js';
import { importing, storeWith } from './support.js';

const module = (id, more) => ({ id, extension: MODULE, ...more });
const ZIP = '/zips/script.a/script.a-1.0.0.zip';

async function served(t, addons, id) {
  const repository = await serveRepository(id, id);
  t.after(repository.close);
  await repository.publish(addons);
  return repository;
}

const repositoryWith = (body, files) => ({
  id: 'repository.own',
  extension: `<extension point="xbmc.addon.repository">${body}</extension>`,
  files,
});

test('an add-on brings what it needs, in a circle too, and takes it along when it goes', async (t) => {
  const repository = await served(t, [
    importing('script.a', '<import addon="one"/><import addon="extra" optional="true"/>', SCRIPT),
    module('one', { version: '1.9.0' }),
    module('one', { version: '1.10.0', requires: ['two'] }),
    module('two', { requires: ['one', 'script.a'] }),
    module('extra'),
  ]);
  const { install, installer, store, folders } = storeWith([repository.addon]);
  await install({ id: 'script.a' });
  assert.deepEqual(folders(), ['one', 'repository.test', 'script.a', 'two']);
  const { manifest, origin, asDependency } = store.usable('one');
  assert.deepEqual([manifest.version, origin, asDependency], ['1.10.0', 'repository.test', true]);
  assert.ok(
    !repository.requests.some((path) => /old|future/.test(path)),
    'lists for other versions are passed over',
  );
  await installer.uninstall(['script.a'], {});
  assert.deepEqual(folders(), ['repository.test']);
});

test('a list is fetched only when its checksum has changed, and the last good one outlasts a failure', async (t) => {
  const repository = await served(t, [
    { id: 'script.a' },
    { id: 'bad', files: { 'addon.xml': '<addon id="bad"/>' } },
  ]);
  const { repositories, root } = storeWith([repository.addon]);
  assert.deepEqual([await repositories.refresh(), await repositories.refresh()], [[], []]);
  assert.equal(repository.requests.filter((path) => path === '/addons.xml.gz').length, 1);
  repository.files.set('/addons.xml.gz.sha256', 'f00');
  assert.match((await repositories.refresh())[0], /does not match its sha256 checksum/);
  assert.deepEqual(
    storeWith([], root)
      .repositories.newest()
      .map(({ manifest }) => manifest.id),
    ['script.a'],
  );
});

test('a zip must be the one that was promised', async (t) => {
  const repository = await served(t, [{ id: 'script.a', requires: ['mod'] }, module('mod')]);
  const { files } = repository;
  const { install, folders } = storeWith([repository.addon]);
  const [real, other] = [files.get(ZIP), await zipOf(entriesOf({ id: 'script.other' }))];
  const redirect = (location, headers) => (response) =>
    response.writeHead(302, { location, ...headers }).end();
  const refused = (message) => assert.rejects(install({ id: 'script.a' }), { message });

  files.set(ZIP, other);
  await refused(/its sha256 hash is not the one/);
  files.set(`${ZIP}.sha256`, digest('sha256', other));
  await refused(/its zip holds script.other/);
  files.set(ZIP, redirect('file:///nowhere.zip'));
  await refused(/redirects to what is not an http/);
  files
    .set('/mirror.zip', real)
    .set(ZIP, redirect('/mirror.zip', { 'content-sha256': digest('sha256', real, 'base64') }));
  const dependency = files.get('/zips/mod/mod-1.0.0.zip');
  files.delete('/zips/mod/mod-1.0.0.zip');
  await refused(/mod 1.0.0 cannot be installed: .* status 404/);
  assert.deepEqual(folders(), ['repository.test']);
  files.set('/zips/mod/mod-1.0.0.zip', dependency);
  assert.equal((await install({ id: 'script.a' })).length, 2);
});

test('a download can be cancelled', async (t) => {
  const repository = await served(t, [{ id: 'script.a' }]);
  const { install, folders } = storeWith([repository.addon]);
  const cancel = new AbortController();
  repository.files.set(ZIP, (response) => response.writeHead(200, { 'content-length': 99 }).write('PK'));
  await assert.rejects(
    install({ id: 'script.a' }, { signal: cancel.signal, onProgress: () => cancel.abort() }),
    /abort/,
  );
  assert.deepEqual(folders(), ['repository.test']);
});

test('only the repository that an add-on came from can replace it', async (t) => {
  const own = await served(t, [{ id: 'script.a', requires: ['mod'] }, module('mod')], 'repository.own');
  const rival = await served(t, [module('mod', { version: '9.0.0' })], 'repository.rival');
  const { install, repositories, store } = storeWith([own.addon, rival.addon, { id: 'by.hand' }]);
  await install({ id: 'script.a' });
  assert.equal(store.find('mod').origin, 'repository.own');

  const newer = [
    { id: 'script.a', version: '9.0.0' },
    module('mod', { version: '9.0.0' }),
    { id: 'by.hand', version: '9.0.0' },
  ];
  await rival.publish([...newer, importing('script.b', '<import addon="mod" version="9.0.0"/>')]);
  await assert.rejects(install({ id: 'script.b' }), /needs mod 9.0.0, and version 1.0.0 will not do/);
  assert.deepEqual(repositories.updates, []);
  await own.publish([{ id: 'script.a', version: '1.0.1' }]);
  await repositories.refresh();
  assert.deepEqual(
    repositories.updates.map(({ manifest }) => manifest.version),
    ['1.0.1'],
  );
});

test('what is broken or binary is not offered, and asking for it says why', async (t) => {
  const broken = {
    id: 'script.gone',
    extension: `${SCRIPT}<extension point="xbmc.addon.metadata"><broken>Gone</broken></extension>`,
  };
  const binary = { id: 'pvr.x', extension: '<extension point="kodi.pvrclient"/>' };
  const repository = await served(t, [broken, binary, { id: 'script.a', requires: ['pvr.x'] }]);
  const { install, repositories } = storeWith([repository.addon]);
  await assert.rejects(install({ id: 'script.gone' }), /marks script.gone as broken/);
  await assert.rejects(install({ id: 'script.a' }), /needs pvr.x.*binary add-on/);
  assert.equal(repositories.newest().length, 1);
});

test('a repository of the old form may lie in its own folder', async () => {
  const entries = entriesOf({ id: 'script.a' });
  const zip = await zipOf(entries);
  const files = {
    'addons.xml': `<addons>${entries['script.a/addon.xml']}</addons>`,
    [ZIP]: zip,
    [`${ZIP}.md5`]: digest('md5', zip).toUpperCase(),
  };
  const body =
    '<info>addons.xml</info><datadir>special://home/addons/repository.own/zips</datadir><hashes>true</hashes>';
  const { install, store } = storeWith([repositoryWith(body, files)]);
  await install({ id: 'script.a' });
  assert.equal(store.usable('script.a').origin, 'repository.own');
});

test('a repository cannot name other files or schemes', async () => {
  for (const info of [
    '../other/addons.xml',
    'special://profile/addons.json',
    'special://home/addons/repository.own/../x',
    '/x.xml',
    'file:///x.xml',
    'smb://127.0.0.1/x.xml',
  ]) {
    const { repositories } = storeWith([repositoryWith(`<info>${info}</info><datadir>zips</datadir>`)]);
    assert.match((await repositories.refresh())[0], /is neither an http\(s\) address nor a file of/, info);
  }
});
