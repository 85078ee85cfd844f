// The worker by itself, against a stand-in for the host.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from '../../support/scratch.js';

const WORKER = fileURLToPath(import.meta.resolve('#addons/sdk/worker/main.js'));
const IMPORT = "import { addon, box, dialogs, log, openStore, wait } from 'hearth-tv/sdk';";

/** `hear` is given each call, a function that sends a line, and the socket. Resolves when the worker has ended. */
async function run(files, { folder = scratchFolder(files), entry = 'main.ts', hear, ...start } = {}) {
  const address = join(scratchFolder(), 'link');
  const server = createServer().listen(address);
  await once(server, 'listening');
  const child = spawn(process.execPath, [WORKER, address], { timeout: 60_000 });
  const exited = once(child, 'close');
  let printed = '';
  child.stderr.on('data', (chunk) => (printed += chunk));
  const [socket] = await once(server, 'connection');
  server.close();
  const send = (message) => socket.write(`${JSON.stringify(message)}\n`);
  const places = { folder, data: scratchFolder(), cache: scratchFolder(), searchPath: [], special: {} };
  const data = {
    id: 'script.test',
    entry: join(folder, entry),
    argv: [entry],
    extra: {},
    ...places,
    ...start,
  };
  const calls = [];
  createInterface({ input: socket }).on('line', (line) => {
    const message = JSON.parse(line);
    if (message.pid === child.pid) return send({ event: 'start', data });
    calls.push(message);
    hear?.(message, send, socket);
  });
  const [[code]] = await Promise.all([exited, once(socket, 'close')]);
  const paramsOf = (name) => calls.filter(({ call }) => call === name).map(({ params }) => params);
  const logged = paramsOf('log').map(({ text }) => text);
  return { code, printed, logged, failure: paramsOf('run.failed')[0], errors: paramsOf('run.error') };
}

test('loads TypeScript and JavaScript, by every spelling of an import', async () => {
  const modules = scratchFolder({ 'shared/index.ts': 'export const shared: string = "module";' });
  const { code, logged, printed } = await run(
    {
      'main.ts': `${IMPORT}
        import { a, type Shape } from './a'; import { b } from './b.js'; import { c } from './lib/c.ts';
        import { d } from './lib'; import e from './e.cjs'; import f from 'packaged'; import { shared } from 'shared';
        import { sep } from 'path';
        enum Side { Left, Right }
        class Point { constructor(readonly x: number) {} }
        log.info(a, b, c, d, e, f, shared, sep, Side.Right, new Point(7).x satisfies number, (await import('./g')).g);`,
      'a.ts': 'export interface Shape {} export const a = "a";',
      'b.ts': Buffer.from('\ufeffexport const b: string = "é";', 'utf16le'),
      'lib/c.ts': 'export { a as c } from "../a";',
      'lib/index.js': 'export const d = "d";',
      'e.cjs': 'module.exports = "e";',
      'g.mjs': 'export const g = "g";',
      'node_modules/packaged/index.js': 'module.exports = require("./inner");',
      'node_modules/packaged/inner.js': 'module.exports = "f";',
    },
    { searchPath: [modules] },
  );
  assert.deepEqual(
    { code, logged, printed },
    { code: 0, logged: ['a é a d e f module / 1 7 g'], printed: '' },
  );
});

test('runs from a folder that is a link, with an odd name', async () => {
  const folder = join(scratchFolder(), 'a #1 ü%');
  symlinkSync(
    scratchFolder({ 'main.js': `${IMPORT} import './b'`, 'b.ts': `${IMPORT} log.info(1 as 1)` }),
    folder,
  );
  assert.deepEqual((await run({}, { folder, entry: 'main.js' })).logged, ['1']);
});

