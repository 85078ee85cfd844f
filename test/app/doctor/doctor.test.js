import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { checkHardware } from '#app/doctor/hardware.js';
import { HEARTH } from '../../support/box.js';
import { scratchFolder } from '../../support/scratch.js';

const doctor = (env) =>
  spawnSync(process.execPath, [HEARTH, 'doctor'], { encoding: 'utf8', env: { ...process.env, ...env } });

test('missing fonts limit Hearth, and their packages are named', () => {
  const noFonts = join(scratchFolder({ 'fonts.conf': '<fontconfig/>' }), 'fonts.conf');
  const { status, stdout } = doctor({ FONTCONFIG_FILE: noFonts });
  assert.match(stdout, /^ok +libmpv/m);
  assert.match(stdout, /^ok +better-sqlite3/m);
  assert.match(stdout, /^limited +Inter .*\n +.* fonts-inter$/m);
  assert.match(stdout, /Hearth can run, but without: .*Inter/);
  assert.equal(status, 0);
});

test('missing commands and native modules are named with their remedies, and fail the check', () => {
  const { status, stdout } = doctor({ PATH: scratchFolder(), NODE_OPTIONS: '--no-addons' });
  assert.match(stdout, /^limited +ffmpeg .*\n +.*what Debian calls: ffmpeg$/m);
  assert.match(stdout, /^missing +koffi .*\n +run "npm rebuild koffi"/m);
  assert.match(stdout, /Hearth needs what is missing: fontconfig, koffi, sharp, better-sqlite3/);
  assert.equal(status, 1);
});

test('devices are found, or stood in for by a desktop', () => {
  const states = (dev, env) => checkHardware(dev, env).map(({ state }) => state);
  const pi = scratchFolder({ 'dri/card1': '', 'input/event0': '', 'snd/pcmC0D0p': '' });
  const server = scratchFolder({ 'dri/renderD128': '', 'input/mice': '', 'snd/pcmC0D0c': '' });
  const desktop = { DISPLAY: ':0', XDG_RUNTIME_DIR: scratchFolder({ 'pulse/native': '' }) };
  assert.deepEqual(states(pi, {}), ['ok', 'ok', 'ok']);
  assert.deepEqual(states(server, {}), ['limited', 'limited', 'limited']);
  assert.deepEqual(states(server, desktop), ['ok', 'ok', 'ok']);
});

test('a device that the user may not open names its group', () => {
  const dev = scratchFolder({ 'input/event0': '' });
  // Root may open anything, so the check runs as nobody.
  const code = `
    import { chmodSync } from 'node:fs';
    import { checkHardware } from '#app/doctor/hardware.js';
    process.chdir(process.argv[1]);
    chmodSync('.', 0o755);
    chmodSync('input/event0', 0);
    if (process.getuid() === 0) process.setuid(65534);
    console.log(checkHardware('.', {})[1].remedy);`;
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', code, dev], {
    encoding: 'utf8',
  });
  assert.match(stdout, /usermod -aG input/);
});
