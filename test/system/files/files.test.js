import assert from 'node:assert/strict';
import { execFile, execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { closeSync, openSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import { pathBytes, pathFromBytes, percentDecode, percentEncode } from '#system/files/names.js';
import { openFiles } from '#system/files/open-files.js';
import { InputError } from '#system/logging/errors.js';
import { createLog } from '#system/logging/log.js';
import { workerModule } from '#system/workers/worker-function.js';
import { scratchFolder } from '../../support/scratch.js';
import { waitFor } from '../../support/wait.js';
import { TASKS } from '../workers/tasks.js';

const log = createLog('silent');
const blockOn = workerModule(TASKS)('blockOn');
const big = randomBytes(1_300_000);
const root = realpathSync(
  scratchFolder({ 'a.txt': 'abc', 'sub/big': big, 'nas/film.mkv': 'film', 'nas/in/x': '' }),
);
const links = {
  loop: 'loop',
  broken: 'nowhere',
  linked: 'sub',
  remote: `${root}/nas/film.mkv`,
  'nas/up': '../a.txt',
};
for (const [name, target] of Object.entries(links)) symlinkSync(target, `${root}/${name}`);
execFileSync('mkfifo', [`${root}/pipe`, `${root}/nas/hung`]);
const mounts = () => ['/', `${root}/nas`];
const files = openFiles(log, { mounts });
after(() => files.stop());

test('a listing follows links, also to other mounts, and leaves out loops and special files', async () => {
  const entries = (await files.list(root)).map(({ name, folder, size }) => [name, folder, size]);
  assert.deepEqual(entries.sort(), [
    ['a.txt', false, 3],
    ['linked', true, 0],
    ['nas', true, 0],
    ['remote', false, 4],
    ['sub', true, 0],
  ]);
});

test('real paths are those of the system', async () => {
  for (const path of [
    'linked/big',
    'linked/../a.txt',
    'remote',
    'nas/up',
    'nas/in/../..',
    'sub//./',
    'nas',
  ]) {
    assert.equal(await files.realPath(`${root}/${path}`), realpathSync.native(`${root}/${path}`), path);
  }
});

test('each failure names the file and the cause', async () => {
  const cases = [
    [`${root}/absent`, /absent does not exist/],
    [`${root}/loop`, /loop is a loop of symbolic links/],
    [`${root}/pipe`, /pipe is a device, pipe or socket/],
    [`${root}/sub`, /sub is a folder/],
    [`${root}/a.txt/`, /is not a folder/],
    [`${root}/sub/big`, /big cannot be read: it is larger than 1.00kB/],
    ['a.txt', /not an absolute path/],
    [`${root}/a\0`, /not an absolute path/],
  ];
  for (const [path, cause] of cases) {
    await assert.rejects(
      files.read(path, 1024),
      (error) => error instanceof InputError && cause.test(error.message),
    );
  }
});

test('streams give the whole file or a range', async () => {
  const bytes = async (range) => Buffer.concat(await files.stream(`${root}/sub/big`, range).toArray());
  assert.ok(big.equals(await bytes()));
  assert.ok(big.subarray(5, 600_001).equals(await bytes({ start: 5, end: 600_000 })));
  assert.ok(big.subarray(1_299_990).equals(await bytes({ start: 1_299_990, end: 2_000_000 })));
});

test('a name that is not UTF-8 finds its file again', async () => {
  const folder = scratchFolder();
  const name = Buffer.concat([Buffer.from('📀 ü'), Buffer.from('caf\xe9 \xf0\x9f.mp3', 'latin1')]);
  writeFileSync(Buffer.concat([Buffer.from(`${folder}/`), name]), 'found');
  const [entry] = JSON.parse(JSON.stringify(await files.list(folder)));
  assert.equal(String(await files.read(`${folder}/${entry.name}`, 10)), 'found');
  assert.deepEqual(pathBytes(percentDecode(percentEncode(pathFromBytes(name)))), name);
});

test('a dead mount times out, holds up nothing else, and works again when it answers', async () => {
  const impatient = openFiles(log, { mounts, timeoutMs: 4000 });
  const hung = Promise.allSettled(
    Array.from({ length: 8 }, () => impatient.run(blockOn, `${root}/nas/hung`)),
  );
  const throughLink = impatient.read(`${root}/remote`, 10).catch((error) => error.code);
  const answer = (path) =>
    waitFor(path, () => impatient.read(`${root}/${path}`, 10).then(String, () => false));
  try {
    for (const { reason } of await hung) assert.match(reason.message, /hung cannot be reached/);
    assert.equal(await throughLink, 'ETIMEDOUT');
    assert.equal(await answer('a.txt'), 'abc');
    assert.equal(await readFile(`${root}/a.txt`, 'utf8'), 'abc');
  } finally {
    closeSync(openSync(`${root}/nas/hung`, 'r+'));
  }
  assert.equal(await answer('remote'), 'film');
  impatient.stop();
});

test('a thread that hangs does not keep the process from ending', async () => {
  const script = `
    import { openFiles } from '#system/files/open-files.js';
    const files = openFiles(console);
    await files.stat('${root}');
    files.run(${JSON.stringify(blockOn)}, '${root}/pipe').catch(() => {});
    // This opens once the thread has, and leaves it waiting for bytes.
    (await import('node:fs')).openSync('${root}/pipe', 'w');
    files.stop();
    process.exitCode = 7;`;
  const options = { cwd: new URL('.', import.meta.url), timeout: 30_000, killSignal: 'SIGKILL' };
  await assert.rejects(
    promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], options),
    { code: 7 },
  );
});
