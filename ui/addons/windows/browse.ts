import { signal } from '@preact/signals-core';
import { dataFolder } from '../../../addons/folders.js';
import type { Addon } from '../../../addons/store/store.js';
import { hostCall } from '../../../addons/workers/calls.js';
import { kindOf } from '../../../library/items/kinds.js';
import { sortNaturally } from '../../../library/items/natural-order.js';
import { isWithin, readableName, withSlash } from '../../../system/files/names.js';
import { childPath, normalPath, parentPath } from '../../../system/files/paths.js';
import { msg, type Message } from '../../../system/locale/message.js';
import { messageOf } from '../../../system/logging/errors.js';
import { object, oneOf, type Infer } from '../../../system/rpc/schema.js';
import { Container } from '../../controls/containers/container.js';
import type { ListItem } from '../../controls/list-item.js';
import { ask } from '../../dialogs/ask.js';
import { mediaNamed } from '../../media/context.js';
import { isBack } from '../../windows/window-manager.js';
import type { Window } from '../../windows/window.js';
import type { AddonContext } from '../context.js';
import { flag, text } from './dialog-calls.js';
import type { Escape } from './escape.js';
import { labelOf } from './labels.js';

const IDS = { heading: 411, path: 412, ok: 413, cancel: 414, list: 450 };
const PLACES = '';

const PARAMS = {
  wanted: oneOf(['folder', 'file', 'image', 'writable']),
  heading: text(),
  /** `video`, `music` or `pictures`. Anything else offers all sources. */
  shares: text(),
  /** Endings with `|` between them. */
  mask: text(),
  start: text(),
  multiple: flag(),
};
type Request = Infer<ReturnType<typeof object<typeof PARAMS>>>;

/** A file browser that never leaves the places which the add-on may use. */
class AddonWalk {
  private readonly folder = signal(PLACES);
  private readonly ticked = signal<readonly string[]>([]);
  private readonly list: Container | undefined;
  private readonly places: { name: Message | string; path: string }[];
  private turn = 0;

  constructor(
    private readonly context: AddonContext,
    private readonly addon: Addon,
    private readonly request: Request,
    window: Window,
    private readonly answer: (paths?: string[]) => void,
  ) {
    const { folder, ticked } = this;
    const mayUseMedia = addon.permissions.has(request.wanted === 'writable' ? 'media-write' : 'media');
    this.places = [
      ...(mayUseMedia ? context.library.sources.of(mediaNamed(request.shares) ?? 'files') : []),
      {
        name: msg('Files of {0}', addon.manifest.name),
        path: withSlash(dataFolder(context.core.home, addon.id)),
      },
    ];
    this.list = window.find(IDS.list, Container);
    window.bind(IDS.heading, { label: labelOf(context, addon, request.heading) });
    window.bind(IDS.path, { label: () => readableName(folder.value) });
    window.bind(IDS.ok, {
      ...(request.multiple && { label: context.core.strings.say(msg('OK')) }),
      shown: () => request.multiple || !this.wantsFiles,
      enabled: () => (this.wantsFiles ? ticked.value.length > 0 : folder.value !== PLACES),
      click: () => answer(this.wantsFiles ? [...ticked.value] : [folder.value]),
    });
    window.bind(IDS.cancel, { click: () => answer() });
    window.behaviour = {
      action: (action) => {
        const leadsUp = isBack(action) && action.name !== 'previousmenu' && folder.value !== PLACES;
        if (leadsUp) void this.show(this.above(folder.value));
        return leadsUp;
      },
      closed: () => this.turn++,
    };
  }

  async begin(): Promise<void> {
    await this.show(PLACES);
    const start = this.request.start && normalPath(this.context.files.translate(this.request.start));
    const folder = this.wantsFiles && !start.endsWith('/') ? parentPath(start) : withSlash(start);
    if (start && this.places.some(({ path }) => isWithin(path, folder))) await this.show(folder, true);
  }

  private get wantsFiles(): boolean {
    return this.request.wanted === 'file' || this.request.wanted === 'image';
  }

  private above(folder: string): string {
    return this.places.some(({ path }) => path === folder) ? PLACES : parentPath(folder);
  }

  private async show(folder: string, quiet = false): Promise<void> {
    const turn = ++this.turn;
    if (this.list) this.list.updating.value = true;
    try {
      const items =
        folder === PLACES
          ? this.places.map(({ name, path }) => this.leadingTo(name, path))
          : await this.entriesOf(folder);
      if (turn !== this.turn) return;
      const cameFrom = items.findIndex(({ properties }) => properties?.path === this.folder.value);
      this.folder.value = folder;
      this.list?.setItems(items, cameFrom > 0 ? cameFrom : 0);
    } catch (error) {
      const title = msg('The folder cannot be opened');
      if (!quiet) this.context.core.notices.emit({ icon: 'error', title, text: messageOf(error) });
    } finally {
      if (this.list && turn === this.turn) this.list.updating.value = false;
    }
  }

  private leadingTo(name: Message | string, path: string, icon = 'DefaultFolder.png'): ListItem {
    return {
      label: this.context.core.strings.say(name),
      icon,
      properties: { path },
      activate: () => this.show(path),
    };
  }

  private file(name: string, path: string): ListItem {
    const { ticked, request, answer } = this;
    const toggle = () =>
      (ticked.value = ticked.value.includes(path)
        ? ticked.value.filter((other) => other !== path)
        : [...ticked.value, path]);
    return {
      label: readableName(name),
      icon: 'DefaultFile.png',
      get selected() {
        return ticked.value.includes(path);
      },
      activate: () => (request.multiple ? toggle() : answer([path])),
    };
  }

  private suits(name: string): boolean {
    const endings = this.request.mask.toLowerCase().replaceAll('*', '').split('|').filter(Boolean);
    if (this.request.wanted === 'image') return kindOf(name) === 'picture';
    return (
      this.wantsFiles &&
      (endings.length === 0 || endings.some((ending) => name.toLowerCase().endsWith(ending)))
    );
  }

  private async entriesOf(path: string): Promise<ListItem[]> {
    const { files, addons } = this.context;
    const found = await files.list(addons.guard.path(this.addon, path));
    const wanted = found.filter(({ name, folder }) => !name.startsWith('.') && (folder || this.suits(name)));
    const entries = sortNaturally(wanted, { text: ({ name }) => name, first: ({ folder }) => folder }).map(
      ({ name, folder }) =>
        folder
          ? this.leadingTo(readableName(name), withSlash(childPath(path, name)))
          : this.file(name, childPath(path, name)),
    );
    return [this.leadingTo(msg('Up one folder'), this.above(path), 'DefaultFolderBack.png'), ...entries];
  }
}

/** Answers with a list of paths, of which a folder's ends in a slash. */
export function addBrowseCall(context: AddonContext, escape: Escape): void {
  const { addons, windows } = context;
  addons.calls.add({
    'dialog.browse': hostCall(PARAMS, (request, run) =>
      escape.ask(run, (_, signal) =>
        ask<string[]>(
          windows,
          windows.catalogue.named('filebrowser'),
          (window, answer) => void new AddonWalk(context, run.addon, request, window, answer).begin(),
          { owner: run.addon.id, signal },
        ),
      ),
    ),
  });
}
