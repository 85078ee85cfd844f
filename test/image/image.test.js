// Builds the image, and takes that file through the life of a box. Each stage goes on from the card that the one
// before has left. HEARTH_IMAGE_STAGES=update,roll-back runs some again, on what an earlier run has left.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { BOOT_STATE } from '#image-build/disk/layout.js';
import {
  ADDON,
  buildFirstImage,
  buildUpdates,
  FOLDER,
  inFolder,
  PASSWORD,
  resultOf,
  VERSIONS,
  WIFI_PASSWORD,
} from './support/build.js';
import { CARD_BYTES, flash, readBootFile } from './support/card.js';
import { Guest } from './support/guest.js';
import { bootPi3, overwrite, slotsTried, stateSector } from './support/loaders.js';

const STAGES = ['build', 'first-boot', 'bundles', 'update', 'power-cut', 'roll-back', 'reset', 'loaders'];
const wanted = process.env.HEARTH_IMAGE_STAGES?.split(',') ?? STAGES;
assert.deepEqual(
  wanted.filter((name) => !STAGES.includes(name)),
  [],
  `the stages are ${STAGES.join(', ')}`,
);

const CARD = inFolder('card.img');
const IMAGE = resultOf(VERSIONS.first, '.img.gz');
const HEALTHY = /Finished .*Mark this slot good/;

let guest;
after(() => guest?.kill());
const stage = (name, body) => describe(name, { skip: !wanted.includes(name) }, body);

async function ensureRunning() {
  if (guest?.running) return;
  guest = await Guest.boot(FOLDER, PASSWORD);
  await guest.printed(HEALTHY);
}

/** Resolves to the slots that U-Boot has started by the time one is healthy. */
async function restartBy(method, params) {
  const from = guest.serial.length;
  await guest.call(method, params);
  await guest.printed(HEALTHY, from);
  return [...guest.serial.slice(from).matchAll(/Hearth: slot (\w), tries/g)].map(([, slot]) => slot);
}

const listing = async (directory) => (await guest.call('Files.GetDirectory', { directory })).files;
const setting = async (id) => (await guest.call('Settings.GetSettingValue', { setting: id })).value;
const bootState = async () => (await guest.shell('fw_printenv | sort')).split('\n');

async function withStick(name, work) {
  await guest.plugStick(name);
  try {
    await guest.until('the stick', async () => (await listing('/media/STICK/')).length > 0);
    return await work();
  } finally {
    await guest.unplugStick();
  }
}

const updateStatus = (...states) =>
  guest.until(`an update to be ${states.join(' or ')}`, async () => {
    const status = await guest.call('Hearth.GetUpdateStatus');
    return states.includes(status.state) && status;
  });

async function install(name) {
  await guest.call('Hearth.InstallUpdate', { source: `/media/STICK/${name}` });
  return updateStatus('installed', 'failed');
}

stage('build', () => {
  it('makes an image with its checksum, package list and manifest', async (t) => {
    await buildFirstImage();
    execFileSync('sha256sum', ['--check', `${basename(IMAGE)}.sha256`], { cwd: inFolder('out') });
    const packages = readFileSync(resultOf(VERSIONS.first, '.packages.tsv'), 'utf8');
    for (const name of ['deb\tlibmpv2', 'deb\tu-boot-rpi', 'npm\tkoffi'])
      assert.match(packages, new RegExp(`^${name}\t\\d`, 'm'));
    const [entry] = JSON.parse(readFileSync(resultOf(VERSIONS.first, '.imager.json'), 'utf8')).os_list;
    t.diagnostic(
      `${Math.round(entry.image_download_size / 1e6)} MB, which unpack to ${Math.round(entry.extract_size / 1e6)}`,
    );
  });
});

