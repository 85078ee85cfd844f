import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { parseFolder } from '#library/sources/typed-folder.js';
import { openHome } from '#system/files/locations.js';
import { childPath, nameOf, normalPath, parentPath, resolvePath } from '#system/files/paths.js';
import { scratchFolder } from '../../support/scratch.js';
import { newFiles } from './servers/contract.js';

test('paths are joined and split as their scheme spells names', () => {
  for (const [folder, path] of [
    ['/films/', '/films/a #1?%41'],
    ['smb://nas/', 'smb://nas/a #1?%41'],
    ['nfs://nas/srv/', 'nfs://nas/srv/a #1?%41'],
    ['davs://nas:8443/x%20y/', 'davs://nas:8443/x%20y/a%20%231%3f%2541'],
  ]) {
    assert.equal(childPath(folder, 'a #1?%41'), path);
    assert.deepEqual([parentPath(`${path}/`), nameOf(path), normalPath(path)], [folder, 'a #1?%41', path]);
  }
  assert.equal(resolvePath('smb://nas/films/', '../../../music/a'), 'smb://nas/music/a');
  assert.equal(normalPath('smb://nas/films/..\\other'), 'smb://nas/other');
  assert.equal(normalPath('dav://nas/films/%2E%2e%2Fother'), 'dav://nas/other');
});

test('a typed folder gets one spelling, and loses its login', () => {
  for (const [typed, path, user, password] of [
    [' SMB://NAS/Films//new ', 'smb://nas/Films/new/'],
    ['\\\\nas\\Films', 'smb://nas/Films/'],
    ['smb://HOME;me:p@ss:%2f@nas:4450/a@b', 'smb://nas:4450/a@b/', 'HOME;me', 'p@ss:/'],
    ['nfs://[::1]', 'nfs://[::1]/'],
    ['https://me@nas/My Films', 'https://nas/My%20Films/', 'me', ''],
  ]) {
    assert.deepEqual(parseFolder(typed), { path, login: user && { user, password } });
  }
  assert.throws(
    () => parseFolder('smb://me:se/cret@nas/films'),
    /^Error: smb:\/\/nas\/films names no valid server/,
  );
});

test('special:// names folders of the home and the skin', async () => {
  const home = openHome(scratchFolder());
  const files = newFiles({ home });
  const folders = {
    home: '',
    profile: '/userdata',
    MasterProfile: '/userdata',
    userdata: '/userdata',
    temp: '/cache/temp',
  };
  for (const [name, folder] of Object.entries(folders)) {
    assert.equal(files.translate(`special://${name}/../a b`), `${home.root}${folder}/a b`);
  }
  assert.deepEqual(await files.list('special://musicplaylists'), []);
  for (const text of ['first', 'second']) await files.write('special://videoplaylists/new/list.m3u', text);
  assert.equal(readFileSync(`${home.userdata}/playlists/video/new/list.m3u`, 'utf8'), 'second');
  assert.deepEqual(readdirSync(`${home.userdata}/playlists/video/new`), ['list.m3u']);
  assert.equal((await files.stat('special://skin/addon.xml')).folder, false);
  await assert.rejects(files.list('special://other/'), { code: 'ENOENT' });
});
