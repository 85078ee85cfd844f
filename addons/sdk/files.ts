// Local files are opened here, so that the sandbox itself decides. Shares are opened by the host.
import { lstat, mkdir, readdir, readFile, rmdir, stat, unlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FileEntry } from '../../system/files/files.js';
import { codeOf, messageOf } from '../../system/logging/errors.js';
import { link } from './link.js';
import { decodeText } from './text/bytes.js';
import type * as Api from './types/files.js';

const CHUNK_BYTES = 1024 * 1024;

interface Place extends Omit<typeof Api.files, 'readText' | 'write'> {
  write(path: string, content: Buffer): Promise<void>;
}

const local: Place = {
  read: readFile,
  write: writeFile,
  async stat(path) {
    const facts = await stat(path).catch((error: unknown) => {
      if (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'ENOTDIR') throw error;
    });
    return facts ? { size: facts.size, modified: facts.mtime, isFolder: facts.isDirectory() } : undefined;
  },
  async list(folder) {
    const describe = async (name: string) => ({
      name,
      isFolder: (await local.stat(join(folder, name)))?.isFolder ?? false,
    });
    return Promise.all((await readdir(folder)).map(describe));
  },
  async makeFolder(path) {
    await mkdir(path, { recursive: true });
  },
  remove: async (path) => ((await lstat(path)).isDirectory() ? rmdir(path) : unlink(path)),
};

const shared: Place = {
  async read(path) {
    const { size } = await link.call<FileEntry>('vfs.stat', { path });
    const chunks: Buffer[] = [];
    for (let position = 0; position < size; position += CHUNK_BYTES) {
      const length = Math.min(CHUNK_BYTES, size - position);
      chunks.push(Buffer.from(await link.call<string>('vfs.read', { path, position, length }), 'base64'));
    }
    return Buffer.concat(chunks);
  },
  async write(path, content) {
    await link.call('vfs.append', { path, data: '' });
    for (let start = 0; start < content.length; start += CHUNK_BYTES) {
      await link.call('vfs.append', { path, data: content.toString('base64', start, start + CHUNK_BYTES) });
    }
    await link.call('vfs.commit', { path });
  },
  async stat(path) {
    try {
      const { size, modified, folder } = await link.call<FileEntry>('vfs.stat', { path });
      return { size, modified: new Date(modified), isFolder: folder };
    } catch (error) {
      if (messageOf(error).endsWith(' does not exist')) return undefined;
      throw error;
    }
  },
  async list(path) {
    const entries = await link.call<FileEntry[]>('vfs.list', { path });
    return entries.map(({ name, folder }) => ({ name, isFolder: folder }));
  },
  makeFolder: (path) => link.call('vfs.makeFolder', { path }),
  remove: (path) => link.call('vfs.remove', { path }),
};

function translate(path: string): string {
  if (/^file:/i.test(path)) return fileURLToPath(path);
  const [, name, rest = ''] = /^special:\/\/([^/]*)(.*)/is.exec(path) ?? [];
  if (name === undefined) return path;
  const root = link.start.special[name.toLowerCase()];
  if (!root) throw new RangeError(`There is no special://${name}`);
  return join(root, join('/', rest));
}

async function at<T>(
  given: string,
  use: 'read' | 'write',
  work: (place: Place, path: string) => Promise<T>,
): Promise<T> {
  const path = translate(given);
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(path)) return work(shared, path);
  if (!path.startsWith('/')) throw new RangeError(`"${path}" is not a full path`);
  // To the sandbox, what the add-on may not see is simply missing. The host tells the viewer which permission it lacks.
  link.tell('vfs.explain', { path, use });
  return work(local, path);
}

export const files: typeof Api.files = {
  read: (given) => at(given, 'read', (place, path) => place.read(path)),
  readText: async (given) => decodeText(await files.read(given)),
  write: (given, content) => at(given, 'write', (place, path) => place.write(path, Buffer.from(content))),
  stat: (given) => at(given, 'read', (place, path) => place.stat(path)),
  list: (given) => at(given, 'read', (place, path) => place.list(path)),
  makeFolder: (given) => at(given, 'write', (place, path) => place.makeFolder(path)),
  remove: (given) => at(given, 'write', (place, path) => place.remove(path)),
};
