import { batch, effect, signal, untracked } from '@preact/signals-core';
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
}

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

  constructor(
    private readonly context: MediaContext,
    private readonly folders: Folders,
    window: Window,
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
      this.arrive(blank(path), { path, index: 0 });
    }
    // A list that was left before it had loaded has no focus to keep.
    let index = params || this.folder.items.length === 0 ? 0 : undefined;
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
    this.cancelLoading();
    this.unwatch?.();
  }

  action({ name }: Action): boolean {
    if (name !== 'back' && name !== 'parentdir' && name !== 'parentfolder') return this.tools.handle(name);
    if (this.heading === 'in') {
      this.cancelLoading();
      return true;
    }
    const step = this.trail.pop();
    if (step) void this.show(step, 'out');
    return step !== undefined;
  }

  async enter(path: string): Promise<void> {
    // The list on screen is that of a folder which has been left.
    if (this.heading !== 'out') await this.show({ path, index: 0 }, 'in');
  }

  /** Loads the folder again and keeps the focus. A folder that is being entered will be fresh anyway. */
  async refresh(): Promise<void> {
    if (!this.views.updating) await this.reload(undefined);
  }

  reload(index: number | undefined): Promise<void> {
    return this.show({ ...this.here, index });
  }

  private get here(): Visit {
    return {
      path: this.folder.path,
      index: this.views.current?.index ?? 0,
      filter: this.options.filter.value,
    };
  }

  private get listing() {
    return {
      media: this.start.media,
      enter: (path: string) => void this.enter(path),
      menu: () => this.tools.menuEntries(),
    };
  }

  private cancelLoading(): void {
    this.turn++;
    this.heading = undefined;
    this.views.updating = false;
  }

  /** Without an index it is a refresh, which shows no sign of loading and keeps quiet about a failure that is known. */
  private async show(visit: Visit, heading?: Browser['heading']): Promise<void> {
    const turn = ++this.turn;
    const from = this.here;
    this.heading = heading;
    try {
      let folder = this.folders.immediate(visit.path, this.listing);
      this.views.updating = !folder && visit.index !== undefined;
      folder ??= await this.load(visit);
      if (turn !== this.turn) return;
      if (heading === 'in') this.trail.push(from);
      this.arrive(folder, visit);
      if (visit.index !== undefined && this.wantsTags(folder)) await this.refresh();
    } catch (error) {
      if (turn !== this.turn) return;
      if (visit.index !== undefined) await this.recover(visit, error);
    }
  }

  /** A folder that was chosen is not entered. Any other is shown empty, with the cause. */
  private async recover(visit: Visit, error: unknown): Promise<void> {
    const { heading, turn, context } = this;
    const signedIn = await context.signIn(visit.path, error);
    if (turn !== this.turn) return;
    if (signedIn) return this.show(visit, heading);
    this.cancelLoading();
    const text = messageOf(error);
    if (heading === 'in')
      context.core.notices.emit({ icon: 'error', title: msg('The folder cannot be opened'), text });
    else this.arrive(blank(visit.path, text), visit);
  }

  /** The order depends on what a folder holds, which only loading it can tell. */
  private async load({ path, index, filter }: Visit): Promise<Folder> {
    const { options, folder: before } = this;
    const around = index ?? this.views.current?.index ?? 0;
    const tags = index === undefined && this.wantsTags(before);
    const loadAs = (content: string) =>
      this.folders.load(path, { ...this.listing, view: options.viewFor(content, filter), around, tags });
    const guess = path === before.path ? optionsKindOf(before) : '';
    const folder = await loadAs(guess);
    const kind = optionsKindOf(folder);
    return options.order(kind) === options.order(guess) ? folder : loadAs(kind);
  }

  private wantsTags({ content, items }: Folder): boolean {
    return this.start.media === 'music' && content === 'files' && items.length <= MOST_TAGGED;
  }

  private arrive(folder: Folder, { index, filter }: Visit): void {
    this.heading = undefined;
    batch(() => {
      this.shown.value = folder;
      this.options.filter.value = filter;
      this.views.updating = false;
      this.views.fill(folder.items, index);
    });
  }
}
