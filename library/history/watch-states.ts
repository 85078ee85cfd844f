import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Core } from '../../system/core.js';
import { Topic } from '../../system/events/topic.js';
import { msg } from '../../system/locale/message.js';
import { messageOf } from '../../system/logging/errors.js';
import type { Outcome } from '../../system/storage/database.js';
import { workerModule } from '../../system/workers/worker-function.js';
import { WorkerThread } from '../../system/workers/worker-thread.js';
import type { MediaItem } from '../items/media-item.js';
import { canonicalPath } from '../items/paths.js';
import type { WatchChange } from '../library.js';
import type { States } from './queries.js';

const queries = workerModule<typeof import('./queries.js')>(new URL('./queries.js', import.meta.url));

/** The main thread's side of the history table. While it cannot be read, everything counts as unwatched. */
export class WatchStates {
  readonly changed = new Topic<string>();
  private readonly thread = new WorkerThread();
  private readonly file: string;
  private lastProblem?: string;

  constructor(private readonly core: Pick<Core, 'home' | 'log' | 'notices'>) {
    this.file = join(core.home.userdata, 'library.db');
  }

  async update(path: string, change: WatchChange): Promise<void> {
    await this.valueOf(this.thread.call(queries('update'), this.file, canonicalPath(path), change));
    this.changed.emit(path);
  }

  async addTo(items: MediaItem[]): Promise<MediaItem[]> {
    const paths = items.map(({ path }) => canonicalPath(path));
    const states = await this.read(() => this.thread.call(queries('statesOf'), this.file, paths));
    return items.map((item, index) => {
      const watched = states.get(paths[index] ?? '');
      return watched ? { ...item, watched } : item;
    });
  }

  latest(list: 'resumable' | 'played', count: number, skip: number): Promise<States> {
    return this.read(() => this.thread.call(queries('latest'), this.file, list, count, skip));
  }

  /** Changes that are under way reach the disk first. */
  async stop(): Promise<void> {
    if (this.thread.running) await this.thread.call(queries('close'));
    await this.thread.end();
  }

  private async read(query: () => Promise<Outcome<States>>): Promise<States> {
    const nothingStored = !this.thread.running && !existsSync(this.file);
    const states = nothingStored ? undefined : await this.valueOf(query()).catch(() => undefined);
    return states ?? new Map();
  }

  private async valueOf<T>(call: Promise<Outcome<T>>): Promise<T> {
    const { value, damage } = await call.catch((error: unknown) => {
      this.reportProblem(messageOf(error));
      throw error;
    });
    if (damage) {
      this.core.log.error(`${this.file} is damaged (${damage.cause}) and was kept as ${damage.keptAs}`);
      this.core.notices.emit({
        icon: 'error',
        title: msg('{0} was damaged', basename(this.file)),
        text: msg('It was kept as {0}.', basename(damage.keptAs)),
      });
    }
    return value;
  }

  private reportProblem(problem: string): void {
    if (problem === this.lastProblem) return;
    this.lastProblem = problem;
    this.core.log.error(problem);
    this.core.notices.emit({ icon: 'error', title: msg('Watch history is unavailable'), text: problem });
  }
}