test('keeps compiled code until the source changes, or the copy is damaged', async () => {
  const [folder, cache] = [scratchFolder({ 'main.ts': `${IMPORT} log.info('one')` }), scratchFolder()];
  const said = async () => (await run({}, { folder, cache })).logged[0];
  assert.equal(await said(), 'one');
  const kept = join(cache, 'typescript', readdirSync(join(cache, 'typescript'))[0]);
  const { ino } = statSync(kept);
  assert.deepEqual([await said(), statSync(kept).ino], ['one', ino]);
  writeFileSync(kept, readFileSync(kept).subarray(0, 30));
  assert.equal(await said(), 'one');
  writeFileSync(join(folder, 'main.ts'), `${IMPORT} log.info('two')`);
  assert.equal(await said(), 'two');
});

const FAILURES = [
  [
    'a throw',
    'interface A {\n a: 1\n}\nthrow new RangeError("too far")',
    /^RangeError: too far$/,
    /main\.ts:4/,
  ],
  ['a timer', '\nsetTimeout(() => { throw new Error("late") })', /^late$/, /main\.ts:2/],
  ['a rejection', 'Promise.reject("just text")', /^just text$/, /just text/],
  ['bad syntax', '\n\nconst = 1', /^SyntaxError: main\.ts:3: /, /main\.ts:3/],
  ['a missing file', 'import "./absent"', /Cannot find module .*absent/, /main\.ts/],
  ['a missing export', 'import { nope } from "hearth-tv/sdk"; nope()', /export named 'nope'/, /main\.ts/],
  ['a refused call', `${IMPORT}\nawait box.label('x')`, /^PermissionError: not yours$/, /main\.ts:2/],
];

for (const [name, source, problem, trace] of FAILURES) {
  test(`reports ${name}, with its place`, async () => {
    const hear = ({ id }, send) => id && send({ id, error: 'not yours', refused: true });
    const { code, failure } = await run({ 'main.ts': source }, { hear });
    assert.equal(code, 1);
    assert.match(failure.problem, problem);
    assert.match(failure.trace, trace);
  });
}

test('an abort ends waits and subscriptions, and is no failure', async () => {
  const source = `${IMPORT} import { setTimeout } from 'node:timers/promises';
    box.onNotification(() => {});
    log.info(await wait(1));
    log.info(await wait(), addon.signal.aborted);
    await setTimeout(1e6, 0, { signal: addon.signal });`;
  const hear = ({ params }, send) => params.text === 'true' && send({ event: 'abort' });
  const { code, logged, failure } = await run({ 'main.ts': source }, { hear });
  assert.deepEqual(
    { code, logged, failure },
    { code: 0, logged: ['true', 'false true'], failure: undefined },
  );
});

test('ends when the host hangs up', async () => {
  const hear = (message, send, socket) => socket.end();
  assert.equal(
    (await run({ 'main.ts': `${IMPORT} setInterval(() => {}, 1e3); log.info()` }, { hear })).code,
    1,
  );
});

test('runs that update a store at once lose nothing', async () => {
  const data = scratchFolder();
  const source = `${IMPORT} const store = openStore('count', 0);
    await Promise.all([1, 2, 3, 4, 5].map(() => store.update((count) => count + 1)));`;
  // What a run that was killed in its turn leaves behind.
  symlinkSync(String(2 ** 22 + 1), join(data, 'count.json.lock'));
  await Promise.all([1, 2, 3].map(() => run({ 'main.ts': source }, { data })));
  assert.deepEqual(JSON.parse(readFileSync(join(data, 'count.json'), 'utf8')), { version: 1, value: 15 });
  assert.deepEqual(readdirSync(data), ['count.json']);
});

test('a damaged store is kept aside, and a newer one is left alone', async () => {
  const newer = '{ "version": 2, "value": 1 }';
  const data = scratchFolder({ 'bad.json': '{ "version": 1, "val', 'newer.json': newer });
  const source = `${IMPORT} log.info(await openStore('bad', 'fresh').read());
    await openStore('newer', 0).update(() => 5);`;
  const { logged, failure } = await run({ 'main.ts': source }, { data });
  assert.match(logged.join('\n'), /bad\.json is damaged, and was kept as .*\nfresh/);
  assert.match(failure.problem, /newer Hearth/);
  assert.match(readdirSync(data).sort().join(), /^bad\.json\.damaged-\d+,newer\.json$/);
  assert.equal(readFileSync(join(data, 'newer.json'), 'utf8'), newer);
});
