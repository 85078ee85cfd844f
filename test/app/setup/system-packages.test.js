// Shell scripts play apt and sudo, so nothing is installed.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { whyNodeIsUnfit } from '../../../app/setup/node-version.js';
import { scratchFolder } from '../../support/scratch.js';

const MODULE = new URL('../../../app/setup/system-packages.js', import.meta.url);

const APT = {
  'apt-cache': `case $2 in tool-t64) echo '  Candidate: (none)';; tool) echo '  Candidate: 1.0';; esac`,
  'apt-get': `echo "$DEBIAN_FRONTEND apt-get $*" >> "$PATH/calls"
    case "$*" in *update) exit 100;; *' tool') : > "$PATH/the-tool";; esac`,
};
const SUDO = { sudo: `echo "sudo $1" >> "$PATH/calls"; shift; [ $1 = true ] || exec "$@"` };

/** Asks for a command named the-tool, as the user `uid`, on a system that has only `commands`. */
function setUp(commands, { uid = 0, optional = false } = {}) {
  const scripts = Object.entries(commands).map(([name, body]) => [name, `#!/bin/sh\n${body}\n`]);
  const PATH = scratchFolder({ calls: '', ...Object.fromEntries(scripts) });
  for (const [name] of scripts) chmodSync(join(PATH, name), 0o755);
  symlinkSync('/usr/bin/env', join(PATH, 'env'));
  const tool = { name: 'Tool', use: 'work', kind: 'command', anyOf: ['the-tool'], optional };
  const code = `
    import { ensureSystemPackages } from '${MODULE}';
    process.getuid = () => ${uid};
    ensureSystemPackages([${JSON.stringify({ ...tool, packages: ['tool-t64', 'tool'] })}]);`;
  const options = { env: { PATH }, encoding: 'utf8' };
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', code], options);
  return { status, stderr, calls: readFileSync(join(PATH, 'calls'), 'utf8') };
}

test('nothing is run or said when nothing is missing', () => {
  assert.deepEqual(setUp({ ...APT, 'the-tool': '' }), { status: 0, stderr: '', calls: '' });
});

test('the name that apt offers is installed without questions, even after a failed update', () => {
  const { status, calls } = setUp({ ...APT, ...SUDO });
  assert.match(calls, /^.* update\nnoninteractive apt-get .* install --yes --no-install-recommends tool\n$/);
  assert.equal(status, 0);
});

test('a user goes through sudo, which may not ask for a password without a terminal', () => {
  const { status, calls } = setUp({ ...APT, ...SUDO }, { uid: 1000 });
  assert.match(calls, /sudo -n\n.* install .* tool\n$/);
  assert.equal(status, 0);
});

test('without sudo or apt, set-up says what is needed, and goes on if that is optional', () => {
  for (const [commands, remedy] of [
    [APT, /run: sudo apt-get install tool$/m],
    [{}, /what Debian calls: tool-t64$/m],
  ]) {
    for (const optional of [false, true]) {
      const { status, stderr, calls } = setUp(commands, { uid: 1000, optional });
      assert.match(stderr, /missing: Tool, for work/);
      assert.match(stderr, remedy);
      assert.deepEqual([status, calls], [optional ? 0 : 1, '']);
    }
  }
});

test('a Node older than 20.19 is refused', () => {
  const unfit = ['12.22.9', '18.19.1', '20.18.3', '20.19.0', '22.12.0', '24.1.0'].filter(whyNodeIsUnfit);
  assert.deepEqual(unfit, ['12.22.9', '18.19.1', '20.18.3']);
});
