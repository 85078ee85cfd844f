import assert from 'node:assert/strict';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { isUnreachable } from '#system/files/file-error.js';
import { openHome } from '#system/files/locations.js';
import { workerModule } from '#system/workers/worker-function.js';
import { scratchFolder } from '../../../support/scratch.js';
import {
  BIG,
  checkLoop,
  checkReading,
  checkSleeping,
  checkVanishing,
  checkWriting,
  newFiles,
  sampleFolder,
} from './contract.js';
import { LOGIN, skip, startSamba } from './samba.js';

describe('SMB', { skip }, () => {
  const folder = sampleFolder();
  const home = openHome(scratchFolder());
  const files = newFiles({ home });
  let smb2, smb3, open, guarded;
  before(async () => {
    [smb2, smb3] = [await startSamba(folder, 'SMB2_02'), await startSamba(folder, 'SMB3_11')];
    [open, guarded] = [`smb://${smb2.host}/open/`, `smb://${smb3.host}/My Media/`];
  });
  after(() => Promise.all([smb2?.kill(), smb3?.kill()]));

  test('a guest reads by SMB 2, and may not write', async () => {
    await checkReading(files, open, folder);
    await assert.rejects(files.write(`${open}new`, 'text'), { code: 'EACCES', message: /cannot be written/ });
  });

  test('a missing or wrong password is EACCES, and is not kept', async () => {
    await assert.rejects(files.list(guarded), { code: 'EACCES', message: /user name and password/ });
    await files.signIn(guarded, { ...LOGIN, user: `WORKGROUP;${LOGIN.user}` });
    await assert.rejects(files.signIn(guarded, { ...LOGIN, password: 'mistyped' }), { code: 'EACCES' });
    const stored = `${home.userdata}/passwords.json`;
    assert.equal(statSync(stored).mode & 0o777, 0o600);
    assert.doesNotMatch(readFileSync(stored, 'utf8'), /mistyped/);
  });

  test('a user reads and writes by encrypted SMB 3, also from another Files of that home', async () => {
    await checkReading(newFiles({ home }), guarded, folder);
    await checkWriting(files, guarded, folder);
  });

  test('a link to a folder above is seen as that folder', () => checkLoop(files, open, folder));

  test('a login within a path is used, is not stored, and displaces no stored one', async () => {
    const withLogin = (password) => guarded.replace('//', `//${LOGIN.user}:${encodeURIComponent(password)}@`);
    const otherHome = openHome(scratchFolder());
    const other = newFiles({ home: otherHome });
    assert.equal(other.takeLogin(withLogin(LOGIN.password)), guarded);
    assert.equal((await other.stat(guarded)).folder, true);
    assert.equal(existsSync(`${otherHome.userdata}/passwords.json`), false);
    assert.equal((await files.stat(files.takeLogin(withLogin('mistyped')))).folder, true);
  });

  test('a server lists its shares', async (t) => {
    const helper = await smb3.startShareList();
    t.after(() => helper?.kill());
    assert.deepEqual((await files.names(`smb://${smb3.host}/`)).sort(), ['My Media', 'open', 'unplugged']);
  });

  test('a share that is missing, or whose disk is, is away and not empty', async () => {
    for (const path of ['absent/', 'absent/film', 'unplugged/', 'unplugged/film']) {
      await assert.rejects(files.stat(`smb://${smb2.host}/${path}`), isUnreachable, path);
    }
  });

  test('a lent address serves one file in ranges, outlasts a restart, and ends with its release', async () => {
    const [loan, other] = [await files.lend(`${guarded}big`), await files.lend(`${guarded}empty`)];
    await smb3.kill();
    const response = fetch(loan.address, { headers: { range: 'bytes=1000-' } });
    await assert.rejects(files.stat(guarded), isUnreachable);
    await smb3.start();
    assert.equal((await response).headers.get('content-range'), `bytes 1000-${BIG.length - 1}/${BIG.length}`);
    assert.ok(Buffer.from(await (await response).arrayBuffer()).equals(BIG.subarray(1000)));
    assert.equal((await fetch(new URL('empty', loan.address))).status, 404);
    loan.release();
    assert.equal((await fetch(loan.address)).status, 404);
    other.release();
  });

  test('a crash of the client library costs one call', async () => {
    const crash = workerModule(new URL('./tasks.js', import.meta.url))('crash');
    await assert.rejects(files.run(crash, open), isUnreachable);
    assert.equal((await files.stat(open)).folder, true);
  });

  test('a server that is killed is unreachable until it is back', () => checkVanishing(files, guarded, smb3));

  test('a server that sleeps holds up no other', () =>
    checkSleeping(newFiles({ home, timeoutMs: 4000 }), guarded, smb3, open));
});
