import { basename, isAbsolute } from 'node:path';
import { Readable } from 'node:stream';
import type { Notices } from '../events/notices.js';
import { codeOf } from '../logging/errors.js';
import type { Log } from '../logging/log.js';
import { mapWithin } from '../workers/patience.js';
import { workerModule, type WorkerFunction } from '../workers/worker-function.js';
import { exitNow } from './exit-now.js';
import { fileError, systemError } from './file-error.js';
import type { FileEntry, Files, Loan, Place } from './files.js';
import { MAX_LINKS } from './follow-links.js';
import { Lane } from './lane.js';
import type { Home } from './locations.js';
import { mountOf, systemMounts } from './mounts.js';
import { isWithin, withSlash } from './names.js';
import { isShare, isSpecial, parentPath } from './paths.js';
import { translateSpecial } from './special.js';

const disk = workerModule<typeof import('./disk.js')>(new URL('./disk.js', import.meta.url));
const links = workerModule<typeof import('./follow-links.js')>(new URL('./follow-links.js', import.meta.url));

/** Long enough for a sleeping disk to spin up. */
const TIMEOUT_MS = 20_000;
/** How long a listing waits for links that lead to other mounts. */
const OTHER_MOUNTS_MS = 5000;
const CHUNK_BYTES = 512 * 1024;

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

class MountedFiles implements Files {
  private readonly lanes = new Map<string, Lane>();
  private stopped = false;
  private roots: () => readonly string[] = () => [];

  constructor(
    private readonly log: Log,
    private readonly mounts: () => string[],
    private readonly timeoutMs: number,
    private readonly options: FilesOptions,
  ) {}

  reaches(path: string): boolean {
    if (isAbsolute(path) || isShare(path) || isSpecial(path)) return true;
    return this.roots().some((root) => isWithin(root, path));
  }

  setSources(roots: () => readonly string[]): void {
    this.roots = roots;
  }

  translate(path: string): string {
    return translateSpecial(path, this.options);
  }

  async write(path: string, content: Uint8Array | string): Promise<void> {
    const target = this.translate(path);
    await this.run(disk('write'), parentPath(target), basename(target), Buffer.from(content));
  }

  async lend(path: string): Promise<Loan> {
    return { address: await this.realPath(path), release: () => undefined };
  }

  async list(folder: string): Promise<FileEntry[]> {
    const { entries, elsewhere } = await this.run(disk('list'), folder);
    const linked = await mapWithin(OTHER_MOUNTS_MS, elsewhere, (name) => this.stat(withSlash(folder) + name));
    return entries.concat(linked.filter((entry) => entry !== undefined));
  }

  names(folder: string): Promise<string[]> {
    return this.run(disk('names'), folder);
  }

  async stat(path: string): Promise<FileEntry> {
    return { name: basename(path), ...(await this.run(disk('stat'), path)) };
  }

  realPath(path: string): Promise<string> {
    return this.run(disk('realPath'), path);
  }

  async read(path: string, maxBytes: number): Promise<Buffer> {
    return asBuffer(await this.run(disk('readWhole'), path, maxBytes));
  }

  stream(path: string, range?: { start: number; end: number }): Readable {
    return Readable.from(this.chunks(path, range?.start ?? 0, range?.end ?? Infinity), { objectMode: false });
  }

  async run<A extends unknown[], R>(
    task: WorkerFunction<(place: Place, ...args: A) => R>,
    path: string,
    ...args: A
  ): Promise<Awaited<R>> {
    try {
      return (await this.runInLanes(task, this.translate(path), args)) as Awaited<R>;
    } catch (error) {
      const failure = fileError(path, error);
      if (codeOf(error) === 'ETIMEDOUT') this.log.warn(failure.message);
      throw failure;
    }
  }

  stop(): void {
    if (this.stopped) return;
    this.stopped = true;
    const lanes = [...this.lanes.values()];
    for (const lane of lanes) lane.stop(new Error('Hearth is stopping'));
    if (!lanes.some((lane) => lane.occupied)) return;
    process.once('exit', (code) => {
      if (lanes.some((lane) => lane.occupied)) exitNow(code);
    });
  }

  private async runInLanes(task: WorkerFunction, start: string, args: unknown[]): Promise<unknown> {
    if (!isAbsolute(start) || start.includes('\0')) throw systemError('EINVAL');
    const mounts = this.mounts();
    for (let path = start, hops = 0; hops < MAX_LINKS; hops++) {
      const place = { path, mount: mountOf(path, mounts), mounts };
      const outcome = await this.laneOf(place.mount).run((thread) =>
        thread.call(links('runAt'), place, task, args),
      );
      if ('value' in outcome) return outcome.value;
      path = outcome.elsewhere;
    }
    throw systemError('ELOOP');
  }

  private laneOf(mount: string): Lane {
    if (this.stopped) throw new Error('Hearth is stopping');
    const lane = this.lanes.get(mount) ?? new Lane(this.timeoutMs);
    this.lanes.set(mount, lane);
    return lane;
  }

  // The file is opened anew for each chunk, so a reader that pauses holds neither a thread nor a descriptor.
  private async *chunks(path: string, start: number, end: number): AsyncGenerator<Buffer> {
    for (let position = start; position <= end; position += CHUNK_BYTES) {
      const wanted = Math.min(CHUNK_BYTES, end - position + 1);
      const chunk = asBuffer(await this.run(disk('readPart'), path, position, wanted));
      if (chunk.length > 0) yield chunk;
      if (chunk.length < wanted) return;
    }
  }
}

export interface FilesOptions {
  /** Without it, logins are not kept and special:// names nothing but the skin. */
  home?: Home;
  notices?: Notices;
  /** The folder of the skin in use. */
  skin?: () => string;
  mounts?: () => string[];
  timeoutMs?: number;
}

export function openFiles(log: Log, options: FilesOptions = {}): Files {
  return new MountedFiles(log, options.mounts ?? systemMounts(), options.timeoutMs ?? TIMEOUT_MS, options);
}
