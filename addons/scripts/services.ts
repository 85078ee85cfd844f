import type { Unsubscribe } from '../../system/events/topic.js';
import { messageOf } from '../../system/logging/errors.js';
import type { AddonParts } from '../parts.js';
import type { Addon } from '../store/store.js';
import type { Run } from '../workers/workers.js';

const SERVICE = 'xbmc.service';
const INFO = 1;

/** Runs each service once: at start, and again whenever it or what it imports changes. A crash is no reason to. */
export class Services {
  private readonly runs = new Map<string, Run[]>();
  private readonly restarting = new Set<string>();
  private unsubscribe?: Unsubscribe;

  constructor(private readonly parts: AddonParts) {}

  start(): void {
    const { store } = this.parts;
    this.unsubscribe = store.changed.on((id) => this.follow(id));
    for (const { id } of store.extending(SERVICE)) this.launch(id);
  }

  /** The workers end the runs. This only keeps new ones from starting. */
  stop(): void {
    this.unsubscribe?.();
    this.unsubscribe = undefined;
  }

  private follow(changed: string): void {
    const { store } = this.parts;
    const imports = (addon: Addon) => store.dependenciesOf(addon).some(({ id }) => id === changed);
    const importers = store.extending(SERVICE).filter(imports);
    for (const id of [changed, ...importers.map((addon) => addon.id)]) void this.restart(id);
  }

  /** The old run must be gone first: the new one may want its port or its files. */
  private async restart(id: string): Promise<void> {
    if (this.restarting.has(id)) return;
    this.restarting.add(id);
    const old = this.runs.get(id) ?? [];
    this.runs.delete(id);
    for (const run of old) run.stop();
    await Promise.all(old.map((run) => run.ended));
    this.restarting.delete(id);
    if (this.unsubscribe) this.launch(id);
  }

  private launch(id: string): void {
    const { store, workers, core, calls } = this.parts;
    const found = store.find(id);
    const entries = found?.manifest.extensions.flatMap(({ point, library }) =>
      point === SERVICE && library ? [library] : [],
    );
    if (!found?.enabled || !entries?.length) return;
    try {
      const addon = store.usable(id);
      const start = (entry: string) => workers.start(addon, { kind: 'service', entry, argv: [''] });
      const runs = entries.map(start);
      this.runs.set(id, runs);
      for (const run of runs) calls.answer('log', { level: INFO, text: 'the service starts' }, run);
    } catch (error) {
      core.log.warn(`the service ${id} was not started: ${messageOf(error)}`);
    }
  }
}
