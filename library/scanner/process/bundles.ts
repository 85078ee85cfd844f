import type { Files } from '../../../system/files/files.js';
import { workerModule } from '../../../system/workers/worker-function.js';
import { Limiter } from '../../../system/workers/limiter.js';
import type { Call } from './lane-tasks.js';

export const laneTasks = workerModule<typeof import('./lane-tasks.js')>(
  new URL('./lane-tasks.js', import.meta.url),
);

/** A call's time limit runs while it waits in its lane, so few are let in at once. */
const SINGLES_AT_ONCE = 4;
const LARGEST_BUNDLE = 32;

interface Waiting {
  call: Call;
  resolve(value: unknown): void;
}

/** Sends the calls that are made together to a lane in one message, which costs more than a small read does. */
export class Bundles {
  private readonly waiting: Waiting[] = [];
  private readonly singles = new Limiter(SINGLES_AT_ONCE);

  constructor(private readonly files: Files) {}

  run(call: Call): Promise<unknown> {
    if (!call.path.startsWith('/')) return this.runAlone(call);
    return new Promise((resolve) => {
      if (this.waiting.push({ call, resolve }) > 1) return;
      setImmediate(() => {
        while (this.waiting.length > 0) void this.send(this.waiting.splice(0, LARGEST_BUNDLE));
      });
    });
  }

  /** A call that the bundle did not see through is repeated alone, which also gives its error the proper words. */
  private async send(bundle: Waiting[]): Promise<void> {
    const calls = bundle.map(({ call }) => call);
    const [first, second] = calls;
    const together =
      first && second && this.singles.run(() => this.files.run(laneTasks('runBundle'), first.path, calls));
    const results = await together?.catch(() => undefined);
    for (const [index, waiting] of bundle.entries()) {
      const result = results?.[index];
      waiting.resolve(result ? result.value : this.runAlone(waiting.call));
    }
  }

  private runAlone({ task, path, args }: Call): Promise<unknown> {
    return this.singles.run(() => this.files.run(task as Parameters<Files['run']>[0], path, ...args));
  }
}
