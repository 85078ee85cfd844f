import { addBoxCalls } from './box/add-box-calls.js';
import { openGuard } from './guard/open-guard.js';
import type { AddonKit, AddonNeeds } from './parts.js';
import { addPlugins } from './plugins/add-plugins.js';
import { addScrapers } from './scrapers/add-scrapers.js';
import { addScripts } from './scripts/add-scripts.js';
import { addSettings } from './settings/add-settings.js';
import { addManager } from './store/add-manager.js';
import type { AddonStore } from './store/store.js';
import { addVfsCalls } from './vfs/vfs-calls.js';
import { HostCalls } from './workers/calls.js';
import { openWorkers } from './workers/open-workers.js';
import { Reports } from './workers/reports.js';

export interface Addons extends AddonKit {
  settings: ReturnType<typeof addSettings>;
  plugins: ReturnType<typeof addPlugins>;
  manager: ReturnType<typeof addManager>;
  scripts: ReturnType<typeof addScripts>;
  scrapers: ReturnType<typeof addScrapers>;
  /** Starts the services and the search for updates, which are best put off until the first frame. */
  start(): void;
  stop(): Promise<void>;
}

/** No add-on runs, and no interpreter starts, until one is needed. */
export function startAddons(store: AddonStore, needs: AddonNeeds): Addons {
  const calls = new HostCalls();
  const reports = new Reports(needs.core);
  const guard = openGuard({ ...needs, store, reports });
  const workers = openWorkers({ ...needs, store, calls, reports });
  const parts = { ...needs, store, calls, guard, workers };
  const settings = addSettings(parts);
  const kit = { ...parts, settings, plugins: addPlugins(parts, settings) };
  const manager = addManager(kit);
  const scripts = addScripts(kit);
  addBoxCalls(kit);
  addVfsCalls(parts);
  return {
    ...kit,
    manager,
    scripts,
    scrapers: addScrapers(kit),
    start() {
      scripts.start();
      manager.start();
    },
    async stop() {
      manager.stop();
      scripts.stop();
      await workers.stop();
    },
  };
}
