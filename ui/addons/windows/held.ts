import type { Run } from '../../../addons/workers/workers.js';
import { InputError } from '../../../system/logging/errors.js';

/** What each run holds by number, up to a limit for its add-on. All of it is let go when the run is told to stop. */
export class Held<T> {
  private readonly byRun = new Map<Run, Map<number, T>>();

  constructor(
    private readonly limit: { most: number; of: string },
    private readonly release: (thing: T) => void,
  ) {}

  get(run: Run, id: number): T | undefined {
    return this.byRun.get(run)?.get(id);
  }

  /** Also among those of the add-on's other runs. */
  ofAddon({ addon }: Run): [number, T][] {
    return [...this.byRun].flatMap(([run, things]) => (run.addon.id === addon.id ? [...things] : []));
  }

  add(run: Run, id: number, make: () => T): T {
    if (run.signal.aborted) throw new InputError('the add-on has been told to stop');
    this.remove(run, id);
    const { most, of } = this.limit;
    if (this.ofAddon(run).length >= most) throw new InputError(`an add-on may have ${most} ${of} at once`);
    const things = this.byRun.get(run) ?? this.open(run);
    const thing = make();
    things.set(id, thing);
    return thing;
  }

  remove(run: Run, id: number): void {
    const thing = this.get(run, id);
    this.byRun.get(run)?.delete(id);
    if (thing) this.release(thing);
  }

  private open(run: Run): Map<number, T> {
    const things = new Map<number, T>();
    this.byRun.set(run, things);
    run.signal.addEventListener('abort', () => {
      for (const id of [...things.keys()].reverse()) this.remove(run, id);
      this.byRun.delete(run);
    });
    return things;
  }
}
