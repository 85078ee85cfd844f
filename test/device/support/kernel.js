// Debian's kernel, unpacked into a cache and never installed, and an initramfs that boots the host's root with it.
import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from '../../support/scratch.js';

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'hearth', 'device-test');
const GUEST = fileURLToPath(new URL('../guest', import.meta.url));
/** Loaded in this order. vgem is a card without outputs, as a Pi's 3D engine is. */
const MODULES = [
  'virtio_pci',
  '9pnet_virtio',
  '9p',
  'virtio_console',
  'virtio_input',
  'evdev',
  'vgem',
  'virtio_gpu',
];

const run = (command, args, options) =>
  execFileSync(command, args, {
    encoding: 'utf8',
    stdio: 'pipe',
    env: { ...process.env, PATH: `${process.env.PATH}:/usr/sbin:/sbin` },
    ...options,
  });

function kernelPackage() {
  // Ubuntu has no linux-image-amd64, and splits its kernel into several packages.
  const name = /linux-image-\d\S+/.exec(run('apt-cache', ['depends', 'linux-image-amd64']))?.[0];
  if (!name) throw new Error('the device tests need a Debian amd64 host with current package lists');
  return name;
}

function unpackKernel() {
  const name = kernelPackage();
  const version = name.replace('linux-image-', '');
  const root = join(CACHE, version);
  if (existsSync(root)) return { root, version };

  mkdirSync(CACHE, { recursive: true });
  const work = mkdtempSync(join(CACHE, 'partial-'));
  try {
    run('apt-get', ['download', name], { cwd: work });
    const unpacked = join(work, 'root');
    run('dpkg-deb', ['--extract', join(work, readdirSync(work)[0]), unpacked]);
    if (!existsSync(join(unpacked, 'lib'))) renameSync(join(unpacked, 'usr/lib'), join(unpacked, 'lib'));
    run('depmod', ['--basedir', unpacked, version]);
    if (!existsSync(root)) renameSync(unpacked, root);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
  return { root, version };
}

/** The files of the modules and of those that they need, in the order to load them. */
function moduleFiles({ root, version }) {
  const args = [
    '--dirname',
    root,
    '--set-version',
    version,
    '--config',
    '/dev/null',
    '--show-depends',
    '--all',
  ];
  const lines = run('modprobe', [...args, ...MODULES]).matchAll(/^insmod (\S+)/gm);
  return [...new Set([...lines].map(([, path]) => path))];
}

export function bootFiles() {
  const kernel = unpackKernel();
  const tree = scratchFolder({ agent: `${process.execPath}\n${join(GUEST, 'agent.js')}\n${kernel.root}\n` });
  copyFileSync(run('which', ['busybox']).trim(), join(tree, 'busybox'));
  copyFileSync(join(GUEST, 'init'), join(tree, 'init'));
  for (const [index, path] of moduleFiles(kernel).entries())
    copyFileSync(path, join(tree, `${String(index).padStart(2, '0')}.ko`));

  const initramfs = join(scratchFolder(), 'initramfs');
  const archive = {
    cwd: tree,
    input: Buffer.from(readdirSync(tree).join('\n')),
    encoding: 'buffer',
    maxBuffer: Infinity,
  };
  writeFileSync(initramfs, run('cpio', ['--create', '--format=newc'], archive));
  return { kernel: join(kernel.root, 'boot', `vmlinuz-${kernel.version}`), initramfs };
}
