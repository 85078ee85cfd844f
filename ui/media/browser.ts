import { effect, signal, untracked } from '@preact/signals-core';
import type { MediaItem } from '../../library/items/media-item.js';
import { fileNameOf } from '../../library/items/paths.js';
import { sortItems } from '../../library/rpc/sort.js';
import type { Action } from '../../system/commands/actions.js';
import { withSlash } from '../../system/files/names.js';
import { msg } from '../../system/locale/message.js';
import { messageOf } from '../../system/logging/errors.js';
import type { MenuEntry } from '../dialogs/dialogs.js';
import type { Behaviour, Window } from '../windows/window.js';
import type { BrowsedMedia, MediaContext } from './context.js';
import type { ItemActions } from './item-actions.js';
import type { SourceActions } from './source-actions.js';
import { Views } from './views.js';

/** The list of sources. */
const ROOT = '';
/** Tags are read for folders up to this size, after their names have been shown. */
const MOST_TAGGED = 500;

const ORDERS = [
  { id: 'name', label: msg('Name') },
  { id: 'date', label: msg('Newest first') },
  { id: 'size', label: msg('Largest first') },
] as const;

/** The window that walks through the sources of one kind of media. */
export class Browser implements Behaviour {
  readonly views: Views;
  private readonly path = signal(ROOT);
  /** The folders that Back returns to, each with the item that had the focus. */
  private trail: { path: string; index: number }[] = [];
  /** Counts loads, so that one which was overtaken or cancelled is dropped. */
  private turn = 0;
  private unwatch: (() => void)[] = [];

  constructor(
    private readonly context: MediaContext,
    private readonly actions: { items: ItemActions; sources: SourceActions },
    private readonly window: Window,
    private readonly media: BrowsedMedia,
  ) {
    this.views = new Views(window, context.skinSettings);
  }

  get folder(): Behaviour['folder'] {
    const path = this.path.value;
    if (path === ROOT) return { path, name: '', content: '' };
    const source = this.context.library.sources.of(this.media).find((candidate) => candidate.path === path);
    return {
      path,
      name: source?.name ?? fileNameOf(path),
      content: this.media === 'pictures' ? 'images' : 'files',
    };
  }

  private get order(): (typeof ORDERS)[number] {
    return (
      ORDERS.find(({ id }) => id === this.context.skinSettings.get(`order.${this.window.spec.name}`)) ??
      ORDERS[0]
    );
  }

  opened(params: readonly string[] | undefined): void {
    const { library } = this.context;
    if (params) {
      const [path = ROOT, mode] = params;
      const start = /^sources:\/\/|^files$/i.test(path) ? ROOT : path;
      this.trail = start === ROOT || mode?.toLowerCase() === 'return' ? [] : [{ path: ROOT, index: 0 }];
      this.path.value = start;
      this.views.fill([], 0);
    }
    this.unwatch = [
      library.history.changed.on((path) => {
        if (path.startsWith(this.path.value)) void this.refresh();
      }),
      effect(() => {
        library.sources.of(this.media);
        untracked(() => void this.refresh());
      }),
    ];
  }

  closed(): void {
    this.cancelLoading();
    for (const unwatch of this.unwatch) unwatch();
  }

  action({ name }: Action): boolean {
    if (name === 'togglewatched') return this.toggleWatched();
    if (name !== 'back' && name !== 'parentdir' && name !== 'parentfolder') return false;
    const entering = this.views.current?.updating.value === true && this.views.current.current !== undefined;
    if (entering) this.cancelLoading();
    const step = entering ? undefined : this.trail.pop();
    if (step) void this.show(step.path, step.index);
    return entering || step !== undefined;
  }

  async enter(path: string): Promise<void> {
    const from = { path: this.path.value, index: this.views.current?.index ?? 0 };
    await this.show(path, 0, () => this.trail.push(from));
  }

  async refresh(): Promise<void> {
    // A folder that is being entered will be fresh anyway.
    if (!this.views.current?.updating.value)
      await this.show(this.path.value, this.views.current?.current ? undefined : 0);
  }

  private cancelLoading(): void {
    this.turn++;
    this.views.setUpdating(false);
  }

  /** Without an index it is a refresh, which shows no sign of loading and keeps the focus. */
  private async show(path: string, index: number | undefined, arrived?: () => void): Promise<void> {
    const { core, library } = this.context;
    const turn = ++this.turn;
    if (path === ROOT) {
      this.arrive(ROOT);
      this.views.fill(
        this.actions.sources.listItems(this.media, (source) => void this.enter(source.path)),
        index,
      );
      return;
    }
    this.views.setUpdating(index !== undefined);
    try {
      const tagged = (items: readonly unknown[]) => this.media === 'music' && items.length <= MOST_TAGGED;
      const tags = index === undefined && tagged(this.views.current?.items.value ?? []);
      const items = await library.list(path, this.media, { tags });
      if (turn !== this.turn) return;
      arrived?.();
      this.arrive(items.some((item) => item.path.startsWith(withSlash(path))) ? withSlash(path) : path);
      this.fill(items, index);
      if (index !== undefined && tagged(items)) await this.refresh();
    } catch (error) {
      if (turn !== this.turn) return;
      this.views.setUpdating(false);
      core.notices.emit({ icon: 'error', title: msg('The folder cannot be opened'), text: messageOf(error) });
    }
  }

  private arrive(path: string): void {
    this.path.value = path;
    this.views.setUpdating(false);
  }

  private fill(items: MediaItem[], index: number | undefined): void {
    const { id: method } = this.order;
    const sort = { order: 'descending', ignorearticle: false, useartistsortname: false } as const;
    const siblings = method === 'name' ? items : sortItems(items, { method, ...sort });
    const enter = ({ path }: MediaItem) => void this.enter(path);
    const listing = { media: this.media, siblings, enter, menu: () => this.listMenu() };
    this.views.fill(
      siblings.map((item) => this.actions.items.listItem(item, listing)),
      index,
    );
  }

  private listMenu(): MenuEntry[] {
    const { dialogs, skinSettings } = this.context;
    const chooseOrder = async () => {
      const index = await dialogs.choose(
        msg('Sort by'),
        ORDERS.map(({ label }) => label),
        ORDERS.indexOf(this.order),
      );
      const order = ORDERS[index ?? -1];
      if (!order) return;
      await skinSettings.set(`order.${this.window.spec.name}`, order.id);
      await this.show(this.path.value, 0);
    };
    return [...this.views.menuEntries(), { label: msg('Sort by: {0}', this.order.label), run: chooseOrder }];
  }

  private toggleWatched(): boolean {
    const item = this.views.current?.current?.media;
    if (item?.kind !== 'video') return false;
    void this.context.library.history.update(item.path, {
      playCount: item.watched?.playCount ? 0 : 1,
      resume: null,
    });
    return true;
  }
}
