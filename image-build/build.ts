// `hearth image build`, step by step. docs/image.md describes the result.
import { statSync } from 'node:fs';
import { copyFile, mkdir, rename, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { InputError } from '../system/logging/errors.js';
import { buildLayer } from './app/layer.js';
import { Apt } from './base/apt.js';
import { hostArchives, preferencesFor, sourcesFor } from './base/archives.js';
import { buildBase } from './base/base.js';
import type { Context, Needs } from './context.js';
import { writeBootFiles } from './disk/boot-files.js';
import { buildCard } from './disk/card.js';
import { signingKeys } from './disk/keys.js';
import { readProvisioning } from './disk/provisioning.js';
import { compressImage, imagerManifest, packageList } from './disk/publish.js';
import { buildBundle } from './disk/rauc.js';
import { buildSlot } from './disk/slot.js';
import { Cache } from './host/cache.js';
import { put } from './host/files.js';
import { lockFolder } from './host/lock.js';
import type { Progress } from './host/progress.js';
import { Runner } from './host/run.js';
import { FLAVOURS } from './kernel/flavours.js';
import { buildInitramfs } from './kernel/initramfs.js';
import { buildKernel } from './kernel/kernel.js';
import type { BuildOptions, Identity } from './options.js';

/** A file gets its name only when it is whole. */
async function deliver<T>(path: string, write: (path: string) => Promise<T>): Promise<T> {
  const result = await write(`${path}.part`);
  await rename(`${path}.part`, path);
  return result;
}

/** `stem` is the path of the results, without an ending. Returns the endings. */
async function publishCard(
  { options, progress }: Context,
  card: string,
  identity: Identity,
  stem: string,
): Promise<string[]> {
  progress.step('Compressing the image');
  const image = `${stem}.img.gz`;
  const sizes = await deliver(image, (path) => compressImage(card, path));
  await put(`${image}.sha256`, `${sizes.packed.sha256}  ${basename(image)}\n`);
  await put(
    `${stem}.imager.json`,
    `${JSON.stringify(imagerManifest(identity, image, sizes, options.url), undefined, 2)}\n`,
  );
  return ['.img.gz', '.img.gz.sha256', '.imager.json'];
}

async function runSteps(context: Context, cardFiles: Map<string, Buffer>): Promise<string[]> {
  const { options, flavour, runner, progress, apt, work } = context;
  const identity = { version: options.imageVersion, kernel: options.kernel, built: new Date().toISOString() };
  const stem = join(options.out, `hearth-${identity.version}-${identity.kernel}`);
  const keys = await signingKeys(runner, options);
  if (keys.isNew) progress.step(`Made the signing key ${keys.key}. Keep it: boxes take no update without it`);

  progress.step('Reading the lists of packages');
  await apt.update(preferencesFor(flavour));
  const base = await buildBase(context);
  const kernel = await buildKernel(context);
  const layer = await buildLayer(context, base, identity, keys.certificates);

  progress.step('Signing the update bundle');
  const slot = await buildSlot(context, {
    Image: kernel.image,
    initramfs: await buildInitramfs(context, kernel),
    'base.squashfs': base.squashfs,
    'kernel.squashfs': kernel.squashfs,
    'hearth.squashfs': layer.squashfs,
  });
  const bundle = await buildBundle(context, slot, identity, keys);
  await deliver(`${stem}.raucb`, (path) => copyFile(bundle, path));
  await put(`${stem}.packages.tsv`, packageList([...base.packages, ...kernel.packages], layer.packages));
  const endings = ['.raucb', '.packages.tsv'];

  if (!options.bundleOnly) {
    progress.step('Laying out the card');
    const boot = join(work, 'boot');
    await writeBootFiles(context, kernel, boot);
    for (const [path, bytes] of cardFiles) await put(join(boot, path), bytes);
    endings.unshift(...(await publishCard(context, await buildCard(context, boot, slot), identity, stem)));
  }
  progress.step('Done');
  return endings.map((ending) => stem + ending);
}

/** Returns the paths of the results. */
export async function buildImage(options: BuildOptions, needs: Needs, progress: Progress): Promise<string[]> {
  const cardFiles = options.config ? await readProvisioning(options.config) : new Map<string, Buffer>();
  if (options.overlay && !statSync(options.overlay, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`${options.overlay} is not a folder`);
  needs.checkHost();
  if (process.getuid?.() !== 0)
    throw new InputError(
      "the image's files belong to several users, so the build must run as root: use sudo",
    );
  // Folders that the build makes end up in the image.
  process.umask(0o022);
  await mkdir(options.out, { recursive: true });
  // The base root has set-user-id programs, and the work folder has the passwords of hearth.toml.
  await mkdir(options.cache, { recursive: true, mode: 0o700 });
  const unlock = await lockFolder(options.cache);
  const [work, log] = [join(options.cache, 'work'), join(options.cache, 'build.log')];
  try {
    await rm(work, { recursive: true, force: true });
    await mkdir(work, { mode: 0o700 });
    await put(log, '');
    const runner = new Runner(log);
    const sources = sourcesFor(options, await hostArchives(runner));
    const apt = new Apt(runner, join(options.cache, `apt-${options.kernel}`), sources);
    const cache = new Cache(options.cache);
    return await runSteps(
      { options, needs, flavour: FLAVOURS[options.kernel], runner, progress, cache, apt, work },
      cardFiles,
    );
  } finally {
    progress.clear();
    await rm(work, { recursive: true, force: true });
    unlock();
  }
}
