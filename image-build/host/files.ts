import { chmod, copyFile, lstat, mkdir, readdir, readlink, rm, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

async function makeRoom(path: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await rm(path, { force: true });
}

export async function put(path: string, content: string | Buffer): Promise<void> {
  await makeRoom(path);
  await writeFile(path, content);
}

export async function link(path: string, target: string): Promise<void> {
  await makeRoom(path);
  await symlink(target, path);
}

/** Links stay links. Of the mode only "executable" is kept, so that a checkout's umask does not reach the image. */
export async function copy(from: string, to: string): Promise<void> {
  const stats = await lstat(from);
  if (stats.isSymbolicLink()) return link(to, await readlink(from));
  await makeRoom(to);
  await copyFile(from, to);
  await chmod(to, stats.mode & 0o100 ? 0o755 : 0o644);
}

/** The files and links below a folder, by their paths inside it. Links to folders are not followed. */
export async function filesIn(folder: string, prefix = ''): Promise<string[]> {
  const found: string[] = [];
  for (const entry of await readdir(join(folder, prefix), { withFileTypes: true })) {
    const path = join(prefix, entry.name);
    found.push(...(entry.isDirectory() ? await filesIn(folder, path) : [path]));
  }
  return found.sort();
}

export async function copyTree(
  from: string,
  to: string,
  wanted = (path: string) => path !== '',
): Promise<void> {
  for (const path of (await filesIn(from)).filter(wanted)) await copy(join(from, path), join(to, path));
}

export const lines = (texts: readonly string[]): string => texts.map((text) => `${text}\n`).join('');
