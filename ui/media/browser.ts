import { batch, effect, signal, untracked } from '@preact/signals-core';
import { isPluginUrl } from '../../library/items/paths.js';
import { Declined } from '../../library/offers.js';
import type { Action } from '../../system/commands/actions.js';
import { msg } from '../../system/locale/message.js';
import { messageOf } from '../../system/logging/errors.js';
import type { Behaviour, Window } from '../windows/window.js';
import { BrowserTools } from './browser-tools.js';
import type { BrowsedMedia, MediaContext } from './context.js';
import { ROOT, type Folder, type Folders } from './folders.js';
import { ListOptions, optionsKindOf, type ListFilter } from './list-options.js';
import { Views } from './views.js';

/** Tags are read for folders up to this size, after their names have been shown. */
const MOST_TAGGED = 500;

/** How many commands may wait for a plug-in's folder. */
const MOST_WAITING = 8;

interface Start {
  media: BrowsedMedia;
  /** What the window shows when it is given no path. */
  root: string;
}

/** A folder, and how to show it. Without an index the focus stays where it is. */
interface Visit {
  path: string;
  index?: number;
  filter?: ListFilter;
  /** The folder as it was last shown, which a plug-in's is made from again. */
  kept?: Folder;
}

/** For coming back to a folder. */
const revisit = (visit: Visit): Visit =>
  visit.kept?.plugin?.cacheToDisc === false ? { ...visit, kept: undefined } : visit;

const blank = (path: string, problem?: string): Folder => ({
  path,
  name: '',
  content: '',
  items: [],
  problem,
});

/** A window that walks through the library and the sources of one kind of media. */
export class Browser implements Behaviour {
  readonly views: Views;
  readonly options: ListOptions;
  private readonly tools: BrowserTools;
  private readonly shown = signal(blank(ROOT));
  /** The folders that Back returns to, each as it was left. */
  private trail: Visit[] = [];
  /** Set while another folder loads: one that was chosen, or one that Back returns to. */
  private heading?: 'in' | 'out';
  /** Counts loads, so that one which was overtaken or cancelled is dropped. */
  private turn = 0;
  private unwatch?: () => void;
  /** Stops the plug-in whose folder is loading. One that is merely overtaken may be showing or playing something. */
  private stopper?: AbortController;
  private afterLoading: (() => unknown)[] = [];

  constructor(
    private readonly context: MediaContext,
    private readonly folders: Folders,
    private readonly window: Window,
    private readonly start: Start,
  ) {
    this.views = new Views(window, context.skinSettings, () => this.shown.value.content);
    this.options = new ListOptions(context);
    this.tools = new BrowserTools(context, this, window);
  }

  get folder(): Folder {
    return this.shown.value;
  }

  opened(params: readonly string[] | undefined): void {
    const { root } = this.start;
    if (params) {
      const [asked = root, mode] = params;
      const path = /^sources:\/\/|^files$/i.test(asked) ? root : asked;
      this.trail = path === root || mode?.toLowerCase() === 'return' ? [] : [{ path: root, index: 0 }];
      this.cancelLoading();
      this.arrive(blank(path), { path, index: 0 });
    }
    // A list that was left before it had loaded has no focus to keep.
    const isBlank = this.folder.items.length === 0 && !this.folder.plugin && !this.views.updating;
    let index = params || isBlank ? 0 : undefined;
    if (!params && !this.views.updating && this.folder.plugin?.cacheToDisc === false) this.renew();
    this.unwatch = effect(() => {
      this.context.changes.follow();
      this.folders.immediate(
        untracked(() => this.shown.value.path),
        this.listing,
      );
      untracked(() => void (index === undefined ? this.refresh() : this.reload(index)));
      index = undefined;
    });
  }

  closed(): void {
    // A plug-in that has opened another window in place of a folder must not be run again on the way back.
    if (!this.stopper) this.cancelLoading();
    this.unwatch?.();
  }

  action({ name }: Action): boolean {
    if (name !== 'back' && name !== 'parentdir' && name !== 'parentfolder') return this.tools.handle(name);
    const { heading, stopper } = this;
    this.afterLoading = [];
    if (heading === 'in' || stopper) this.cancelLoading();
    stopper?.abort();
    return heading === 'in' || this.stepBack();
  }

  async enter(path: string): Promise<void> {
    // The list on screen is that of a folder which has been left.
    if (this.heading !== 'out') await this.show({ path, index: 0 }, 'in');
  }

  /** With `replace`, Back then leads to the plug-in's first folder and not through those between. */
  async update(path: string, replace: boolean): Promise<void> {
    if (path === '' || (path === this.folder.path && !this.views.updating)) {
      this.renew();
      return;
    }
    const { plugin } = this.folder;
    const first = this.trail.findIndex(({ kept }) => plugin && kept?.plugin?.id === plugin.id);
    if (!replace || (plugin && first < 0)) return this.show({ path, index: 0 }, 'in');
    if (first >= 0) this.trail.length = first + 1;
    await this.show({ path, index: 0 });
  }

