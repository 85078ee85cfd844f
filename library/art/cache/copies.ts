import { join } from 'node:path';
import type { Core } from '../../../system/core.js';
import { formatSize } from '../../../system/locale/format.js';
import { msg } from '../../../system/locale/message.js';
import { messageOf } from '../../../system/logging/errors.js';
import type { Setting } from '../../../system/settings/setting.js';
import { workerModule } from '../../../system/workers/worker-function.js';
import { WorkerThread } from '../../../system/workers/worker-thread.js';
import type { Filter } from '../../catalogue/collection.js';
import type { Scaled } from './scale.js';
import type { Texture } from './shelf.js';

const shelf = workerModule<typeof import('./shelf.js')>(new URL('./shelf.js', import.meta.url));

/** Uses are written in batches, so that scrolling does not sync the disk for every poster. */
const NOTE_USES_MS = 5000;
const CAPS_MB = [128, 256, 512, 1024, 2048, 4096];
const MEGABYTE = 1024 * 1024;

/** The main thread's side of the cached images. A cache that cannot be used is as good as an empty one. */
export class Copies {
  private readonly thread = new WorkerThread();
  private readonly folder: string;
  private readonly cap: Setting<number>;
  private uses: { id: number; time: number }[] = [];
  private timer?: NodeJS.Timeout;
  private lastProblem?: string;

  constructor(private readonly core: Core) {
    this.folder = join(core.home.cache, 'artwork');
    this.cap = core.settings.define({
      id: 'artwork.cachesize',
      category: { section: 'media', id: 'artwork', label: msg('Artwork') },
      label: msg('Space for artwork'),
      help: msg(
        'Small copies of posters and covers are kept, so that they show at once. The least used make way.',
      ),
      default: 512,
      options: () => CAPS_MB.map((value) => ({ value, label: formatSize(value * MEGABYTE) })),
      open: true,
      refuse: (value) => (value < 0 ? msg('A size cannot be negative.') : undefined),
      level: 'advanced',
    });
  }

  find(url: string): Promise<(Texture & { bytes: Uint8Array }) | undefined> {
    return this.quietly(this.thread.call(shelf('find'), this.folder, url));
  }

  async put(url: string, stamp: string, image: Scaled): Promise<void> {
    await this.writeUses();
    await this.quietly(
      this.thread.call(shelf('put'), this.folder, url, stamp, image, this.cap.value * MEGABYTE),
    );
  }

  noteUse({ id }: Texture): void {
    this.uses.push({ id, time: Date.now() });
    this.timer ??= setTimeout(() => void this.writeUses(), NOTE_USES_MS).unref();
  }

  async list(filter?: Filter): Promise<Texture[]> {
    await this.writeUses();
    return this.thread.call(shelf('list'), this.folder, filter);
  }

  /** Resolves to whether there was such a copy. */
  remove(id: number): Promise<boolean> {
    return this.thread.call(shelf('remove'), this.folder, id);
  }

  async stop(): Promise<void> {
    await this.writeUses();
    if (this.thread.running) await this.quietly(this.thread.call(shelf('close')));
    await this.thread.end();
  }

  private async writeUses(): Promise<void> {
    const uses = this.uses.splice(0);
    clearTimeout(this.timer);
    this.timer = undefined;
    if (uses.length > 0) await this.quietly(this.thread.call(shelf('noteUses'), this.folder, uses));
  }

  private async quietly<T>(work: Promise<T>): Promise<T | undefined> {
    try {
      return await work;
    } catch (error) {
      if (messageOf(error) !== this.lastProblem)
        this.core.log.warn(`artwork is not cached: ${messageOf(error)}`);
      this.lastProblem = messageOf(error);
      return undefined;
    }
  }
}
