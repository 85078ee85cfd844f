import { mkdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Context } from '../context.js';
import { copy, lines, put } from '../host/files.js';
import { sourcePath } from '../host/source-path.js';
import type { KernelFiles } from './kernel.js';
import { BOOT_MODULES } from './modules.js';

const moduleName = (path: string) =>
  basename(path)
    .replace(/\.ko.*/, '')
    .replaceAll('-', '_');

/** The files of the modules, each after those that it needs. `modulesDep` is the text of modules.dep. */
export function loadOrder(modulesDep: string, names: string[]): string[] {
  const rows = modulesDep.split('\n').map((line) => line.split(/:? +|:$/).filter(Boolean));
  const files = names.flatMap(
    (name) => rows.find(([file = '']) => moduleName(file) === moduleName(name))?.toReversed() ?? [],
  );
  return [...new Set(files)];
}

/** BusyBox, a script and a few modules. Debian's tools would take minutes under emulation. */
export async function buildInitramfs(
  { runner, work }: Context,
  { tree, release }: KernelFiles,
): Promise<string> {
  const folder = join(work, 'initramfs');
  const modules = join(tree, 'usr/lib/modules', release);
  const files = loadOrder(await readFile(join(modules, 'modules.dep'), 'utf8'), BOOT_MODULES);
  for (const file of files) {
    const path = join(folder, 'modules', basename(file));
    await copy(join(modules, file), path);
    if (path.endsWith('.xz')) await runner.run(['xz', '--decompress', path]);
  }
  await put(join(folder, 'modules/order'), lines(files.map((file) => basename(file, '.xz'))));
  await copy(join(tree, 'usr/bin/busybox'), join(folder, 'bin/busybox'));
  await copy(sourcePath('boot/init'), join(folder, 'init'));
  for (const path of ['dev', 'proc', 'sys', 'run', 'root']) await mkdir(join(folder, path));
  const archive = join(work, 'initramfs.cpio');
  await runner.run(['sh', '-c', 'find . | sort | cpio --quiet -o -H newc -O "$0" && gzip -n "$0"', archive], {
    cwd: folder,
  });
  return `${archive}.gz`;
}
