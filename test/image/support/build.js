// Builds what the test boots, with the real command.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, createWriteStream, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import yazl from 'yazl';
import { Apt } from '#image-build/base/apt.js';
import { put } from '#image-build/host/files.js';
import { Runner } from '#image-build/host/run.js';
import { PLUGIN, writeAddon } from '../../support/addons.js';
import { HEARTH } from '../../support/box.js';
import { ffmpeg } from '../../support/ffmpeg.js';
import { makeStick } from './card.js';

const CACHES = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'hearth');

/** It is kept, for the screen dumps and the serial log, and so that a later run can begin at any stage. */
export const FOLDER = join(CACHES, 'image-test');
export const PASSWORD = 'open sesame';
export const WIFI_PASSWORD = 'correct horse battery';
export const ADDON = 'plugin.video.image';
export const VERSIONS = { first: '1.0.0', update: '1.1.0', broken: '1.2.0' };

export const inFolder = (...path) => join(FOLDER, ...path);
export const resultOf = (version, ending) => inFolder('out', `hearth-${version}-debian${ending}`);

/** Its labels tell what it found in its sandbox. */
const LISTING = `import os, socket, sqlite3, ssl, sys, xbmcgui, xbmcplugin

def attempt(work):
    try:
        work()
        return 'allowed'
    except OSError:
        return 'refused'

with socket.create_server(('127.0.0.1', 0)) as server:
    own = attempt(lambda: socket.create_connection(server.getsockname()).close())
labels = [
    'machine ' + os.uname().machine,
    'sqlite %d' % sqlite3.connect(':memory:').execute('select 6 * 7').fetchone(),
    'certificates %s' % bool(ssl.create_default_context().get_ca_certs()),
    'own server ' + own,
    'port of the box ' + attempt(lambda: socket.create_connection(('127.0.0.1', 8080)).close()),
    'system data ' + attempt(lambda: os.listdir('/data/system')),
]
for label in labels:
    xbmcplugin.addDirectoryItem(int(sys.argv[1]), sys.argv[0] + label, xbmcgui.ListItem(label), True)
xbmcplugin.endOfDirectory(int(sys.argv[1]))
`;

async function build(version, ...flags) {
  const keys = ['--key', inFolder('key.pem'), '--cert', inFolder('cert.pem')];
  const compression = ['--compression', process.env.HEARTH_IMAGE_COMPRESSION || 'best'];
  const command = [
    'image',
    'build',
    '--kernel',
    'debian',
    '--image-version',
    version,
    '--out',
    inFolder('out'),
  ];
  const child = spawn(process.execPath, [HEARTH, ...command, ...keys, ...compression, ...flags], {
    stdio: 'inherit',
  });
  const [status] = await once(child, 'exit');
  if (status !== 0) throw new Error(`the build of ${version} failed`);
}

function makeKey(key, cert) {
  const request = [
    'req',
    '-x509',
    '-newkey',
    'ec',
    '-pkeyopt',
    'ec_paramgen_curve:P-256',
    '-nodes',
    '-subj',
    '/CN=Test',
    '-keyout',
    key,
    '-out',
    cert,
  ];
  execFileSync('openssl', request, { cwd: FOLDER, stdio: 'pipe' });
}

async function writeProvisioning() {
  const addon = writeAddon(FOLDER, { id: ADDON, extension: PLUGIN, files: { 'main.py': LISTING } });
  const zip = new yazl.ZipFile();
  for (const name of ['addon.xml', 'main.py']) zip.addFile(join(addon, name), `${ADDON}/${name}`);
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(inFolder('addon.zip')));
  execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-C', 'test', '-f', inFolder('ssh_key')]);
  const lines = [
    'name = "Küche"',
    'timezone = "Europe/Berlin"',
    `password = "${PASSWORD}"`,
    `ssh_key = "${readFileSync(inFolder('ssh_key.pub'), 'utf8').trim()}"`,
    ...['[[wifi]]', 'ssid = "Upstairs"', `password = "${WIFI_PASSWORD}"`, 'country = "DE"'],
    ...['[[source]]', 'path = "/media/STICK"', 'content = "videos"', 'name = "Clips"'],
    ...['[[addon]]', 'zip = "addon.zip"'],
    // The sound cards 0 and 1 are kept for a Pi's HDMI ports.
    ...['[settings]', 'screensaver.time = 55', 'audiooutput.audiodevice = "alsa/plughw:2"'],
  ];
  // As Notepad saves it.
  writeFileSync(inFolder('hearth.toml'), `\ufeff${lines.join('\r\n')}\r\n`);
}

/** From the same archive and release as the Pi's U-Boot on the card. */
async function fetchUBoot() {
  const apt = new Apt(new Runner(inFolder('apt.log')), join(CACHES, 'image/apt-debian'), []);
  await apt.unpack(await apt.show(['u-boot-qemu']), inFolder('u-boot'));
  copyFileSync(inFolder('u-boot/usr/lib/u-boot/qemu_arm64/u-boot.bin'), inFolder('u-boot.bin'));
  rmSync(inFolder('u-boot'), { recursive: true });
}

export async function buildFirstImage() {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  makeKey('key.pem', 'cert.pem');
  await writeProvisioning();
  await build(VERSIONS.first, '--config', inFolder('hearth.toml'));
  await fetchUBoot();
  const sources = '-f lavfi -i color=0x00c000:s=320x180:r=5 -f lavfi -i sine=440 -t 600';
  const clip = ffmpeg(
    `${sources} -c:v libx264 -preset ultrafast -pix_fmt yuv420p -c:a mp2`,
    inFolder('clip.mkv'),
  );
  makeStick(inFolder('clips.img'), 'STICK', { 'clip.mkv': clip });
}

/** A good update, one whose Hearth cannot start, and a stranger's. */
export async function buildUpdates() {
  await build(VERSIONS.update, '--bundle-only');
  await put(inFolder('breakage/usr/lib/hearth/dist/app/main.js'), 'throw new Error("a broken update");\n');
  await build(VERSIONS.broken, '--bundle-only', '--overlay', inFolder('breakage'));

  makeKey('other-key.pem', 'other-cert.pem');
  const manifest =
    '[update]\ncompatible=hearth-debian\n[bundle]\nformat=verity\n[image.system]\nfilename=slot.img\n';
  await put(inFolder('foreign/manifest.raucm'), manifest);
  await put(inFolder('foreign/slot.img'), readFileSync(inFolder('u-boot.bin')));
  rmSync(inFolder('foreign.raucb'), { force: true });
  const signed = ['bundle', '--key=other-key.pem', '--cert=other-cert.pem', 'foreign', 'foreign.raucb'];
  execFileSync('rauc', signed, { cwd: FOLDER, stdio: 'pipe' });
  makeStick(inFolder('updates.img'), 'STICK', {
    'update.raucb': resultOf(VERSIONS.update, '.raucb'),
    'broken.raucb': resultOf(VERSIONS.broken, '.raucb'),
    'foreign.raucb': inFolder('foreign.raucb'),
  });
}
