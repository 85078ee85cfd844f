import { mkdir, open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { formatSize } from '../../../system/locale/format.js';
import { codeOf, InputError } from '../../../system/logging/errors.js';

export interface Limits {
  /** Of one add-on once it is unpacked, and of its zip. */
  bytes: number;
  /** Files and folders. */
  entries: number;
}

export const LIMITS: Limits = { bytes: 512 * 2 ** 20, entries: 20_000 };

/** What archivers, editors and Python leave about. Stale compiled code would be run in place of its source. */
export const isLitter = (name: string): boolean =>
  ['__MACOSX', '.DS_Store', '.git', '__pycache__'].includes(name);

/** Fills a new folder with plain files and folders, within limits. It counts the bytes that really arrive. */
export class TreeWriter {
  private readonly folders = new Set<string>();
  private bytes = 0;
  private entries = 0;

  constructor(
    private readonly root: string,
    private readonly signal?: AbortSignal,
    readonly limits = LIMITS,
  ) {}

  /** Paths are relative, and hold no `..`. */
  async addFolder(path: string): Promise<void> {
    if (this.folders.has(path)) return;
    if (path !== '.') await this.addFolder(dirname(path));
    this.count(0, 1);
    await mkdir(join(this.root, path)).catch(this.explain(path));
    this.folders.add(path);
  }

  async addFile(path: string, content: () => AsyncIterable<Uint8Array>, executable = false): Promise<void> {
    await this.addFolder(dirname(path));
    this.count(0, 1);
    const file = await open(join(this.root, path), 'wx', executable ? 0o755 : 0o644).catch(
      this.explain(path),
    );
    try {
      for await (const chunk of content()) {
        this.count(chunk.length, 0);
        await file.appendFile(chunk);
      }
      await file.sync();
    } finally {
      await file.close();
    }
  }

  /** After this the tree survives a power cut. */
  async finish(): Promise<void> {
    for (const path of [...this.folders, '..', '../..']) {
      const folder = await open(join(this.root, path));
      await folder.sync().finally(() => folder.close());
    }
  }

  private count(bytes: number, entries: number): void {
    this.signal?.throwIfAborted();
    this.bytes += bytes;
    this.entries += entries;
    if (this.bytes > this.limits.bytes)
      throw new InputError(`it takes more than ${formatSize(this.limits.bytes)}`);
    if (this.entries > this.limits.entries) throw tooManyEntries(this.limits);
  }

  private explain(path: string): (error: unknown) => never {
    return (error) => {
      throw codeOf(error) === 'EEXIST' ? new InputError(`it holds ${path} twice`) : error;
    };
  }
}

export const tooManyEntries = ({ entries }: Limits): InputError =>
  new InputError(`it holds more than ${entries} files and folders`);