  /** As `refresh`, but a plug-in is run again. With a path, that folder takes the place of this one. */
  renew(path?: string): void {
    const { folder } = this;
    if (path && path !== folder.path) void this.show({ path, index: 0 });
    else if (!isPluginUrl(folder.path)) void this.refresh();
    // An item that does something and declines to be a folder asks for this before it ends.
    else if (!this.stopper || this.heading === 'in')
      this.whenLoaded(() => this.folder.path === folder.path && this.show({ ...this.here, kept: undefined }));
  }

  whenLoaded(work: () => unknown): void {
    if (this.stopper) this.afterLoading = [...this.afterLoading.slice(1 - MOST_WAITING), work];
    else void work();
  }

  /** Loads the folder again and keeps the focus. A folder that is being entered will be fresh anyway. */
  async refresh(): Promise<void> {
    const hasFailed = isPluginUrl(this.folder.path) && !this.folder.again;
    if (!this.views.updating && !hasFailed) await this.reload(undefined);
  }

  reload(index: number | undefined): Promise<void> {
    return this.show({ ...this.here, index });
  }

  private get here(): Visit {
    return {
      path: this.folder.path,
      index: this.views.current?.index ?? 0,
      filter: this.options.filter.value,
      kept: this.folder.again && this.folder,
    };
  }

  private get listing() {
    return {
      media: this.start.media,
      enter: (path: string) => void this.enter(path),
      menu: () => this.tools.menuEntries(),
    };
  }

  private stepBack(): boolean {
    const step = this.trail.pop();
    if (step) void this.show(revisit(step), 'out');
    return step !== undefined;
  }

  private cancelLoading(): void {
    this.turn++;
    this.stopper = undefined;
    this.heading = undefined;
    this.views.updating = false;
  }

  /** Without an index it is a refresh, which shows no sign of loading and keeps quiet about a failure that is known. */
  private async show(visit: Visit, heading?: Browser['heading']): Promise<void> {
    const turn = ++this.turn;
    const from = this.here;
    this.heading = heading;
    this.stopper = isPluginUrl(visit.path) && !visit.kept ? new AbortController() : undefined;
    try {
      let folder = this.folders.immediate(visit.path, this.listing);
      this.views.updating = !folder && visit.index !== undefined;
      folder ??= await this.load(visit);
      if (turn !== this.turn) return;
      if (heading === 'in' && !(folder.replaces && from.kept?.plugin)) this.trail.push(from);
      this.arrive(folder, visit);
      if (visit.index !== undefined && this.wantsTags(folder)) await this.refresh();
    } catch (error) {
      if (turn !== this.turn) return;
      if (visit.index !== undefined) await this.recover(visit, error);
    }
    if (!this.stopper) for (const work of this.afterLoading.splice(0)) void work();
  }

  /** A folder that was chosen is not entered. Any other is shown empty, with the cause. */
  private async recover(visit: Visit, error: unknown): Promise<void> {
    const { heading, turn, context } = this;
    const signedIn = await context.signIn(visit.path, error);
    if (turn !== this.turn) return;
    if (signedIn) return this.show(visit, heading);
    this.cancelLoading();
    const text = messageOf(error);
    const staysAsItIs = heading === 'in' || (this.folder.plugin !== undefined && heading !== 'out');
    if (error instanceof Declined) {
      context.core.log.info(text);
      if (!staysAsItIs && !this.stepBack()) context.windows.leave(this.window.spec.name);
    } else if (staysAsItIs)
      context.core.notices.emit({ icon: 'error', title: msg('The folder cannot be opened'), text });
    else this.arrive(blank(visit.path, text), visit);
  }

  /** The order depends on what a folder holds, which only loading it can tell. */
  private async load({ path, index, filter, kept }: Visit): Promise<Folder> {
    const { options, folder: before } = this;
    const signal = this.stopper?.signal;
    const around = index ?? this.views.current?.index ?? 0;
    const tags = index === undefined && this.wantsTags(before);
    const loadAs = (content: string) => {
      const request = { ...this.listing, view: options.viewFor(content, filter), around, tags, signal };
      return kept?.again?.(request) ?? this.folders.load(path, request);
    };
    const guess = path === before.path ? optionsKindOf(before) : '';
    const folder = await loadAs(guess);
    const kind = optionsKindOf(folder);
    return folder.sorting || options.order(kind) === options.order(guess) ? folder : loadAs(kind);
  }

  private wantsTags({ content, items, plugin }: Folder): boolean {
    return !plugin && this.start.media === 'music' && content === 'files' && items.length <= MOST_TAGGED;
  }

  private arrive(folder: Folder, { index, filter }: Visit): void {
    this.heading = this.stopper = undefined;
    batch(() => {
      this.shown.value = folder;
      this.options.filter.value = filter;
      this.views.updating = false;
      this.views.fill(folder.items, index);
    });
  }
}
