// What the build generates, short of building: `npm run test:image` does that.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, readlinkSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { packagedFiles } from '#image-build/app/application.js';
import { sqliteDefines } from '#image-build/app/native.js';
import { writeSystemFiles } from '#image-build/app/system-files.js';
import { parsePackages } from '#image-build/base/apt.js';
import { preferencesFor, sourcesFor } from '#image-build/base/archives.js';
import { bootScript, cmdlineTxt, configTxt } from '#image-build/disk/boot-files.js';
import { BLANK_DATA, genimageConfig } from '#image-build/disk/layout.js';
import { compressImage, imagerManifest } from '#image-build/disk/publish.js';
import { bundleManifest, raucConfig } from '#image-build/disk/rauc.js';
import { filesIn } from '#image-build/host/files.js';
import { PACKAGE_ROOT } from '#image-build/host/source-path.js';
import { FLAVOURS } from '#image-build/kernel/flavours.js';
import { loadOrder } from '#image-build/kernel/initramfs.js';
import { readKernelImage } from '#image-build/kernel/kernel.js';
import { isUnusedModule } from '#image-build/kernel/modules.js';
import { scratchFolder } from '../support/scratch.js';

const IDENTITY = { version: '1.2.3', kernel: 'debian', built: '2030-01-02T03:04:05.000Z' };
const ARCHIVES =
  'Other|http://other.example/\nDebian-Security|http://security.example/\nDebian|http://main.example/\n';

