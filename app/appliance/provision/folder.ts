import {
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
  lstatSync,
} from 'node:fs';
import { codeOf, InputError, messageOf } from '../../../system/logging/errors.js';

export interface Owner {
  uid: number;
  gid: number;
}

/**
 * A folder that root writes to, though another user may own it. It is held open and never read from, and a file is
 * made anew and renamed into place, so no link in it or in its place is ever followed.
 */
export class Folder {
  private readonly fd: number;

  constructor(
    readonly path: string,
    mode: number,
    private readonly owner?: Owner,
  ) {
    try {
      if (!lstatSync(path, { throwIfNoEntry: false })) mkdirSync(path, { mode });
      this.fd = openSync(path, constants.O_RDONLY | constants.O_DIRECTORY | constants.O_NOFOLLOW);
    } catch (error) {
      const isOther = ['ELOOP', 'ENOTDIR'].includes(codeOf(error) ?? '');
      throw new InputError(
        `${path} cannot be used: ${isOther ? 'it is a link or a file' : messageOf(error)}`,
      );
    }
    if (owner && fstatSync(this.fd).uid === 0) fchownSync(this.fd, owner.uid, owner.gid);
  }

  names(): string[] {
    return readdirSync(this.pathOf('.'));
  }

  /** Whole or not at all, and on disk when it returns. */
  write(name: string, content: string | Buffer, mode = 0o600): void {
    this.replace(name, (draft) => {
      const file = openSync(draft, 'wx', mode);
      try {
        fchmodSync(file, mode);
        if (this.owner) fchownSync(file, this.owner.uid, this.owner.gid);
        writeFileSync(file, content);
        fsyncSync(file);
      } finally {
        closeSync(file);
      }
    });
  }

  link(name: string, target: string): void {
    this.replace(name, (draft) => symlinkSync(target, draft));
  }

  remove(name: string): void {
    const path = this.pathOf(name);
    const found = lstatSync(path, { throwIfNoEntry: false });
    // A folder in the way is moved aside: emptying it would mean walking through what another user made.
    if (found?.isDirectory()) renameSync(path, `${path}.${Date.now()}`);
    else if (found) unlinkSync(path);
    fsyncSync(this.fd);
  }

  private replace(name: string, make: (draft: string) => void): void {
    const draft = `.${name}.new`;
    this.remove(draft);
    make(this.pathOf(draft));
    if (lstatSync(this.pathOf(name), { throwIfNoEntry: false })?.isDirectory()) this.remove(name);
    renameSync(this.pathOf(draft), this.pathOf(name));
    fsyncSync(this.fd);
  }

  private pathOf(name: string): string {
    return `/proc/self/fd/${this.fd}/${name}`;
  }
}
