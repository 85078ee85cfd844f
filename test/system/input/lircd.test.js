import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { lircLine, startLircd } from '../../support/remotes.js';
import { scratchFolder } from '../../support/scratch.js';
import { waitFor } from '../../support/wait.js';
import { keymap, startRig } from './rig.js';

async function serve(t, path) {
  const lircd = await startLircd(path);
  t.after(() => lircd.stop());
  return lircd;
}

/** Sends the chunks, then Mute, and resolves to what was performed before Mute. */
async function outcome(rig, lircd, ...chunks) {
  await lircd.connected();
  for (const chunk of [...chunks, lircLine('KEY_MUTE')]) lircd.write(chunk);
  await waitFor('the buttons to arrive', () => rig.performed.includes('mute'));
  return rig.take().slice(0, -1);
}

async function start(t, userdata) {
  const path = join(scratchFolder(), 'lircd');
  const lircd = await serve(t, path);
  const rig = await startRig(t, { lircd: path, userdata });
  const press = (remote, ...names) => outcome(rig, lircd, ...names.map((name) => lircLine(name, 0, remote)));
  return { rig, lircd, press };
}

test('standard names work on any remote, and others do nothing', async (t) => {
  const { press } = await start(t);
  const performed = await press(
    'sofa',
    'KEY_UP',
    'KEY_OK',
    'KEY_EXIT',
    'KEY_NUMERIC_4',
    'KEY_NEXTSONG',
    'vol',
    'Play',
  );
  assert.deepEqual(performed, ['up', 'select', 'back', 'number4', 'skipnext', 'playpause']);
});

test('cut lines, replies, releases and rubbish do not confuse it', async (t) => {
  const { rig, lircd } = await start(t);
  const line = lircLine('KEY_LEFT');
  await outcome(rig, lircd);
  lircd.write(
    `BEGIN\nSIGHUP\nEND\n${lircLine('KEY_UP')}nonsense\n${'x'.repeat(100_000)}\n${line.slice(0, 22)}`,
  );
  await waitFor('the first press', () => rig.performed.includes('up'));
  const rest = [line.slice(22), lircLine('KEY_LEFT', 1), lircLine('KEY_LEFT_UP')];
  assert.deepEqual(await outcome(rig, lircd, ...rest), ['up', 'left']);
});

test('lircd may start late, hang up, and start again in a new folder', async (t) => {
  const path = join(scratchFolder(), 'run/lirc/lircd');
  const rig = await startRig(t, { lircd: path });
  for (let round = 0; round < 2; round++) {
    mkdirSync(dirname(path), { recursive: true });
    const lircd = await serve(t, path);
    assert.deepEqual(await outcome(rig, lircd, lircLine('KEY_UP')), ['up']);
    lircd.hangUp();
    assert.deepEqual(await outcome(rig, lircd, lircLine('KEY_DOWN')), ['down']);
    await lircd.stop();
    rmSync(dirname(path), { recursive: true });
    await waitFor('the loss', () => rig.infos.at(-1).startsWith('waiting for lircd'));
  }
});

test('a socket on which nothing answers is reported, and then tried again', async (t) => {
  const path = join(scratchFolder({ lircd: '' }), 'lircd');
  const rig = await startRig(t, { lircd: path });
  await waitFor('a warning', () => rig.warnings.length > 0);
  assert.match(rig.warnings[0], /lircd at .* cannot be reached/);
  rmSync(path);
  assert.deepEqual(await outcome(rig, await serve(t, path), lircLine('KEY_UP')), ['up']);
});

const LIRCMAP = `<LircMap>
  <Remote Device="Süd">
    <altname>attic</altname>
    <Info>KEY_UP</Info>
    <pageplus>ch+</pageplus>
    <levitate>KEY_DOWN</levitate>
    <obc12>macro</obc12>
  </Remote>
  <remote><left>x</left></remote>
</LircMap>`;

for (const [encoding, bytes] of [
  ['UTF-8', LIRCMAP],
  ['UTF-16', Buffer.from(`\uFEFF${LIRCMAP.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['Latin-1', Buffer.from(LIRCMAP, 'latin1')],
]) {
  test(`a Lircmap.xml in ${encoding} applies to the remotes that it names, and its mistakes are told`, async (t) => {
    const universal = keymap('global', 'universalremote', '<obc12>stop</obc12>');
    const { rig, press } = await start(t, { 'LIRCMAP.xml': bytes, 'keymaps/a.xml': universal });
    for (const remote of ['Süd', 'attic'])
      assert.deepEqual(await press(remote, 'KEY_UP', 'CH+', 'KEY_DOWN', 'macro'), [
        'info',
        'pageup',
        'down',
        'stop',
      ]);
    assert.deepEqual(await press('sofa', 'KEY_UP', 'ch+'), ['up']);
    assert.deepEqual(
      rig.warnings.map((line) => line.replace(`${rig.core.home.userdata}/`, '')),
      [
        'LIRCMAP.xml:6: a remote has no button named <levitate>',
        'LIRCMAP.xml:9: buttons go inside <remote device="its name">',
      ],
    );
  });
}

const DEBIAN = '/usr/share/kodi/system/Lircmap.xml';
const skip = !existsSync(DEBIAN) && 'kodi-data is not installed';
test(
  "Debian's Lircmap.xml applies where it lies, and loads as a user's without a complaint",
  { skip },
  async (t) => {
    for (const userdata of [{}, { 'Lircmap.xml': readFileSync(DEBIAN) }]) {
      const { rig, press } = await start(t, userdata);
      assert.deepEqual(await press('XboxDVDDongle', 'SKIP+'), ['skipnext']);
      assert.deepEqual(await press('cx23885_remote', 'KEY_SELECT'), ['window home']);
      assert.deepEqual(rig.warnings, []);
    }
  },
);

test('files apply as soon as they are added, changed or removed', async (t) => {
  const { rig, press } = await start(t);
  const { userdata, keymaps } = rig.core.home;
  const linked = join(scratchFolder(), 'linked.xml');
  const becomes = (wanted) => waitFor(wanted, async () => (await press('sofa', 'KEY_UP'))[0] === wanted);
  const mapUpTo = (file, action) => writeFileSync(file, keymap('global', 'remote', `<up>${action}</up>`));
  mapUpTo(join(keymaps, 'mine.xml'), 'stop');
  await becomes('stop');
  rmSync(keymaps, { recursive: true });
  await becomes('up');
  mkdirSync(keymaps);
  mapUpTo(linked, 'osd');
  symlinkSync(linked, join(keymaps, 'link.xml'));
  await becomes('osd');
  mapUpTo(linked, 'pause');
  await becomes('pause');
  writeFileSync(
    join(userdata, 'Lircmap.xml'),
    '<lircmap><remote device="sofa"><info>KEY_UP</info></remote></lircmap>',
  );
  await becomes('info');
});
