import { isAbsolute } from 'node:path';
import { codeOf, messageOf } from '../logging/errors.js';
import { workerModule, type WorkerFunction } from '../workers/worker-function.js';
import { workerProcess } from '../workers/worker-process.js';
import { exitNow } from './exit-now.js';
import { systemError, unreachable } from './file-error.js';
import type { Login } from './files.js';
import { MAX_LINKS } from './follow-links.js';
import { Lane } from './lane.js';
import { mountOf } from './mounts.js';
import { hasValidServer, normalPath, splitOrigin } from './paths.js';

const links = workerModule<typeof import('./follow-links.js')>(new URL('./follow-links.js', import.meta.url));
const volumes = workerModule<typeof import('./servers/volumes.js')>(
  new URL('./servers/volumes.js', import.meta.url),
);

/** Sends each task to the lane of its mount, which has threads, or of its server, which has processes. */
export class Lanes {
  private readonly lanes = new Map<string, Lane>();
  private stopped = false;

  constructor(
    private readonly mounts: () => string[],
    private readonly timeoutMs: number,
    private readonly fenced: readonly string[] = [],
  ) {}

  async runLocally(task: WorkerFunction, start: string, args: unknown[]): Promise<unknown> {
    if (!isAbsolute(start) || start.includes('\0')) throw systemError('EINVAL');
    const mounts = this.mounts();
    for (let path = start, hops = 0; hops < MAX_LINKS; hops++) {
      const place = { path, mount: mountOf(path, mounts), mounts, fenced: this.fenced };
      const outcome = await this.laneOf(place.mount).run((thread) =>
        thread.call(links('runAt'), place, task, args),
      );
      if ('value' in outcome) return outcome.value;
      path = outcome.elsewhere;
    }
    throw systemError('ELOOP');
  }

  async runOnServer(task: WorkerFunction, url: string, args: unknown[], login?: Login): Promise<unknown> {
    const path = normalPath(url);
    if (!hasValidServer(path) || path.includes('\0')) throw new Error('it is not a valid address');
    const place = { path, mount: splitOrigin(path).origin, mounts: [], login };
    try {
      return await this.laneOf(place.mount).run((child) =>
        child.call(volumes('runOnServer'), place, task, args),
      );
    } catch (error) {
      throw codeOf(error) === 'ECHILD' ? unreachable(messageOf(error)) : error;
    }
  }

  stop(): void {
    if (this.stopped) return;
    this.stopped = true;
    for (const lane of this.lanes.values()) lane.stop(new Error('Hearth is stopping'));
    const isStuck = () => [...this.lanes].some(([mount, lane]) => isAbsolute(mount) && lane.occupied);
    if (!isStuck()) return;
    process.once('exit', (code) => {
      if (isStuck()) exitNow(code);
    });
  }

  private laneOf(mount: string): Lane {
    if (this.stopped) throw new Error('Hearth is stopping');
    const lane =
      this.lanes.get(mount) ?? new Lane(this.timeoutMs, isAbsolute(mount) ? undefined : workerProcess);
    this.lanes.set(mount, lane);
    return lane;
  }
}
