// libsmbclient.h, on 64-bit x86 and Arm.
import koffi from 'koffi';
import { bind } from '../../display/native/bind.js';

export const smbc = bind('libsmbclient.so.0', 'libsmbclient', {
  smbc_new_context: ['void *'],
  smbc_init_context: ['void *', 'void *'],
  smbc_free_context: ['int', 'void *', 'int'],
  smbc_set_context: ['void *', 'void *'],
  smbc_setFunctionAuthData: ['void', 'void *', 'void *'],
  smbc_setOptionNoAutoAnonymousLogin: ['void', 'void *', 'int'],
  smbc_setOptionProtocols: ['int', 'void *', 'str', 'str'],
  smbc_setTimeout: ['void', 'void *', 'int'],
  smbc_stat: ['int', 'str', 'void *'],
  smbc_opendir: ['int', 'str'],
  smbc_readdir: ['void *', 'uint'],
  smbc_readdirplus: ['void *', 'uint'],
  smbc_closedir: ['int', 'int'],
  smbc_open: ['int', 'str', 'int', 'uint'],
  smbc_fstat: ['int', 'int', 'void *'],
  smbc_lseek: ['intptr', 'int', 'intptr', 'int'],
  smbc_read: ['intptr', 'int', 'void *', 'intptr'],
  smbc_write: ['intptr', 'int', 'void *', 'intptr'],
  smbc_close: ['int', 'int'],
  smbc_mkdir: ['int', 'str', 'uint'],
  smbc_rmdir: ['int', 'str'],
  smbc_rename: ['int', 'str', 'str'],
  smbc_unlink: ['int', 'str'],
});

export const AuthCallback = koffi.pointer(
  koffi.proto('void', ['str', 'str', 'void *', 'int', 'void *', 'int', 'void *', 'int']),
);

export const SMBC_FILE_SHARE = 3;
export const ATTRIBUTE_DIRECTORY = 0x10;
export const SEEK_SET = 0;

/** Offsets in struct stat. */
export const STAT = {
  bytes: 144,
  mode: process.arch === 'x64' ? 24 : 16,
  size: 48,
  seconds: 88,
  nanoseconds: 96,
};

/** Offsets in struct smbc_dirent. */
export const DIRENT = { type: 0, name: 28 };

export interface FileInfo {
  size: number;
  attributes: number;
  seconds: number | bigint;
  nanoseconds: number;
  name: string;
}

/** struct libsmb_file_info */
export const FileInfo = koffi.struct({
  size: 'uint64',
  attributes: 'uint16',
  owner: koffi.array('uint32', 2),
  born: koffi.array('long', 2),
  seconds: 'long',
  nanoseconds: 'long',
  otherTimes: koffi.array('long', 4),
  name: 'str',
});
