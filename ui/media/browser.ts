import { batch, effect, signal, untracked } from '@preact/signals-core';
import type { Action } from '../../system/commands/actions.js';
import { msg } from '../../system/locale/message.js';
import { messageOf } from '../../system/logging/errors.js';
import type { Behaviour, Window } from '../windows/window.js';
import { BrowserTools } from './browser-tools.js';
import type { BrowsedMedia, MediaContext } from './context.js';
import { ROOT, type Folder, type Folders } from './folders.js';
import { ListOptions, optionsKindOf } from './list-options.js';
import { Views } from './views.js';

/** Tags are read for folders up to this size, after their names have been shown. */
const MOST_TAGGED = 500;

interface Start {
  media: BrowsedMedia;
  /** What the window shows when it is given no path. */
  root: string;
}

/** A window that walks through the library and the sources of one kind of media. */
export class Browser implements Behaviour {
  readonly views: Views;
  readonly options: ListOptions;
  private readonly tools: BrowserTools;
  private readonly shown = signal<Folder>({ path: ROOT, name: '', content: '', items: [] });
  /** The folders that Back returns to, each as it was left. */
  private trail: { path: string; index: number; filter?: ListOptions['filter']['value'] }[] = [];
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
      this.options.filter.value = undefined;
      this.arrive({ path, name: '', content: '', items: [] }, 0);
    }
    let index = params && 0;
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
    const entering = this.views.updating && this.folder.items.length > 0;
    if (entering) this.cancelLoading();
    const step = entering ? undefined : this.trail.pop();
    if (step) {
      this.options.filter.value = step.filter;
      void this.show(step.path, step.index);
    }
    return entering || step !== undefined;
  }

  async enter(path: string): Promise<void> {
    const { filter } = this.options;
    const from = { path: this.folder.path, index: this.views.current?.index ?? 0, filter: filter.value };
    filter.value = undefined;
    await this.show(path, 0, () => this.trail.push(from));
    if (this.folder.path === from.path) filter.value = from.filter;
  }

  /** Loads the folder again and keeps the focus. A folder that is being entered will be fresh anyway. */
  async refresh(): Promise<void> {
    if (!this.views.updating) await this.show(this.folder.path, undefined);
  }

  reload(index: number): Promise<void> {
    return this.show(this.folder.path, index);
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
    this.views.updating = false;
  }

  /** Without an index it is a refresh, which shows no sign of loading and keeps quiet about a failure that is known. */
  private async show(path: string, index: number | undefined, arrived?: () => void): Promise<void> {
    const turn = ++this.turn;
    try {
      let folder = this.folders.immediate(path, this.listing);
      this.views.updating = !folder && index !== undefined;
      folder ??= await this.load(path, index);
      if (turn !== this.turn) return;
      arrived?.();
      this.arrive(folder, index);
      if (index !== undefined && this.wantsTags(folder)) await this.refresh();
    } catch (error) {
      if (turn !== this.turn) return;
      this.views.updating = false;
      if (index === undefined) return;
      if (await this.context.signIn(path, error)) await this.show(path, index, arrived);
      else
        this.context.core.notices.emit({
          icon: 'error',
          title: msg('The folder cannot be opened'),
          text: messageOf(error),
        });
    }
  }

  /** The order depends on what a folder holds, which only loading it can tell. */
  private async load(path: string, index: number | undefined): Promise<Folder> {
    const { options, folder: before } = this;
    const around = index ?? this.views.current?.index ?? 0;
    const tags = index === undefined && this.wantsTags(before);
    const loadAs = (content: string) =>
      this.folders.load(path, { ...this.listing, view: options.viewFor(content), around, tags });
    const guess = path === before.path ? optionsKindOf(before) : '';
    const folder = await loadAs(guess);
    const kind = optionsKindOf(folder);
    return options.order(kind) === options.order(guess) ? folder : loadAs(kind);
  }

  private wantsTags({ content, items }: Folder): boolean {
    return this.start.media === 'music' && content === 'files' && items.length <= MOST_TAGGED;
  }

  private arrive(folder: Folder, index: number | undefined): void {
    batch(() => {
      this.shown.value = folder;
      this.views.updating = false;
      this.views.fill(folder.items, index);
    });
  }
}
