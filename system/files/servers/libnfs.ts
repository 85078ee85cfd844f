// nfsc/libnfs.h of versions 4 to 7, on 64-bit x86 and Arm.
import koffi from 'koffi';
import { bind } from '../../display/native/bind.js';

/** Version 6 put the buffer of a read or write before its offset. Each version has a soname of its own. */
const BUFFER_FIRST = ['libnfs.so.17', 'libnfs.so.16'];
const OFFSET_FIRST = ['libnfs.so.14', 'libnfs.so.13'];

function isInstalled(soname: string): boolean {
  try {
    koffi.load(soname);
    return true;
  } catch {
    return false;
  }
}

const soname = [...BUFFER_FIRST, ...OFFSET_FIRST].find(isInstalled) ?? 'libnfs.so.14';
const debianPackage = soname.replace('.so.', '');

export const nfs = bind(soname, debianPackage, {
  mount_getexports: ['void *', 'str'],
  mount_free_export_list: ['void', 'void *'],
  nfs_init_context: ['void *'],
  nfs_destroy_context: ['void', 'void *'],
  nfs_parse_url_dir: ['void *', 'void *', 'str'],
  nfs_destroy_url: ['void', 'void *'],
  nfs_set_autoreconnect: ['void', 'void *', 'int'],
  nfs_set_dircache: ['void', 'void *', 'int'],
  nfs4_set_client_name: ['void', 'void *', 'str'],
  nfs_get_error: ['str', 'void *'],
  nfs_mount: ['int', 'void *', 'str', 'void *'],
  nfs_stat64: ['int', 'void *', 'void *', 'void *'],
  nfs_opendir: ['int', 'void *', 'void *', 'void *'],
  nfs_readdir: ['void *', 'void *', 'void *'],
  nfs_closedir: ['void', 'void *', 'void *'],
  nfs_open: ['int', 'void *', 'void *', 'int', 'void *'],
  nfs_open2: ['int', 'void *', 'void *', 'int', 'int', 'void *'],
  nfs_fsync: ['int', 'void *', 'void *'],
  nfs_close: ['int', 'void *', 'void *'],
  nfs_mkdir: ['int', 'void *', 'void *'],
  nfs_rmdir: ['int', 'void *', 'void *'],
  nfs_rename: ['int', 'void *', 'void *', 'void *'],
  nfs_unlink: ['int', 'void *', 'void *'],
});

/** Version 4 cannot encode an NFS 4 request of more than 4 kB. Every server takes a write of 32 kB. */
export const WRITE_BYTES = soname === 'libnfs.so.13' ? 3 * 1024 : 32 * 1024;

type Transfer = (context: bigint, file: bigint, bytes: Uint8Array, offset: number) => number;

function transfer(name: 'nfs_pread' | 'nfs_pwrite'): Transfer {
  const library = koffi.load(soname);
  if (BUFFER_FIRST.includes(soname)) {
    const call = library.func(name, 'int', ['void *', 'void *', 'void *', 'size_t', 'uint64']);
    return (context, file, bytes, offset) => call(context, file, bytes, bytes.length, offset) as number;
  }
  const call = library.func(name, 'int', ['void *', 'void *', 'uint64', 'uint64', 'void *']);
  return (context, file, bytes, offset) => call(context, file, offset, bytes.length, bytes) as number;
}

export const pread = transfer('nfs_pread');
export const pwrite = transfer('nfs_pwrite');

export const { strlen } = bind('libc.so.6', 'libc6', { strlen: ['intptr', 'void *'] });

/** Indexes in struct nfs_stat_64, whose fields all have 64 bits. */
export const STAT = { fields: 17, mode: 2, size: 7, seconds: 11 };

export const FILE_TYPE = { regular: 1, folder: 2 };

export interface Dirent {
  name: bigint;
  type: number;
  size: number;
  seconds: number | bigint;
}

/** The start of struct nfsdirent. */
export const Dirent = koffi.struct({
  next: 'void *',
  name: 'void *',
  inode: 'uint64',
  type: 'uint32',
  mode: 'uint32',
  size: 'uint64',
  accessed: koffi.array('long', 2),
  seconds: 'long',
});

export interface ExportNode {
  folder: bigint;
  next: bigint | null;
}

export const ExportNode = koffi.struct({ folder: 'void *', groups: 'void *', next: 'void *' });
