import { realpathSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { Readable } from 'node:stream';
import { Notices } from '../events/notices.js';
import { codeOf } from '../logging/errors.js';
import type { Log } from '../logging/log.js';
import { mapWithin } from '../workers/patience.js';
import { workerModule, type WorkerFunction } from '../workers/worker-function.js';
import { fileError, systemError } from './file-error.js';
import type { FileEntry, Files, Loan, Login, Place } from './files.js';
import { Lanes } from './lanes.js';
import { addonFolders, type Home } from './locations.js';
import { Logins } from './logins.js';
import { systemMounts } from './mounts.js';
import { isWithin } from './names.js';
import {
  childPath,
  isOnServer,
  isResource,
  isShare,
  isSpecial,
  isWeb,
  loginIn,
  nameOf,
  normalPath,
  parentPath,
} from './paths.js';
import { Relay } from './relay.js';
import { makeSpecialRoot, translateSpecial, type SpecialFolders } from './special.js';

const disk = workerModule<typeof import('./disk.js')>(new URL('./disk.js', import.meta.url));

/** Long enough for a sleeping disk to spin up. */
const TIMEOUT_MS = 20_000;
/** How long a listing waits for links that lead to other mounts. */
const OTHER_MOUNTS_MS = 5000;
const CHUNK_BYTES = 512 * 1024;
/** Larger, because each costs several round trips. */
const SERVER_CHUNK_BYTES = 1024 * 1024;

/** Without `home`, logins are not kept and special:// names nothing but the skin. */
export interface FilesOptions extends SpecialFolders {
  notices?: Notices;
  mounts?: () => string[];
  timeoutMs?: number;
}

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

function writableByAddons(home: Home): string[] {
  const { data, cache } = addonFolders({
    ...home,
    userdata: realpathSync(home.userdata),
    cache: realpathSync(home.cache),
  });
  return [data, cache];
}

class LanedFiles implements Files {
  private readonly lanes: Lanes;
  private readonly logins: Logins;
  private readonly fenced: string[];
  private readonly relay = new Relay(this);
  private roots: () => readonly string[] = () => [];

  constructor(
    private readonly log: Log,
    private readonly options: FilesOptions,
  ) {
    this.fenced = options.home ? writableByAddons(options.home) : [];
    this.lanes = new Lanes(options.mounts ?? systemMounts(), options.timeoutMs ?? TIMEOUT_MS, this.fenced);
    this.logins = new Logins(options.home, { log, notices: options.notices ?? new Notices() });
  }

  reaches(path: string): boolean {
    if (isAbsolute(path) || isShare(path) || isSpecial(path) || isResource(path)) return true;
    // A query, headers or a login of its own make it a stream, wherever it lies.
    if (!isWeb(path) || /[?|]/.test(path) || loginIn(path)) return false;
    return this.roots().some((root) => isWithin(root, normalPath(path)));
  }

  setSources(roots: () => readonly string[]): void {
    this.roots = roots;
  }

  async signIn(folder: string, login: Login, { unchecked = false } = {}): Promise<void> {
    if (!unchecked) await this.explained(folder, this.lanes.runOnServer(disk('stat'), folder, [], login));
    await this.logins.keep(folder, login);
  }

  takeLogin(path: string): string {
    const login = isShare(path) && loginIn(path);
    if (!login) return path;
    this.logins.borrow(path, login);
    return normalPath(path);
  }

  translate(path: string): string {
    return translateSpecial(path, this.options);
  }

  async list(folder: string): Promise<FileEntry[]> {
    const { entries, elsewhere } = await this.run(disk('list'), folder);
    const linked = await mapWithin(OTHER_MOUNTS_MS, elsewhere, (name) => this.stat(childPath(folder, name)));
    return entries.concat(linked.filter((entry) => entry !== undefined));
  }

  names(folder: string): Promise<string[]> {
    return this.run(disk('names'), folder);
  }

  async stat(path: string): Promise<FileEntry> {
    return { name: nameOf(path), ...(await this.run(disk('stat'), path)) };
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

  async write(path: string, content: Uint8Array | string): Promise<void> {
    await this.explained(path, this.create(disk('write'), path, [Buffer.from(content)]), 'written');
  }

  async makeFolder(path: string): Promise<void> {
    await this.explained(path, this.create(disk('makeFolder'), path, []), 'written');
  }

  async remove(path: string): Promise<void> {
    await this.explained(path, this.runInLane(disk('remove'), parentPath(path), [nameOf(path)]), 'written');
  }

  async lend(path: string): Promise<Loan> {
    if (!isOnServer(path)) {
      const real = await this.realPath(path);
      // Whoever opens a path by itself follows the link that an add-on may put there meanwhile.
      if (!this.fenced.some((folder) => isWithin(folder, real)))
        return { address: real, release: () => undefined };
    }
    const { folder, size } = await this.stat(path);
    if (folder) throw fileError(path, systemError('EISDIR'));
    const isOpenToAll = isWeb(path) && !isShare(path) && !this.logins.for(path);
    return isOpenToAll
      ? { address: normalPath(path), release: () => undefined }
      : this.relay.lend(path, size);
  }

  run<A extends unknown[], R>(
    task: WorkerFunction<(place: Place, ...args: A) => R>,
    path: string,
    ...args: A
  ): Promise<Awaited<R>> {
    return this.explained(path, this.runInLane(task, path, args)) as Promise<Awaited<R>>;
  }

  stop(): void {
    this.relay.stop();
    this.lanes.stop();
  }

  private async runInLane(task: WorkerFunction, path: string, args: unknown[]): Promise<unknown> {
    if (isOnServer(path)) return this.lanes.runOnServer(task, path, args, this.logins.for(path));
    const local = this.translate(path);
    if (isSpecial(local) || isResource(local)) throw systemError('ENOENT');
    makeSpecialRoot(path, this.options);
    return this.lanes.runLocally(task, local, args);
  }

  private async explained<T>(path: string, work: Promise<T>, verb?: 'written'): Promise<T> {
    try {
      return await work;
    } catch (error) {
      const failure = fileError(path, error, verb);
      if (codeOf(error) === 'ETIMEDOUT') this.log.warn(failure.message);
      throw failure;
    }
  }

  /** Runs a task that makes `path` within its folder, and makes that folder first if it has to. */
  private async create(task: WorkerFunction, path: string, args: unknown[]): Promise<unknown> {
    const folder = parentPath(path);
    const attempt = () => this.runInLane(task, folder, [nameOf(path), ...args]);
    try {
      return await attempt();
    } catch (error) {
      if (codeOf(error) !== 'ENOENT' || folder === parentPath(folder)) throw error;
      await this.create(disk('makeFolder'), folder, []);
      return attempt();
    }
  }

  // The file is opened anew for each chunk, so a reader that pauses holds neither a thread nor a descriptor.
  private async *chunks(path: string, start: number, end: number): AsyncGenerator<Buffer> {
    const step = isOnServer(path) ? SERVER_CHUNK_BYTES : CHUNK_BYTES;
    for (let position = start; position <= end; position += step) {
      const wanted = Math.min(step, end - position + 1);
      const chunk = asBuffer(await this.run(disk('readPart'), path, position, wanted));
      if (chunk.length > 0) yield chunk;
      if (chunk.length < wanted) return;
    }
  }
}

export const openFiles = (log: Log, options: FilesOptions = {}): Files => new LanedFiles(log, options);
