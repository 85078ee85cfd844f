import { constants } from 'node:fs';
import koffi from 'koffi';
import { codeOf } from '../../logging/errors.js';
import { systemError, unreachable } from '../file-error.js';
import type { FileEntry, Login } from '../files.js';
import { percentEncode } from '../names.js';
import { childPath, parentPath, shareRoot, splitOrigin } from '../paths.js';
import {
  ATTRIBUTE_DIRECTORY,
  AuthCallback,
  DIRENT,
  FileInfo,
  SEEK_SET,
  smbc,
  SMBC_FILE_SHARE,
  STAT,
} from './libsmbclient.js';
import {
  draftName,
  errorFromNumber,
  isPlainName,
  PLAIN_FOLDER,
  type FileHandle,
  type Status,
  type Volume,
} from './volume.js';

const TIMEOUT_MS = 20_000;
const GUEST: Login = { user: 'guest', password: '' };

const isServer = (path: string): boolean => splitOrigin(path).rest === '/';

/** libsmbclient decodes escapes, and takes what follows a question mark for options. */
function urlOf(path: string): string {
  const { origin, rest } = splitOrigin(path);
  return origin + rest.replace(/\/$/, '').replace(/[^/]+/g, percentEncode);
}

function checked(result: number): number {
  if (result >= 0) return result;
  const error = errorFromNumber(koffi.errno());
  // A refused login is EPERM in some versions and EACCES in others.
  throw codeOf(error) === 'EPERM' ? systemError('EACCES') : error;
}

const milliseconds = (seconds: number | bigint, nanoseconds: number): number =>
  Number(seconds) * 1000 + Math.floor(nanoseconds / 1e6);

function statusBy(fill: (status: Buffer) => number): Status {
  const status = Buffer.alloc(STAT.bytes);
  checked(fill(status));
  const field = (offset: number) => Number(status.readBigInt64LE(offset));
  const folder = (status.readUInt32LE(STAT.mode) & constants.S_IFMT) === constants.S_IFDIR;
  const modified = milliseconds(field(STAT.seconds), field(STAT.nanoseconds));
  return { folder, size: folder ? 0 : field(STAT.size), modified };
}

function* sharesIn(directory: number): Generator<FileEntry> {
  for (let entry; (entry = smbc.smbc_readdir(directory));) {
    const name = koffi.decode.string(entry + BigInt(DIRENT.name));
    const holdsFiles = koffi.decode.uint(entry + BigInt(DIRENT.type)) === SMBC_FILE_SHARE;
    // A dollar sign hides a share, such as C$.
    if (holdsFiles && !name.endsWith('$')) yield { name, ...PLAIN_FOLDER };
  }
}

function* entriesIn(directory: number): Generator<FileEntry> {
  for (let entry; (entry = smbc.smbc_readdirplus(directory));) {
    const { name, size, attributes, seconds, nanoseconds } = koffi.decode(entry, FileInfo) as FileInfo;
    const folder = (attributes & ATTRIBUTE_DIRECTORY) !== 0;
    yield { name, folder, size: folder ? 0 : size, modified: milliseconds(seconds, nanoseconds) };
  }
}

function fill(field: bigint, capacity: number, text: string): void {
  const bytes = Buffer.from(koffi.view(field, capacity)).fill(0);
  bytes.write(text, 0, capacity - 1);
}

/** SMB 2 and 3 through libsmbclient. */
export class SmbVolume implements Volume {
  private context: bigint | null = null;
  private readonly giveLogin: bigint;

  constructor(private readonly login?: Login) {
    const { user: account, password } = login ?? GUEST;
    const [, domain, user = ''] = /^(?:([^;\\]*)[;\\])?(.*)$/s.exec(account) ?? [];
    type Fields = [string, string, bigint, number, bigint, number, bigint, number];
    this.giveLogin = koffi.register((...[, , ...fields]: Fields) => {
      if (domain) fill(fields[0], fields[1], domain);
      fill(fields[2], fields[3], user);
      fill(fields[4], fields[5], password);
    }, AuthCallback);
  }

  stat(path: string): Status {
    if (!isServer(path)) return this.at(path, (url) => statusBy((status) => smbc.smbc_stat(url, status)));
    this.list(path);
    return PLAIN_FOLDER;
  }

  list(folder: string): FileEntry[] {
    const directory = this.at(folder, (url) => checked(smbc.smbc_opendir(url)));
    try {
      const entries = isServer(folder) ? sharesIn(directory) : entriesIn(directory);
      return [...entries].filter(({ name }) => isPlainName(name));
    } finally {
      smbc.smbc_closedir(directory);
    }
  }

  open(path: string): FileHandle {
    const file = this.at(path, (url) => checked(smbc.smbc_open(url, constants.O_RDONLY, 0)));
    const close = () => void smbc.smbc_close(file);
    const read = (into: Buffer, position: number) => {
      checked(smbc.smbc_lseek(file, position, SEEK_SET));
      return checked(smbc.smbc_read(file, into, into.length));
    };
    try {
      const { folder, size } = statusBy((status) => smbc.smbc_fstat(file, status));
      if (folder) throw systemError('EISDIR');
      return { size, read, close };
    } catch (error) {
      close();
      throw error;
    }
  }

  write(path: string, bytes: Uint8Array): void {
    this.at(childPath(parentPath(path), draftName()), (draft) => {
      const file = checked(smbc.smbc_open(draft, constants.O_WRONLY | constants.O_CREAT, 0o666));
      try {
        for (let done = 0; done < bytes.length;) {
          done += checked(smbc.smbc_write(file, bytes.subarray(done), bytes.length - done));
        }
        checked(smbc.smbc_close(file));
        checked(smbc.smbc_rename(draft, urlOf(path)));
      } catch (error) {
        smbc.smbc_close(file);
        smbc.smbc_unlink(draft);
        throw error;
      }
    });
  }

  makeFolder(path: string): void {
    this.at(path, (url) => checked(smbc.smbc_mkdir(url, 0o777)));
  }

  remove(path: string, folder: boolean): void {
    this.at(path, (url) => checked((folder ? smbc.smbc_rmdir : smbc.smbc_unlink)(url)));
  }

  disconnect(): void {
    const evenIfBusy = 1;
    if (this.context) smbc.smbc_free_context(this.context, evenIfBusy);
    this.context = null;
  }

  private newContext(): bigint {
    const context = smbc.smbc_new_context();
    if (!context) throw new Error('libsmbclient cannot be started');
    smbc.smbc_setFunctionAuthData(context, this.giveLogin);
    // Otherwise a wrong password would pass, as an anonymous visit.
    smbc.smbc_setOptionNoAutoAnonymousLogin(context, this.login ? 1 : 0);
    smbc.smbc_setOptionProtocols(context, 'SMB2_02', 'SMB3');
    smbc.smbc_setTimeout(context, TIMEOUT_MS);
    if (!smbc.smbc_init_context(context)) throw new Error('libsmbclient cannot be started');
    return context;
  }

  private at<T>(path: string, work: (url: string) => T): T {
    smbc.smbc_set_context((this.context ??= this.newContext()));
    try {
      return work(urlOf(path));
    } catch (error) {
      // libsmbclient also says ENOENT of a share that is missing, or whose disk is.
      const share = urlOf(shareRoot(path));
      if (codeOf(error) !== 'ENOENT' || smbc.smbc_stat(share, Buffer.alloc(STAT.bytes)) === 0) throw error;
      throw unreachable('its server offers no such share');
    }
  }
}
