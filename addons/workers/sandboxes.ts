import { createHash } from 'node:crypto';
import { join, resolve } from 'node:path';
import { isWithin } from '../../system/files/names.js';
import { InputError } from '../../system/logging/errors.js';
import type { AddonNeeds } from '../parts.js';
import type { Runtime, Sandbox } from '../sandbox/sandbox.js';
import type { Tools } from '../sandbox/tools.js';
import { viewOf, type View } from '../sandbox/view.js';
import type { Addon, AddonStore } from '../store/store.js';
import type { Launch } from './addon-run.js';
import { Pool } from './pool.js';
import { INFO, type Reports } from './reports.js';
import type { RunRequest } from './workers.js';

const MODULE_POINTS = ['xbmc.python.module', 'xbmc.python.library'];
/** The kinds that are run again and again. */
const REPEATED: RunRequest['kind'][] = ['plugin', 'scraper', 'subtitles'];

export interface SandboxesNeeds extends AddonNeeds {
  store: AddonStore;
  reports: Reports;
}

const runtimeOf = (entry: string): Runtime => (/\.(m?[jt]s)$/i.test(entry) ? 'node' : 'python');

function moduleFolders({ folder, manifest }: Addon): string[] {
  const modules = manifest.extensions.filter(({ point }) => folder && MODULE_POINTS.includes(point));
  return modules.map(({ library = '' }) => resolve(folder, library.replace(/[^/]*\.py$/i, '')));
}

/** Gives each run a process in its add-on's sandbox. */
export class Sandboxes {
  private readonly pools = new Map<string, Pool>();
  private tools?: Promise<Tools>;

  constructor(private readonly needs: SandboxesNeeds) {}

  /** `release` is to be called when the run has ended. */
  launch(addon: Addon, request: RunRequest): { launching: Promise<Launch>; release: () => void } {
    const { store } = this.needs;
    const entry = join(addon.folder, request.entry);
    const view = viewOf(addon, this.needs);
    if (!view.code.some((folder) => isWithin(folder, entry)))
      throw new InputError(`${request.entry} is not a file of the add-on`);
    const code = [addon, ...store.dependenciesOf(addon)];
    const versions = code.map(({ id, manifest }) => `${id} ${manifest.version}`).join();
    const [data, cache] = view.writable;
    const start = {
      ...{ id: addon.id, folder: addon.folder, data, cache, special: view.special },
      ...{ entry, argv: request.argv, kind: request.kind, extra: request.extra ?? {} },
      searchPath: code.flatMap(moduleFolders),
      codeFolders: view.code,
      stamp: createHash('sha1').update(versions).digest('hex').slice(0, 8),
    };
    const [pool, runtime] = [this.poolFor(addon, view), runtimeOf(entry)];
    return {
      launching: pool.take(runtime).then((worker) => ({ worker, pace: pool.pace, start })),
      release: () => pool.release(REPEATED.includes(request.kind) ? runtime : undefined),
    };
  }

  retire(id: string): void {
    this.pools.get(id)?.retire();
    this.pools.delete(id);
  }

  close(): void {
    for (const pool of this.pools.values()) pool.close();
  }

  private poolFor(addon: Addon, view: View): Pool {
    const key = JSON.stringify([view, [...addon.permissions]]);
    const known = this.pools.get(addon.id);
    if (known?.key === key && !known.retired) return known;
    known?.retire();
    const pool = new Pool(key, this.build(addon, view));
    this.pools.set(addon.id, pool);
    return pool;
  }

  private async build(addon: Addon, view: View): Promise<Sandbox> {
    const { core, files, reports, ownPorts } = this.needs;
    const [{ Sandbox }, tools] = await Promise.all([import('../sandbox/sandbox.js'), this.findTools()]);
    const print = (line: string) => reports.log(addon, INFO, line);
    return new Sandbox({ addon, view, tools, files, print, home: core.home, closedPorts: ownPorts() });
  }

  /** A failure is not kept, so that installing what is missing needs no restart. */
  private findTools(): Promise<Tools> {
    this.tools ??= import('../sandbox/tools.js').then(async ({ findTools, compileModules }) => {
      const tools = await findTools();
      compileModules(tools);
      return tools;
    });
    this.tools.catch(() => (this.tools = undefined));
    return this.tools;
  }
}
