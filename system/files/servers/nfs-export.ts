import { randomUUID } from 'node:crypto';
import { constants } from 'node:fs';
import koffi from 'koffi';
import { codeOf } from '../../logging/errors.js';
import { isUnreachable, systemError, unreachable } from '../file-error.js';
import type { FileEntry } from '../files.js';
import { pathBytes, pathFromBytes } from '../names.js';
import { childPath, parentPath } from '../paths.js';
import { Dirent, ExportNode, FILE_TYPE, nfs, pread, pwrite, STAT, strlen, WRITE_BYTES } from './libnfs.js';
import {
  connectionError,
  draftName,
  errorFromNumber,
  isPlainName,
  type FileHandle,
  type Status,
  type Volume,
} from './volume.js';

/** Names on an NFS server are bytes, like those on a local disk. */
const toC = (path: string): Buffer => pathBytes(`${path.replace(/(?<=.)\/$/, '')}\0`);
const fromC = (text: bigint): string =>
  pathFromBytes(Buffer.from(koffi.decode(text, 'uint8', strlen(text)) as Uint8Array));

/** What a server offers by NFS 3. Empty if it does not answer that. */
export function exportsOf(host: string): string[] {
  const first = nfs.mount_getexports(host);
  const folders: string[] = [];
  for (let node = first; node;) {
    const { folder, next } = koffi.decode(node, ExportNode) as ExportNode;
    folders.push(fromC(folder));
    node = next;
  }
  nfs.mount_free_export_list(first);
  return folders;
}

/** One mounted export. Its paths start at the export's own root. */
export class NfsExport implements Volume {
  private readonly context: bigint;

  /** `options` are those of libnfs's URLs, the only way to give a port in all of its versions. */
  constructor(host: string, folder: string, options: string) {
    const context = nfs.nfs_init_context();
    if (!context) throw new Error('libnfs cannot be started');
    this.context = context;
    nfs.nfs_destroy_url(nfs.nfs_parse_url_dir(context, `nfs://server/?${options}`));
    nfs.nfs4_set_client_name(context, `hearth ${randomUUID()}`);
    // Otherwise it would try to reconnect for ever, and go on showing a folder as it once was.
    nfs.nfs_set_autoreconnect(context, 0);
    nfs.nfs_set_dircache(context, 0);
    if (nfs.nfs_mount(context, host, toC(folder)) === 0) return;
    const isRefused = /ERR_(ACCES|PERM)|not accepted/.test(nfs.nfs_get_error(context) ?? '');
    this.disconnect();
    throw unreachable(
      isRefused
        ? 'its server refuses this box; the export must name it, and have the option "insecure"'
        : 'no NFS server answers there',
    );
  }

  stat(path: string): Status {
    const status = new BigUint64Array(STAT.fields);
    this.checked(nfs.nfs_stat64(this.context, toC(path), status));
    const type = Number(status[STAT.mode]) & constants.S_IFMT;
    const folder = type === constants.S_IFDIR;
    if (!folder && type !== constants.S_IFREG) throw systemError('ENXIO');
    return {
      folder,
      size: folder ? 0 : Number(status[STAT.size]),
      modified: Number(status[STAT.seconds]) * 1000,
    };
  }

  list(folder: string): FileEntry[] {
    const directory = this.handleFrom((slot) => nfs.nfs_opendir(this.context, toC(folder), slot));
    const entries: FileEntry[] = [];
    try {
      for (let next; (next = nfs.nfs_readdir(this.context, directory));) {
        const entry = koffi.decode(next, Dirent) as Dirent;
        const name = fromC(entry.name);
        const status = isPlainName(name) && this.statusOf(childPath(folder, name), entry);
        if (status) entries.push({ name, ...status });
      }
    } finally {
      nfs.nfs_closedir(this.context, directory);
    }
    return entries;
  }

  open(path: string): FileHandle {
    const { context } = this;
    const { folder, size } = this.stat(path);
    if (folder) throw systemError('EISDIR');
    const file = this.handleFrom((slot) => nfs.nfs_open(context, toC(path), constants.O_RDONLY, slot));
    return {
      size,
      read: (into, position) => this.checked(pread(context, file, into, position)),
      close: () => void nfs.nfs_close(context, file),
    };
  }

  write(path: string, bytes: Uint8Array): void {
    const { context } = this;
    // libnfs 6 reports a missing folder as ERANGE when it creates a file.
    this.stat(parentPath(path));
    const draft = toC(childPath(parentPath(path), draftName()));
    const file = this.handleFrom((slot) =>
      nfs.nfs_open2(context, draft, constants.O_WRONLY | constants.O_CREAT, 0o644, slot),
    );
    try {
      try {
        for (let done = 0; done < bytes.length;) {
          done += this.checked(pwrite(context, file, bytes.subarray(done, done + WRITE_BYTES), done));
        }
        this.checked(nfs.nfs_fsync(context, file));
      } finally {
        nfs.nfs_close(context, file);
      }
      this.checked(nfs.nfs_rename(context, draft, toC(path)));
    } catch (error) {
      nfs.nfs_unlink(context, draft);
      throw error;
    }
  }

  makeFolder(path: string): void {
    this.checked(nfs.nfs_mkdir(this.context, toC(path)));
  }

  remove(path: string, folder: boolean): void {
    this.checked((folder ? nfs.nfs_rmdir : nfs.nfs_unlink)(this.context, toC(path)));
  }

  disconnect(): void {
    nfs.nfs_destroy_context(this.context);
  }

  private checked(result: number): number {
    if (result >= 0) return result;
    // libnfs also returns -1, which is EPERM, for a request that it could not send.
    if (result === -1 && !nfs.nfs_get_error(this.context)?.includes('ERR_PERM')) throw connectionError('EIO');
    const error = errorFromNumber(-result);
    // EACCES would ask the viewer for a password, and NFS knows none.
    throw codeOf(error) === 'EACCES' ? systemError('EPERM') : error;
  }

  private handleFrom(open: (slot: BigUint64Array) => number): bigint {
    const slot = new BigUint64Array(1);
    this.checked(open(slot));
    return slot[0] ?? 0n;
  }

  /** Undefined for a broken link or a special file. */
  private statusOf(path: string, { type, size, seconds }: Dirent): Status | undefined {
    const modified = Number(seconds) * 1000;
    if (type === FILE_TYPE.regular) return { folder: false, size, modified };
    if (type === FILE_TYPE.folder) return { folder: true, size: 0, modified };
    try {
      return this.stat(path);
    } catch (error) {
      if (isUnreachable(error)) throw error;
      return undefined;
    }
  }
}
