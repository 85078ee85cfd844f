// The kernel, the firmware and U-Boot. Their packages are unpacked, not installed.
import { existsSync } from 'node:fs';
import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Apt, Package } from '../base/apt.js';
import type { Context } from '../context.js';
import { squash } from '../disk/squash.js';
import { copyTree, filesIn, put } from '../host/files.js';
import { isUnusedModule } from './modules.js';

const BESIDE_KERNEL = ['raspi-firmware', 'firmware-brcm80211', 'u-boot-rpi', 'busybox-static'];
const PART_OF_KERNEL = /^linux-(image|binary|modules|base)-\d/;
const ARM64_MAGIC = { offset: 56, text: 'ARMd' };

export interface KernelFiles {
  /** The packages' files. */
  tree: string;
  release: string;
  image: string;
  /** Modules and firmware, as a layer of the root. */
  squashfs: string;
  packages: Package[];
}

async function withParts(apt: Apt, names: string[]): Promise<Package[]> {
  const packages = await apt.show(names);
  const parts = packages
    .flatMap(({ depends }) => depends)
    .filter((name) => PART_OF_KERNEL.test(name) && !names.includes(name));
  return parts.length > 0 ? withParts(apt, [...names, ...new Set(parts)]) : packages;
}

async function releaseOf(tree: string): Promise<string> {
  const [release] = await readdir(join(tree, 'usr/lib/modules'));
  if (!release) throw new Error("the kernel's packages hold no modules");
  return release;
}

/** Packages have it in one of two places, and Raspberry Pi's is compressed. */
export async function readKernelImage(tree: string, release: string): Promise<Buffer> {
  const places = [`usr/lib/modules/${release}/vmlinuz`, `boot/vmlinuz-${release}`];
  const path = places.map((place) => join(tree, place)).find((candidate) => existsSync(candidate));
  if (!path) throw new Error(`the kernel's packages have neither ${places.join(' nor ')}`);
  const bytes = await readFile(path);
  const image = bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes;
  if (image.toString('latin1', ARM64_MAGIC.offset, ARM64_MAGIC.offset + 4) !== ARM64_MAGIC.text)
    throw new Error(`${path} is not an arm64 kernel that U-Boot can start`);
  return image;
}

async function makeLayer(context: Context, tree: string, release: string, file: string): Promise<void> {
  const modules = join(tree, 'usr/lib/modules', release, 'kernel');
  for (const path of (await filesIn(modules)).filter(isUnusedModule)) await rm(join(modules, path));
  await context.runner.run(['depmod', '--basedir', join(tree, 'usr'), release]);
  const layer = join(context.work, 'kernel-layer');
  const wanted =
    /^usr\/(lib\/firmware\/|lib\/modules\/[^/]+\/(kernel\/|modules\.)|share\/doc\/[^/]+\/copyright$)/;
  await copyTree(tree, layer, (path) => wanted.test(path));
  await squash(context, layer, file);
}

export async function buildKernel(context: Context): Promise<KernelFiles> {
  const { apt, cache, flavour, options, progress } = context;
  const packages = await withParts(apt, [flavour.kernelPackage, ...BESIDE_KERNEL]);
  const recipe = await readFile(new URL('modules.js', import.meta.url), 'utf8');
  const folder = await cache.entry(`kernel-${options.kernel}`, [packages, recipe], async (into) => {
    progress.step('Unpacking the kernel, the firmware and U-Boot');
    const tree = join(into, 'tree');
    await apt.unpack(packages, tree);
    // Packages from before the merged /usr.
    if (existsSync(join(tree, 'lib'))) await copyTree(join(tree, 'lib'), join(tree, 'usr/lib'));
    const release = await releaseOf(tree);
    await put(join(into, 'Image'), await readKernelImage(tree, release));
    await makeLayer(context, tree, release, join(into, 'kernel.squashfs'));
  });
  const tree = join(folder, 'tree');
  return {
    tree,
    release: await releaseOf(tree),
    image: join(folder, 'Image'),
    squashfs: join(folder, 'kernel.squashfs'),
    packages,
  };
}
