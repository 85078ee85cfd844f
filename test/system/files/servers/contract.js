// What `Files` promises of every kind of server.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { after } from 'node:test';
import { isUnreachable } from '#system/files/file-error.js';
import { openHome } from '#system/files/locations.js';
import { openFiles } from '#system/files/open-files.js';
import { childPath, resolvePath } from '#system/files/paths.js';
import { createLog } from '#system/logging/log.js';
import { workerModule } from '#system/workers/worker-function.js';
import { scratchFolder } from '../../../support/scratch.js';
import { waitFor } from '../../../support/wait.js';

const tasks = workerModule(new URL('./tasks.js', import.meta.url));
const ODD_NAMES = ['100% a%20b.txt', 'a#1 & b+c;d=e.txt', "it's [ü] 映画 🎬.txt", 'me@home,~.txt'];
export const BIG = randomBytes(2_500_000);

const opened = [];
after(() => opened.forEach((files) => files.stop()));

export function newFiles(options = {}) {
  const files = openFiles(createLog('silent'), { home: openHome(scratchFolder()), ...options });
  opened.push(files);
  return files;
}

export const sampleFolder = () =>
  scratchFolder({
    big: BIG,
    empty: '',
    ...Object.fromEntries(ODD_NAMES.map((name) => [`odd one/${name}`, name])),
  });

/** `root` is the URL of `folder`, which `sampleFolder` made. */
export async function checkReading(files, root, folder) {
  const entries = new Map((await files.list(root)).map((entry) => [entry.name, entry]));
  assert.deepEqual([...entries.keys()].sort(), readdirSync(folder).sort());
  assert.deepEqual([entries.get('big').folder, entries.get('odd one').folder], [false, true]);
  const big = childPath(root, 'big');
  const status = await files.stat(big);
  assert.equal(status.size, BIG.length);
  assert.ok(Math.abs(status.modified - statSync(`${folder}/big`).mtimeMs) < 1000);
  // An index page has rough sizes and local times.
  if (!root.startsWith('http')) assert.deepEqual(entries.get('big'), status);

  const odd = childPath(root, 'odd one');
  assert.equal((await files.stat(odd)).folder, true);
  assert.deepEqual((await files.names(odd)).sort(), ODD_NAMES);
  for (const name of ODD_NAMES) assert.equal(String(await files.read(childPath(odd, name), 100)), name);

  assert.ok(Buffer.concat(await files.stream(big).toArray()).equals(BIG));
  assert.equal((await files.read(childPath(root, 'empty'), 1)).length, 0);
  const spans = [
    [2_400_000, 10],
    [5, 3],
    [65_530, 20],
    [BIG.length - 2, 10],
    [BIG.length + 1, 10],
  ];
  const parts = await files.run(tasks('readSpans'), big, spans);
  assert.deepEqual(
    parts.map((part) => Buffer.from(part)),
    spans.map(([start, length]) => BIG.subarray(start, start + length)),
  );

  await assert.rejects(files.stat(childPath(root, 'absent')), { code: 'ENOENT' });
  await assert.rejects(files.list(childPath(root, 'absent', 'too')), { code: 'ENOENT' });
  await assert.rejects(files.read(odd, 10), { code: 'EISDIR' });
  await assert.rejects(files.read(big, 10), /larger than/);
}

export async function checkLoop(files, root, folder) {
  const odd = childPath(root, 'odd one');
  symlinkSync('..', `${folder}/odd one/up`);
  try {
    assert.equal(await files.realPath(childPath(odd, 'up')), root);
    for (const path of [odd, childPath(root, 'big')]) assert.equal(await files.realPath(path), path);
  } finally {
    rmSync(`${folder}/odd one/up`);
  }
}

export async function checkWriting(files, root, folder) {
  const path = resolvePath(root, 'new/deep ü/film #1.nfo');
  for (const content of [BIG.subarray(0, 200_000), 'kürzer']) {
    await files.write(path, content);
    assert.ok(readFileSync(`${folder}/new/deep ü/film #1.nfo`).equals(Buffer.from(content)));
  }
  assert.deepEqual(readdirSync(`${folder}/new/deep ü`), ['film #1.nfo']);

  const inner = resolvePath(root, 'new/deep ü/one/two');
  for (let time = 0; time < 2; time++) await files.makeFolder(inner);
  await assert.rejects(files.remove(resolvePath(inner, '..')), { code: 'ENOTEMPTY' });
  for (const gone of [inner, resolvePath(inner, '..'), path]) await files.remove(gone);
  assert.deepEqual(readdirSync(`${folder}/new/deep ü`), []);
}

/** The server is killed, comes back, and restarts once more while nobody is looking. */
export async function checkVanishing(files, root, server) {
  const big = childPath(root, 'big');
  await files.stat(big);
  await server.kill();
  for (const path of [big, childPath(root, 'absent')]) await assert.rejects(files.stat(path), isUnreachable);
  await assert.rejects(files.list(root), /cannot be reached/);
  await server.start();
  assert.equal((await files.stat(big)).size, BIG.length);
  await server.kill();
  await server.start();
  assert.equal((await files.stat(big)).size, BIG.length);
}

/** `files` has a short time limit. */
export async function checkSleeping(files, root, server, elsewhere) {
  const answers = (path) => waitFor(path, () => files.stat(path).catch(() => false));
  await Promise.all([root, elsewhere].map(answers));
  server.signal('SIGSTOP');
  try {
    const stuck = Array.from({ length: 5 }, () => assert.rejects(files.list(root), isUnreachable));
    await answers(elsewhere);
    await Promise.all(stuck);
  } finally {
    server.signal('SIGCONT');
  }
  await answers(root);
}
