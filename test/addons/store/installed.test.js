import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { resourcePath } from '#addons/store/art.js';
import { describeUnmet } from '#addons/store/dependencies.js';
import { entriesOf } from '../../support/addon-store.js';
import { MODULE } from '../../support/addons.js';
import { scratchFolder } from '../../support/scratch.js';
import { importing, storeWith } from './support.js';

test('a folder that was put in by hand counts, and a broken one beside it harms no other', () => {
  const { store } = storeWith([
    { id: 'script.asks', permissions: ['control'] },
    { id: 'script.bad', files: { 'addon.xml': '<addon id="script.bad" version="1">\n<requires>\n</addon>' } },
    { id: 'xbmc.python', version: '9.0.0' },
  ]);
  assert.deepEqual([...store.usable('script.asks').permissions], ['control']);
  assert.match(store.problems.value[0], /script.bad\/addon.xml:2: <requires> is never closed/);
  assert.match(store.problems.value[1], /Hearth provides xbmc.python itself/);
  assert.equal(store.find('xbmc.python').folder, '');
  assert.ok(store.find('skin.hearth').bundled);
});

test('what an add-on imports decides whether it can run', () => {
  const cases = [
    ['<import addon="xbmc.python" version="2.1.0"/><import addon="xbmc.addon" version="12.0.0"/>'],
    ['<import addon="xbmc.python" version="3.0.1"/><import addon="inputstream.adaptive" version="21.4.4"/>'],
    ['<import addon="absent" optional="true"/>'],
    ['<import addon="mod" minversion="1.5" version="3.0"/>'],
    ['<import addon="mod" version="2.0.10"/>', /needs mod 2.0.10, and version 2.0.9 will not do/],
    ['<import addon="xbmc.python" version="1.0"/>', /will not do/],
    ['<import addon="os.openelec.tv" version="2.0"/>', /needs os.openelec.tv 2.0, which is not installed/],
    ['<import addon="needy"/>', /needy needs absent/],
  ];
  const { store } = storeWith([
    importing('mod', '', MODULE, '2.0.9'),
    importing('needy', '<import addon="absent"/>'),
    ...cases.map(([imports], index) => importing(`case${index}`, imports)),
  ]);
  for (const [index, [, message]] of cases.entries()) {
    if (message) assert.throws(() => store.usable(`case${index}`), { message });
    else store.usable(`case${index}`);
  }
  assert.match(describeUnmet({ name: 'X' }, { id: 'script.module.pil' }), /install the package python3-pil/);
});

test('add-ons may import each other, and enabling one enables what it needs', async () => {
  const { store, root } = storeWith([
    importing('a', '<import addon="b"/><import addon="c" optional="true"/>'),
    importing('b', '<import addon="a"/>'),
    importing('c', ''),
  ]);
  const needed = () => store.dependenciesOf(store.find('a')).map(({ id }) => id);
  assert.deepEqual(needed(), ['b', 'c']);
  const changed = [];
  store.changed.on((id) => changed.push(id));
  await Promise.all(['b', 'c'].map((id) => store.setEnabled(id, false)));
  assert.throws(() => storeWith([], root).store.usable('a'), /a needs b, which is disabled/);
  await store.setEnabled('a', true);
  assert.deepEqual([needed(), changed], [['b'], ['b', 'c', 'b']]);
  await assert.rejects(store.setEnabled('xbmc.python', false), /part of Hearth/);
});

test('uninstalling refuses what is needed, and deletes data only when told to, following no link', async () => {
  const { installer, installZip, root, folders } = storeWith([{ id: 'mod', extension: MODULE }]);
  await installZip(entriesOf({ id: 'script.a', requires: ['mod'] }));
  await assert.rejects(installer.uninstall(['mod'], {}), /mod is needed by script.a/);
  await assert.rejects(installer.uninstall(['skin.hearth'], {}), /comes with Hearth/);

  const outside = scratchFolder({ keep: 'me' });
  const data = (id) => join(root, 'userdata/addon_data', id);
  for (const id of ['mod', 'script.a']) mkdirSync(data(id), { recursive: true });
  symlinkSync(outside, join(data('script.a'), 'link'));
  await installer.uninstall(['script.a'], { deleteData: true });
  assert.deepEqual(folders(), ['mod'], 'what the user put there is no orphan');
  await installer.uninstall(['mod'], { deleteData: false });
  assert.deepEqual([data('script.a'), data('mod'), join(outside, 'keep')].map(existsSync), [
    false,
    true,
    true,
  ]);
});

test('a state file from a newer Hearth is left as it is', () => {
  const { root } = storeWith();
  const file = join(root, 'userdata/addons.json');
  writeFileSync(file, '{"version":2}');
  assert.throws(() => storeWith([], root), /from a newer Hearth/);
  assert.equal(readFileSync(file, 'utf8'), '{"version":2}');
});

test('a damaged state file gives no add-on what it was refused', () => {
  const { root } = storeWith([{ id: 'script.a', permissions: ['control'] }]);
  writeFileSync(join(root, 'userdata/addons.json'), '{"addons":');
  for (const start of ['first', 'second'])
    assert.equal(storeWith([], root).store.find('script.a').permissions.size, 0, start);
});

test('resource:// leads into the resources of a resource add-on, and nowhere else', () => {
  const { store } = storeWith([
    { id: 'resource.images.x', extension: '<extension point="kodi.resource.images"/>' },
    { id: 'script.a' },
  ]);
  const { folder } = store.find('resource.images.x');
  assert.equal(
    resourcePath(store, 'resource://resource.images.x/a/b c.png'),
    `${folder}/resources/a/b c.png`,
  );
  assert.equal(resourcePath(store, 'resource://resource.images.x/'), `${folder}/resources/`);
  for (const url of [
    'resource://resource.images.x/../addon.xml',
    'resource://script.a/x.png',
    'resource://no/x',
    '/x',
  ])
    assert.equal(resourcePath(store, url), undefined, url);
});
