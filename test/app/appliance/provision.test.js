import assert from 'node:assert/strict';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { makeRoot } from '../../support/appliance.js';
import { scratchFolder } from '../../support/scratch.js';

const KEY = `ssh-ed25519 ${Buffer.from(`\0\0\0\x0bssh-ed25519\0\0\0\x20${'k'.repeat(32)}`).toString('base64')} me@desk`;
const FILE = String.raw`# mine
name = "Zoë's $(room); 2"
timezone = "new york"
ssh_key = "${KEY}"
[wifi]
ssid = "1;2;"
password = ' back\slash '
country = "us"
`;
const NAME = 'Hearth.TOML.txt';

function card() {
  const box = makeRoot({ [`boot/firmware/${NAME}`]: FILE });
  const read = (path) => readFileSync(join(box.data, path), 'utf8');
  const profile = () =>
    read(
      `system/network/${readdirSync(join(box.data, 'system/network')).find((name) => name.endsWith('.nmconnection'))}`,
    );
  return { ...box, read, profile, path: join(box.boot, NAME) };
}

function assertApplied({ read, profile, path, data }) {
  assert.deepEqual(
    ['hostname', 'wifi-country', 'authorized_keys'].map((name) => read(`system/${name}`)),
    ['zoes-room-2\n', 'US\n', `${KEY}\n`],
  );
  assert.equal(readlinkSync(join(data, 'system/localtime')), '/usr/share/zoneinfo/America/New_York');
  assert.match(profile(), /^ssid=49;59;50;59;$.*^psk=\\sback\\\\slash\\s$/ms);
  assert.deepEqual(JSON.parse(read('hearth/provisioning.json')).mistakes, []);
  assert.equal(readFileSync(path, 'utf8'), FILE.replace(/'.back.*'/, '"********"    '));
}

test('it applies a file once, and again when it has been edited', () => {
  const box = card();
  const { ino } = statSync(box.path);
  assert.match(box.provision().stdout, /^Applied/);
  assertApplied(box);
  assert.equal(statSync(box.path).ino, ino);
  assert.equal(statSync(join(box.home, 'provisioning.json')).mode & 0o777, 0o600);
  assert.match(box.provision().stdout, /has not changed/);
  writeFileSync(box.path, `${readFileSync(box.path, 'utf8')}hidden = true\n`);
  assert.match(box.provision().stdout, /^Applied/);
  assert.match(box.profile(), /hidden=true.*psk=\\sback/s);
});

test('the power may fail before any rename, or halfway through a password', () => {
  const nodeFlags = ['--import', new URL('../../support/die-at-rename.js', import.meta.url).href];
  for (let step = 1, killed = true; killed; step++) {
    const box = card();
    killed = box.provision({ nodeFlags, env: { DIE_AT_RENAME: String(step) } }).signal === 'SIGKILL';
    if (killed && readFileSync(box.path, 'utf8') !== FILE)
      writeFileSync(box.path, FILE.replace("' back", '"*****'));
    assert.equal(box.provision().status, 0);
    assertApplied(box);
  }
});

test('no link in the home folder, or in its place, is followed', () => {
  const [box, elsewhere] = [card(), scratchFolder({ precious: 'kept' })];
  symlinkSync(elsewhere, box.home);
  assert.match(box.provision().stderr, /is a link/);
  assert.equal(readFileSync(box.path, 'utf8'), FILE);
  rmSync(box.home);
  mkdirSync(box.home);
  for (const name of ['provisioning.json', '.provisioning.json.new'])
    symlinkSync(join(elsewhere, 'precious'), join(box.home, name));
  box.provision();
  assertApplied(box);
  assert.deepEqual(
    [readdirSync(elsewhere), readFileSync(join(elsewhere, 'precious'), 'utf8')],
    [['precious'], 'kept'],
  );
});