stage('first-boot', () => {
  it('shows home on the TV, and no text before it', async (t) => {
    flash(IMAGE, CARD);
    rmSync(inFolder('known_hosts'), { force: true });
    guest = await Guest.boot(FOLDER, PASSWORD);
    await guest.printed(/Started .*hearth\.service/);
    t.diagnostic(`ready ${Math.round((Date.now() - guest.started) / 1000)} s after power-on`);
    await guest.printed(HEALTHY);
    assert.equal(await guest.label('System.CurrentWindow'), 'Home');
    assert.equal(await guest.label('Hearth.Display.Backend'), 'drm');
    const { width, data } = await guest.screendump('home');
    assert.equal(width, 1280);
    const lit = data.filter((value) => value > 200).length;
    assert.ok(lit > 2000 && new Set(data).size > 100, 'the screen has text and shades');
    assert.doesNotMatch(
      await guest.shell('grep -l 1 /sys/class/vtconsole/*/bind | sed s/bind/name/ | xargs cat'),
      /frame buffer/,
    );
    t.diagnostic(
      await guest.shell(
        'systemd-analyze time | head -1; free -m | grep Mem; grep -E "^(Rss|Pss_Anon):" /proc/$(systemctl show -P MainPID hearth)/smaps_rollup',
      ),
    );
  });

  it('answers JSON-RPC from the host, and only with the password', async () => {
    assert.equal(await guest.call('JSONRPC.Ping'), 'pong');
    assert.equal((await guest.request('JSONRPC.Ping', undefined, 'wrong')).status, 401);
  });

  it('has applied hearth.toml, and taken the secrets off the card', async () => {
    assert.equal(await setting('services.devicename'), 'Küche');
    assert.equal(await setting('screensaver.time'), 55);
    const system = await guest.shell(
      'cat /proc/sys/kernel/hostname; readlink /etc/localtime; nmcli -g NAME connection; iw reg get',
    );
    for (const pattern of [/^kuche$/m, /Europe\/Berlin$/m, /^Upstairs$/m, /^country DE/m])
      assert.match(system, pattern);
    const onCard = readBootFile(CARD, 'hearth.toml');
    assert.match(onCard, /Upstairs/);
    for (const secret of [PASSWORD, WIFI_PASSWORD]) assert.ok(!onCard.includes(secret));
  });

  it('runs unprivileged on a read-only root, with /data grown and no failed unit', async () => {
    const facts = await guest.shell(`
      echo "user $(ps -o user= -p $(systemctl show -P MainPID hearth))"
      echo "failed $(systemctl --failed --no-legend --plain)"
      echo "read-only $(findmnt -no VFS-OPTIONS / | cut -d, -f1) $(findmnt -no VFS-OPTIONS /boot/firmware | cut -d, -f1)"
      echo "passwords $(grep -c '^[^:]*:[^*!]' /etc/shadow)"
      echo "kept logs $(find /var/log /data -name '*.journal' | wc -l)"
      echo "secrets in the image $(ls /run/hearth-system/base/etc /run/hearth-system/base/etc/ssh | grep -cE 'machine-id|ssh_host')"
      df -B1 --output=size /data | tail -1`);
    const lines = facts.split('\n').map((line) => line.trim());
    assert.ok(Number(lines.pop()) > CARD_BYTES / 2);
    assert.deepEqual(lines, [
      'user hearth',
      'failed',
      'read-only ro ro',
      'passwords 0',
      'kept logs 0',
      'secrets in the image 0',
    ]);
  });

  it('lists a Python add-on in its sandbox', async () => {
    // Under emulation its first start may take longer than Hearth waits.
    const items = await guest.until('the listing', () => listing(`plugin://${ADDON}/`));
    assert.deepEqual(
      items.map(({ label }) => label),
      [
        'machine aarch64',
        'sqlite 42',
        'certificates True',
        'own server allowed',
        'port of the box refused',
        'system data refused',
      ],
    );
  });

  it('plays a clip from a USB stick, with sound', () =>
    withStick('clips.img', async () => {
      await guest.call('Player.Open', { item: { file: '/media/STICK/clip.mkv' } });
      await guest.until('the picture of the clip', async () => {
        const [red, green, blue] = (await guest.screendump('clip')).at(0.5, 0.3);
        return green > 150 && red < 50 && blue < 50;
      });
      const isLoud = (byte) => byte > 8 && byte < 128;
      await guest.until('sound', () => readFileSync(inFolder('speaker.wav')).subarray(44).some(isLoud));
      await guest.call('Player.Stop', { playerid: 1 });
    }));
});

stage('bundles', () => {
  it('builds a good update and a broken one', buildUpdates);
});

stage('update', () => {
  before(ensureRunning);

  it("refuses a stranger's bundle, and installs its maker's", () =>
    withStick('updates.img', async () => {
      assert.match((await install('foreign.raucb')).error, /not signed by the maker/);
      assert.deepEqual(await bootState(), ['BOOT_A_LEFT=9', 'BOOT_B_LEFT=0', 'BOOT_ORDER=A']);
      const { state, error } = await install('update.raucb');
      assert.equal(state, 'installed', error);
    }));
});