describe('the root', () => {
  const root = scratchFolder();
  const read = (path) => readFileSync(join(root, path), 'utf8');
  const UNITS = 'usr/lib/systemd/system';
  let files;
  before(async () => {
    await writeSystemFiles(root, IDENTITY, 'certificate');
    files = await filesIn(root);
  });

  it('marks the appliance and its version', () => {
    assert.ok(files.includes('usr/lib/hearth/appliance'));
    assert.deepEqual(JSON.parse(read('usr/lib/hearth/image.json')), IDENTITY);
  });

  it('enables only units that exist, and shows no login', () => {
    const enabled = files.filter((path) => path.includes('.wants/'));
    assert.ok(enabled.includes(`${UNITS}/multi-user.target.wants/hearth.service`));
    for (const path of enabled) assert.ok(existsSync(join(root, path)), path);
    assert.equal(readlinkSync(join(root, 'etc/systemd/system/getty@.service')), '/dev/null');
  });

  it('has each script that is called, executable and sound', () => {
    const callers = files.filter((path) => /^usr\/(libexec|lib\/systemd)\//.test(path)).map(read);
    const called = new Set(
      [...callers, readFileSync(join(PACKAGE_ROOT, 'image-build/boot/init'), 'utf8')]
        .join()
        .match(/usr\/libexec\/hearth\/[\w-]+/g),
    );
    assert.deepEqual(
      [...called].sort(),
      files.filter((path) => path.startsWith('usr/libexec/')),
    );
    for (const path of called) {
      assert.equal(statSync(join(root, path)).mode & 0o777, 0o755, path);
      execFileSync('sh', ['-n', join(root, path)]);
    }
    assert.match(read('usr/libexec/hearth/mount-data'), new RegExp(`^BLANK=${BLANK_DATA}$`, 'm'));
  });

  it('lets Hearth start without a network, and mount a /proc for add-ons', () => {
    const unit = read(`${UNITS}/hearth.service`).replace(/^#.*/gm, '');
    for (const line of ['User=hearth', 'Type=notify', 'NoNewPrivileges=yes', 'Restart=always'])
      assert.ok(unit.includes(`\n${line}\n`), line);
    assert.doesNotMatch(
      unit,
      /network|ProtectKernel(Tunables|Logs)|ProtectHostname|ProcSubset|RestrictNamespaces/i,
    );
  });

  const hasSystemd = !spawnSync('systemd-analyze', ['--version']).error;
  it('has units that systemd takes', { skip: !hasSystemd && 'systemd-analyze is not installed' }, () => {
    const units = files.filter((path) => /system\/hearth[^/]*$/.test(path)).map((path) => join(root, path));
    const { stderr } = spawnSync('systemd-analyze', ['verify', '--man=no', '--generators=no', ...units], {
      encoding: 'utf8',
    });
    // The programs are in the image, not on this machine.
    const complaints = stderr
      .split('\n')
      .filter((line) => /hearth/.test(line) && !/is not executable/.test(line));
    assert.deepEqual(complaints, []);
  });
});

describe('the two kernels', () => {
  const keyring = join(scratchFolder({ 'pi.pgp': '' }), 'pi.pgp');
  const addresses = (choices, archives = ARCHIVES) =>
    sourcesFor(choices, archives).map((line) => line.split(' ').slice(2, 4).join(' '));

  it("take the host's mirrors, unless others are named", () => {
    assert.deepEqual(addresses({ kernel: 'debian' }), [
      'http://main.example/ trixie',
      'http://main.example/ trixie-updates',
      'http://security.example/ trixie-security',
      'http://main.example/ trixie-backports',
    ]);
    const named = {
      kernel: 'raspberrypi',
      mirror: 'http://a.example',
      securityMirror: 'http://b.example',
      raspberrypiKeyring: keyring,
    };
    assert.deepEqual(addresses(named, '').slice(1), [
      'http://a.example trixie-updates',
      'http://b.example trixie-security',
      'http://archive.raspberrypi.com/debian trixie',
    ]);
    assert.throws(() => addresses({ kernel: 'debian' }, ''), /--mirror/);
    assert.throws(() => addresses({ ...named, raspberrypiKeyring: '/none.pgp' }), /none\.pgp was not found/);
  });

  it("prefer Raspberry Pi's ffmpeg, and Debian for the rest", () => {
    const [named, rest] = preferencesFor(FLAVOURS.raspberrypi).split('\n\n');
    assert.match(named, /src:ffmpeg.*Priority: 990/s);
    assert.match(rest, /^Package: \*.*Priority: 100/s);
  });

  for (const [kernel, flavour] of Object.entries(FLAVOURS))
    it(`${kernel}: starts U-Boot, has infrared, and takes its own updates only`, () => {
      assert.match(configTxt(flavour), /^kernel=u-boot\.bin$.*^dtoverlay=gpio-ir,.*\[all\]\n$/ms);
      assert.ok(
        configTxt(flavour)
          .split('\n')
          .every((line) => line.length <= 98),
        'the firmware cuts longer lines',
      );
      assert.match(cmdlineTxt(flavour), /^[^\n]*quiet[^\n]*\n$/);
      for (const make of [raucConfig, bundleManifest])
        assert.match(make({ ...IDENTITY, kernel }), new RegExp(`^compatible=hearth-${kernel}$`, 'm'));
    });

  it('are found where either archive puts them', async () => {
    const image = Buffer.from(`${' '.repeat(56)}ARMd`);
    for (const files of [{ 'usr/lib/modules/1/vmlinuz': image }, { 'boot/vmlinuz-1': gzipSync(image) }])
      assert.deepEqual(await readKernelImage(scratchFolder(files), '1'), image);
    await assert.rejects(
      readKernelImage(scratchFolder({ 'boot/vmlinuz-1': 'MZ' }), '1'),
      /not an arm64 kernel/,
    );
  });

  it("keep the Pi's drivers, and load each after what it needs", () => {
    const kept = [
      'gpu/drm/vc4/vc4',
      'gpu/drm/drm',
      'net/ethernet/broadcom/genet/genet',
      'net/ethernet/cadence/macb',
      'net/wireless/broadcom/brcm80211/brcmfmac/brcmfmac',
      'scsi/sd_mod',
      'media/rc/gpio-ir-recv',
    ];
    assert.deepEqual(
      [...kept, 'gpu/drm/nouveau/nouveau'].filter((path) => !isUnusedModule(`drivers/${path}.ko.xz`)),
      kept,
    );
    const dependencies =
      'a/top-most.ko.xz: b/middle.ko.xz c/low.ko.xz\nb/middle.ko.xz: c/low.ko.xz\nc/low.ko.xz:\n';
    assert.deepEqual(loadOrder(dependencies, ['top_most', 'built-in', 'low']), [
      'c/low.ko.xz',
      'b/middle.ko.xz',
      'a/top-most.ko.xz',
    ]);
  });
});

describe('the card', () => {
  it('has its boot state where U-Boot and RAUC both look', async () => {
    const root = scratchFolder();
    await writeSystemFiles(root, IDENTITY, '');
    const [, offset] = readFileSync(join(root, 'etc/fw_env.config'), 'utf8').split(' ');
    const script = await bootScript();
    assert.doesNotMatch(script, /@\w+@/);
    assert.equal(512 * /read \S+ (\w+) 1/.exec(script)[1], Number(offset));
    assert.equal(/state\.bin"\s+offset = (\d+)/.exec(genimageConfig())[1], String(Number(offset)));
  });

  it('is described to Imager by the sizes and checksums of both forms', async () => {
    const folder = scratchFolder({ 'card.img': 'card'.repeat(1000) });
    const [raw, packed] = ['card.img', 'a b.img.gz'].map((name) => join(folder, name));
    const [entry] = imagerManifest(
      IDENTITY,
      packed,
      await compressImage(raw, packed),
      'https://example.org/hearth',
    ).os_list;
    const measure = (path) => [
      statSync(path).size,
      execFileSync('sha256sum', [path], { encoding: 'utf8' }).slice(0, 64),
    ];
    assert.deepEqual([entry.extract_size, entry.extract_sha256], measure(raw));
    assert.deepEqual([entry.image_download_size, entry.image_download_sha256], measure(packed));
    assert.deepEqual(
      [entry.url, entry.release_date],
      ['https://example.org/hearth/a%20b.img.gz', '2030-01-02'],
    );
    assert.deepEqual(execFileSync('gzip', ['-dc', packed]), readFileSync(raw));
  });
});

describe('the application', () => {
  it("is what package.json's files name", async () => {
    const names = [
      'dist/a.js',
      'dist/b/c.js',
      'dist/b/c.json',
      'dist/not/d.js',
      'py/e.py',
      'py/__pycache__/e.pyc',
      'one.js',
      'other.js',
    ];
    const root = scratchFolder(Object.fromEntries(names.map((name) => [name, ''])));
    const found = await packagedFiles(root, ['dist/**/*.js', '!dist/not', 'py', 'one.js', 'absent']);
    assert.deepEqual(found, ['package.json', 'dist/a.js', 'dist/b/c.js', 'py/e.py', 'one.js']);
  });

  it("gets SQLite with better-sqlite3's own options", () => {
    const defines = sqliteDefines(
      readFileSync(join(PACKAGE_ROOT, 'node_modules/better-sqlite3/deps/defines.gypi'), 'utf8'),
    );
    for (const define of ['-DSQLITE_ENABLE_COLUMN_METADATA', '-DSQLITE_DEFAULT_FOREIGN_KEYS=1'])
      assert.ok(defines.includes(define), define);
  });

  it('is listed with the packages that are installed', () => {
    const status =
      'Package: a\nStatus: install ok installed\nVersion: 1:2\nDepends: b (>= 1), c | d\n\nPackage: e\nStatus: deinstall ok config-files\nVersion: 3\n';
    assert.deepEqual(parsePackages(status), [{ name: 'a', version: '1:2', depends: ['b', 'c'] }]);
  });
});
