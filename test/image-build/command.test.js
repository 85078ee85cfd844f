// What `hearth image build` refuses before it begins, and the parts that keep its keys and its cache.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { signingKeys } from '#image-build/disk/keys.js';
import { readProvisioning } from '#image-build/disk/provisioning.js';
import { Cache } from '#image-build/host/cache.js';
import { lockFolder } from '#image-build/host/lock.js';
import { Runner } from '#image-build/host/run.js';
import { HEARTH } from '../support/box.js';
import { scratchFolder } from '../support/scratch.js';

const REFUSALS = [
  [['--kernel', 'ubuntu'], /raspberrypi, debian/],
  [['--image-version', '1\n[hooks]'], /such as 1\.2\.0/],
  [['--config', 'absent.toml'], /absent\.toml does not exist/],
  [['--config', 'wrong.toml'], /wrong\.toml, line 2: .*\n.*line 4: .*gone\.zip does not exist/],
  [['--overlay', 'wrong.toml'], /wrong\.toml is not a folder/],
  [[], /the build needs mmdebstrap \(installing Debian\).*: apt-get install mmdebstrap/],
];

for (const [flags, message] of REFUSALS)
  it(`refuses ${JSON.stringify(flags)} without tools`, () => {
    const cwd = scratchFolder({
      'wrong.toml': 'name = "TV"\ntimezone = "Mars"\n[[addon]]\nzip = "gone.zip"\n',
    });
    const options = { cwd, env: { HOME: cwd, PATH: cwd }, encoding: 'utf8' };
    const { status, stderr } = spawnSync(process.execPath, [HEARTH, 'image', 'build', ...flags], options);
    assert.match(stderr, message);
    assert.equal(status, 1);
    assert.deepEqual(readdirSync(cwd), ['wrong.toml']);
  });

it('puts hearth.toml on the card as it is, with its zips', async () => {
  const text = Buffer.from('\ufeffname = "Küche"\r\n[[addon]]\r\nzip = "more/a.zip"\r\n', 'utf16le');
  const folder = scratchFolder({ 'kitchen.toml': text, 'more/a.zip': 'zip' });
  assert.deepEqual(
    [...(await readProvisioning(join(folder, 'kitchen.toml')))],
    [
      ['hearth.toml', text],
      ['more/a.zip', Buffer.from('zip')],
    ],
  );
});

const hasOpenssl = !spawnSync('openssl', ['version']).error;
it(
  'makes a signing key once, and keeps it out of the image',
  { skip: !hasOpenssl && 'openssl is not installed' },
  async () => {
    const runner = new Runner(join(scratchFolder(), 'log'));
    const keysOf = (folder) => {
      process.env.XDG_CONFIG_HOME = folder;
      return signingKeys(runner, {});
    };
    const folder = scratchFolder();
    const first = await keysOf(folder);
    assert.deepEqual(await keysOf(folder), { ...first, isNew: false });
    assert.equal(statSync(first.key).mode & 0o077, 0);

    appendFileSync(first.cert, readFileSync(first.key));
    assert.equal((await signingKeys(runner, first)).certificates, first.certificates);
    const other = await keysOf(scratchFolder());
    await assert.rejects(
      signingKeys(runner, { key: other.key, cert: first.cert }),
      /is not the certificate of/,
    );
    await assert.rejects(signingKeys(runner, { key: other.cert, cert: other.cert }), /is not a private key/);
    await assert.rejects(signingKeys(runner, { key: other.key }), /go together/);
  },
);

it('caches a whole result until its inputs change', async () => {
  const cache = new Cache(scratchFolder());
  const entry = (inputs, text) =>
    cache.entry('step', inputs, async (folder) => writeFileSync(join(folder, 'result'), text));
  await assert.rejects(
    cache.entry('step', 1, () => Promise.reject(new Error('cut short'))),
    /cut short/,
  );
  const first = await entry(1, 'first');
  assert.equal(readFileSync(join(await entry(1, 'again'), 'result'), 'utf8'), 'first');
  assert.equal(readFileSync(join(await entry(2, 'second'), 'result'), 'utf8'), 'second');
  assert.ok(!existsSync(first));
  assert.equal(readdirSync(cache.folder).length, 1);
});

it('lets one build at a time use a cache', async () => {
  const folder = scratchFolder();
  const unlock = await lockFolder(folder);
  await assert.rejects(lockFolder(folder), /another build is using/);
  unlock();
  (await lockFolder(folder))();
});

it("reports a tool's failure with its last words", async () => {
  const runner = new Runner(join(scratchFolder(), 'log'));
  await assert.rejects(
    runner.run(['sh', '-c', 'echo no space >&2; exit 3']),
    /a step failed \(status 3\).*\n {2}no space/,
  );
});
