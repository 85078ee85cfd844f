import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { after, before, test } from 'node:test';
import { isUnreachable } from '#system/files/file-error.js';
import { inOwnNamespaces } from '../namespace.js';
import {
  checkLoop,
  checkReading,
  checkSleeping,
  checkVanishing,
  checkWriting,
  newFiles,
  sampleFolder,
} from './contract.js';
import { skip, startGanesha, startPortmapper } from './ganesha.js';

inOwnNamespaces('NFS', import.meta.url, { skip }, () => {
  const folder = sampleFolder();
  const files = newFiles();
  const [version3, version4] = [`nfs://127.0.0.1${folder}/`, 'nfs://127.0.0.1:2049/media/'];
  let portmapper, server;
  before(async () => {
    portmapper = await startPortmapper();
    server = await startGanesha(folder);
  });
  after(() => Promise.all([server?.kill(), portmapper?.kill()]));

  for (const root of [version3, version4]) {
    test(`${root} is read and written`, async () => {
      await checkReading(files, root, folder);
      await checkLoop(files, root, folder);
      await checkWriting(files, root, folder);
    });
  }

  test('a server lists the way to its exports, and what it does not export is away', async () => {
    assert.deepEqual(await files.names('nfs://127.0.0.1/'), [folder.split('/')[1]]);
    assert.deepEqual(await files.names(`nfs://127.0.0.1${dirname(folder)}`), [basename(folder)]);
    assert.deepEqual(await files.names('nfs://127.0.0.1:2049/'), ['media']);
    await assert.rejects(files.stat('nfs://127.0.0.1/other/film'), isUnreachable);
  });

  test('links are followed, and names need not be UTF-8', async () => {
    mkdirSync(`${folder}/links`);
    writeFileSync(Buffer.from(`${folder}/links/caf\xe9`, 'latin1'), 'found');
    for (const [name, target] of Object.entries({ good: '../big', broken: 'absent' })) {
      symlinkSync(target, `${folder}/links/${name}`);
    }
    assert.deepEqual((await files.names(`${version3}links`)).sort(), ['caf\udce9', 'good']);
    assert.equal(String(await files.read(`${version3}links/caf\udce9`, 10)), 'found');
  });

  test('a server that is killed is unreachable until it is back', () =>
    checkVanishing(files, version3, server));

  test('a server that sleeps holds up nothing else', () =>
    checkSleeping(newFiles({ timeoutMs: 4000 }), version3, server, folder));
});