// One boot serves both: the one after the power cut is the first of the update.
stage('power-cut', () => {
  before(ensureRunning);

  it('keeps all that was acknowledged, and its id', async (t) => {
    const id = await guest.shell('cat /etc/machine-id');
    await guest.shell(
      `systemd-run --quiet sh -c 'while :; do cp -r /usr/share/zoneinfo/Europe /data/churn; sync; rm -r /data/churn; done'`,
    );
    const acknowledged = [];
    const write = async (writer) => {
      for (let count = 0; count < 1000; count++) {
        const title = `${Date.now()} ${writer} ${count}`;
        await guest.call('Favourites.AddFavourite', {
          title,
          type: 'media',
          path: `/media/STICK/${title}.mkv`,
        });
        acknowledged.push(title);
      }
    };
    const writing = Promise.allSettled(['a', 'b', 'c'].map(write));
    await guest.until('some writes', () => acknowledged.length >= 20);
    await guest.kill();
    await writing;

    await ensureRunning();
    t.diagnostic(
      `${acknowledged.length} writes; then ${await guest.shell('systemd-analyze time | head -1')}`,
    );
    const titles = (await guest.call('Favourites.GetFavourites')).favourites.map(({ title }) => title);
    assert.deepEqual(
      acknowledged.filter((title) => !titles.includes(title)),
      [],
    );
    assert.equal(await guest.shell('cat /etc/machine-id'), id);
    assert.equal(await guest.shell('cat /sys/fs/ext4/vda4/errors_count'), '0');
    assert.match(guest.serial, /hearth-data: recovering journal/);
  });

  it('has started the updated slot, and keeps it', async () => {
    assert.match(await guest.shell('cat /proc/cmdline'), /rauc\.slot=B/);
    assert.equal((await updateStatus('updated')).version, VERSIONS.update);
    assert.deepEqual(await bootState(), ['BOOT_A_LEFT=9', 'BOOT_B_LEFT=9', 'BOOT_ORDER=B A']);
    assert.equal(await setting('screensaver.time'), 55);
  });
});

stage('roll-back', () => {
  before(ensureRunning);

  it('goes back by itself from an update that does not start', async () => {
    const { state, error } = await withStick('updates.img', () => install('broken.raucb'));
    assert.equal(state, 'installed', error);
    assert.deepEqual(await restartBy('System.Reboot'), ['A', 'B']);
    const { version, newversion } = await updateStatus('rolledback');
    assert.deepEqual([version, newversion], [VERSIONS.update, VERSIONS.broken]);
    assert.deepEqual(await bootState(), ['BOOT_A_LEFT=0', 'BOOT_B_LEFT=9', 'BOOT_ORDER=A B']);
  });
});

stage('reset', () => {
  before(ensureRunning);

  it('starts Hearth again after a crash', async () => {
    const from = guest.serial.length;
    await guest.shell('systemctl kill --kill-whom=main --signal=KILL hearth');
    await guest.printed(/Started .*hearth\.service/, from);
    assert.equal(await guest.call('JSONRPC.Ping'), 'pong');
  });

  it('wipes /data at a factory reset', async () => {
    const id = await guest.shell('touch /data/left-over; cat /etc/machine-id');
    await restartBy('Hearth.FactoryReset', { confirm: true });
    await assert.rejects(guest.shell('true'), /HOST IDENTIFICATION HAS CHANGED/);
    rmSync(inFolder('known_hosts'));
    assert.notEqual(await guest.shell('cat /etc/machine-id'), id);
    assert.equal(await guest.shell('ls /data | xargs'), 'hearth lost+found system');
    assert.equal((await guest.request('JSONRPC.Ping')).status, 401);
  });
});

stage('loaders', () => {
  const card = inFolder('spare.img');
  before(async () => {
    await guest?.kill();
    flash(IMAGE, card);
  });
  after(() => rmSync(card));

  // Slot B of a new card is empty.
  const CHOICES = [
    ['a good slot', () => stateSector('A B', 9, 9), ['A 9']],
    ['a slot on trial', () => stateSector('A B', 2, 9), ['A 2 hearth.trial']],
    ['no trial without a slot to go back to', () => stateSector('A', 1, 0), ['A 1']],
    ['the other slot when the tries are used up', () => stateSector('B A', 9, 0), ['A 9']],
    ['the other slot when a kernel is missing', () => stateSector('B A', 9, 2), ['B 2 hearth.trial', 'A 9']],
    ['a slot when none has a try left', () => stateSector('B A', 0, 0), ['A 2 hearth.trial']],
    ['a slot when its sector is damaged', () => Buffer.alloc(BOOT_STATE.size, 'x'), ['A 9']],
  ];
  for (const [name, sector, expected] of CHOICES)
    it(`U-Boot starts ${name}`, async () => {
      overwrite(card, BOOT_STATE.offset, sector());
      assert.deepEqual(await slotsTried(card), expected);
    });

  it("reaches systemd from the SD slot of QEMU's Pi 3, through the Pi's own U-Boot", async () => {
    const printed = await bootPi3(card, /systemd\[1\]: Hostname set to <hearth>/);
    assert.match(
      printed,
      /Loading Environment from FAT\.\.\. OK.*Hearth: slot A.*EXT4-fs \(mmcblk0p4\): mounted/s,
    );
  });
});
