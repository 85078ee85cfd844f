import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { freePorts, HEARTH } from '../support/box.js';
import { CHECKOUT } from '../support/package.js';
import { scratchFolder } from '../support/scratch.js';

const hearth = (args, program = HEARTH) =>
  spawnSync(process.execPath, [program, ...args], { encoding: 'utf8', timeout: 60_000 });

const [httpPort, tcpPort] = (await freePorts(2)).map(String);
const SAFE = [
  '--no-auth',
  '--display',
  'headless',
  '--http-port',
  httpPort,
  '--tcp-port',
  tcpPort,
  '--event-port',
  tcpPort,
];
const run = (...args) =>
  hearth(['run', '--home', scratchFolder(), '--log-level', 'silent', ...SAFE, ...args]);

function assertRefused({ status, stderr }, cause) {
  assert.match(stderr, /^hearth: [^\n]+\n$/);
  assert.match(stderr, cause);
  assert.equal(status, 1);
}

for (const [args, cause] of [
  ['--display tv', /"tv" is not one of auto, drm, window, headless/],
  ['--size 1280', /--size.*looks like 1280x720/],
  ['--size 0x0', /sides from 64 to 8192/],
  ['--http-port 70000', /--http-port.*from 1 to 65535/],
  ['--tcp-port 90x', /--tcp-port.*from 1 to 65535/],
  [`--tcp-port ${httpPort}`, /must differ/],
  ['--set volume', /--set.*should look like/],
  ['--set filelists.showhidden=maybe', /filelists.showhidden takes true or false/],
  ['--source films=/media', /"films" is not one of movies, tvshows/],
  ['--source videos=', /path is empty/],
  ['--source videos=/no/such/folder', /\/no\/such\/folder/],
  ['--home /dev/null/box', /cannot be used as the home folder/],
  ['--sorce videos=/media', /unknown option.*--source/],
]) {
  test(`hearth run ${args.replace(httpPort, 'HTTP-PORT')} is refused in one line`, () => {
    assertRefused(run(...args.split(' ')), cause);
  });
}

test('a port that is taken is named in one line', async (t) => {
  const server = createServer().listen(0, '127.0.0.1');
  t.after(() => server.close());
  await once(server, 'listening');
  const port = String(server.address().port);
  assertRefused(run('--http-port', port), new RegExp(port));
});

test('flags without a command are those of run, and an unknown command is named', () => {
  assertRefused(hearth(['--size', 'big']), /looks like 1280x720/);
  assertRefused(hearth(['docter']), /unknown command 'docter'.*doctor/);
  assert.match(hearth(['--version']).stdout, /^\d+\.\d+\.\d+\n$/);
  assert.match(hearth(['--help']).stdout, /\n +run .*\n +doctor /s);
});

test('a checkout that is not built says what to do', () => {
  const folder = scratchFolder();
  for (const path of ['package.json', 'app'])
    cpSync(join(CHECKOUT, path), join(folder, path), { recursive: true });
  assertRefused(hearth(['run'], join(folder, 'app/hearth.js')), /npm run setup/);
});
