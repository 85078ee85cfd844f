import { effect, untracked } from '@preact/signals-core';
import type { Run } from '../../../addons/workers/workers.js';
import { InputError } from '../../../system/logging/errors.js';
import type { AddonContext } from '../context.js';
import { element } from './addon-xml.js';
import { Allowance } from './allowance.js';
import type { Escape } from './escape.js';
import { Held } from './held.js';
import { OwnWindow, type Plan } from './own-window.js';
import { findWindowFiles, HD, type XmlRequest } from './window-files.js';

const FIRST_ID = 13000;
const LIMIT = { most: 48, of: 'windows' };
/** The box's windows that an add-on may draw over: the video and the visualisation. */
const DRAWN_OVER = [12005, 12006];

const bare = (size = HD) => ({ root: element('window'), size, media: new Map<string, string>() });

/** The windows that add-ons have made, by their ids. */
export class OwnWindows {
  private readonly held: Held<OwnWindow>;
  private readonly totals = new Map<string, { used: number }>();
  private readonly unwatch = new Map<OwnWindow, () => void>();

  constructor(
    private readonly context: AddonContext,
    private readonly escape: Escape,
  ) {
    this.held = new Held(LIMIT, (own) => {
      this.unwatch.get(own)?.();
      this.unwatch.delete(own);
      own.destroy();
    });
  }

  async create(run: Run, dialog: boolean, xml?: XmlRequest): Promise<number> {
    const files = xml ? await findWindowFiles(this.context, run.addon, xml) : bare();
    return this.add(run, { kind: dialog ? 'dialog' : undefined, file: xml?.file, files }).window.spec.id;
  }

  /** What an add-on adds to one of the box's windows lies in a window of its own, which shows while that one does. */
  createOver(run: Run, beneath: number): number {
    const { windows } = this.context;
    if (!DRAWN_OVER.includes(beneath))
      throw new InputError(
        "of the box's windows, only the video and the visualisation take an add-on's controls",
      );
    const own = this.add(run, { kind: 'overlay', files: bare(windows.catalogue.skins.peek()[0]?.size) });
    const unwatch = effect(() => {
      const shown = windows.active?.spec.id === beneath;
      untracked(() => (shown ? own.show(false) : own.close()));
    });
    this.unwatch.set(own, unwatch);
    return own.window.spec.id;
  }

  /** One of its other runs may have made it. */
  find(run: Run, id: number): OwnWindow | undefined {
    return this.held.get(run, id) ?? this.held.ofAddon(run).find(([other]) => other === id)?.[1];
  }

  get(run: Run, id: number): OwnWindow {
    const own = this.find(run, id);
    if (!own) throw new InputError(`the window ${id} is not one of the add-on's own`);
    return own;
  }

  madeBy(run: Run): OwnWindow[] {
    return this.held.ofAddon(run).flatMap(([id]) => this.held.get(run, id) ?? []);
  }

  destroy(run: Run, id: number): void {
    this.held.remove(run, id);
  }

  private add(run: Run, plan: Omit<Plan, 'id' | 'allowance'>): OwnWindow {
    const taken = new Set(this.context.windows.catalogue.specs.map(({ id }) => id));
    let id = FIRST_ID;
    while (taken.has(id)) id++;
    const total = this.totals.get(run.addon.id) ?? { used: 0 };
    this.totals.set(run.addon.id, total);
    const allowance = new Allowance(total);
    return this.held.add(
      run,
      id,
      () => new OwnWindow(this.context, this.escape, run, { ...plan, id, allowance }),
    );
  }
}
